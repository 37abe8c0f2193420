import { commonShape, formatShape, type Layout } from '@ndkit/core-layout';

/** The shape that named operands broadcast to. */
export function broadcastShape(operands: Readonly<Record<string, Layout>>): number[] {
  const shapes = Object.values(operands).map(({ shape }) => shape);
  const shape = commonShape(shapes);
  if (shape) return shape;
  let axis = -1;
  while (commonShape(shapes.map((own) => own.slice(axis)))) axis--;
  const listed = Object.keys(operands).map((name, i) => `${name} of shape ${formatShape(shapes[i])}`);
  throw new Error(
    `Cannot broadcast ${listed.join(' and ')}: they differ along axis ${axis}. Line the axes up with expandDims.`,
  );
}
