import { copy, get, less, moveaxis, rescale, set, where } from 'ndkit';

/** Runs a step, and prints its expression, its result's shape and the time of that one call. */
function step(name, run) {
  const start = performance.now();
  const result = run();
  const time = `${(performance.now() - start).toFixed(2)} ms`;
  const expression = String(run).replace('() =>', '').replace(/\s+/g, ' ').trim();
  console.log(`${name.padEnd(12)} ${`[${result.shape.join(', ')}]`.padEnd(16)} ${time.padStart(9)}  ${expression}`);
  return result;
}

/** Slices an RGBA image of shape [height, width, 4] in several ways, and returns a picture of each result. */
export function runSteps(image) {
  const original = step('original', () => image);
  const cropped = step('crop', () => get(image, ':end/2, end/4:end/1.33'));
  const mirrored = step('mirror', () => get(image, ':, ::-1'));
  const small = step('downsample', () => get(image, '::16, ::16'));
  const red = step('red', () => get(image, '..., 0'));
  const green = step('green', () => get(image, '..., 1'));
  const blue = step('blue', () => get(image, '..., 2'));
  const blanked = step('blank', () => set(copy(image), 0, 'end/4:end/2, end/3:end/1.5, :3'));
  const dark = step('mask', () => less(green, 110));
  const painted = step('paint mask', () => set(copy(image), [200, 30, 90, 255], dark));
  const planes = step('planes', () => moveaxis(get(cropped, '..., :3'), -1, 0));
  const input = step('model input', () => rescale(planes, 2 / 255, -1));

  const inChannel = (values, channel) => set(set(copy(image), 0, '..., :3'), values, '...', channel);

  return [
    original,
    cropped,
    mirrored,
    small,
    ...[red, green, blue].map(inChannel),
    blanked,
    where(get(dark, '..., None'), Uint8Array.of(255), 0),
    painted,
    get(planes, '0, ..., None'),
    rescale(moveaxis(input, 0, -1), 127.5, 127.5, { dtype: 'uint8c' }),
  ];
}
