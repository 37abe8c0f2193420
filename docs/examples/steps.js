import { copy, get, map, set, transpose } from 'ndkit';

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
  const dark = step('mask', () => map(green, (value) => value < 110));
  const painted = step('paint mask', () => set(copy(image), [200, 30, 90, 255], dark));
  const planes = step('planes', () => transpose(get(cropped, '..., :3'), [2, 0, 1]));
  const input = step('model input', () => copy(planes, { dtype: 'float32' }));

  const inChannel = (values, channel) => set(set(copy(image), 0, '..., :3'), values, '...', channel);
  const asBytes = (x) => copy(x, { dtype: 'uint8' });
  return [
    original,
    cropped,
    mirrored,
    small,
    ...[red, green, blue].map(inChannel),
    blanked,
    set(
      copy(image),
      get(
        map(dark, (isDark) => 255 * isDark, { dtype: 'uint8' }),
        '..., None',
      ),
      '..., :3',
    ),
    painted,
    get(planes, '0, ..., None'),
    asBytes(transpose(input, [1, 2, 0])),
  ];
}
