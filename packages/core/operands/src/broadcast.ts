import { commonShape, formatShape, haveSameShape, type Layout } from '@ndkit/core-layout';

/** The shape that operands broadcast to. `names` are what an error calls them. */
export function broadcastShape(operands: readonly Layout[], names: readonly string[]): readonly number[] {
  const first = operands[0]?.shape ?? [];
  if (operands.every(({ shape }) => shape.length === 0 || haveSameShape(shape, first))) return first;
  const shapes = operands.map(({ shape }) => shape);
  const shape = commonShape(shapes);
  if (shape) return shape;
  let axis = -1;
  while (commonShape(shapes.map((own) => own.slice(axis)))) axis--;
  const listed = shapes.map((own, i) => `${names[i]} of shape ${formatShape(own)}`);
  throw new Error(
    `Cannot broadcast ${listed.join(' and ')}: they differ along axis ${axis}. Line the axes up with expandDims.`,
  );
}
