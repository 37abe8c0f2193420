// Sample arrays for the viewer, and the command that serves them.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { array, copy, createNpy, encodeNpy, encodeNpz, greater, moveaxis, write } from 'ndkit';
import { root } from '../shell.js';
import { writeFolder, writePythonFolders } from '../testing/folders.js';
import { openInChromium } from './browsers.js';

export const COMMAND = join(root, 'packages/ndkit/dist/command/main.js');

/** netCDF's fill value for floats. */
export const FILL = 9.969209968386869e36;

export const MARKUP = '<img src=x onerror=alert(1)>';

function tabulate(Class, shape, valueAt) {
  const data = new Class(shape.reduce((count, size) => count * size));
  const strides = shape.map((_, axis) => shape.slice(axis + 1).reduce((count, size) => count * size, 1));
  return array(
    data.map((_, i) => valueAt(...strides.map((stride, axis) => Math.floor(i / stride) % shape[axis]))),
    { shape },
  );
}

const waves = (row, column) =>
  Math.sin(row / 23 + 2 * Math.sin(column / 41)) * Math.cos(column / 29 + Math.sin(row / 37));

/** Writes the samples to a new folder, beside those that Python wrote, and gives that. */
export async function writeSamples() {
  const [folder] = writePythonFolders();
  const sea = (row, column) => 301 - Math.abs(row - 180) / 7 + 4 * waves(row, column);
  const field = tabulate(Float32Array, [360, 720], (row, column) => {
    if (Math.hypot(row - 110, column - 500) + 25 * waves(3 * row, 2 * column) < 36) return NaN;
    return row === 5 && column === 7 ? FILL : sea(row, column);
  });
  const picture = tabulate(Uint8Array, [90, 120, 3], (row, column, channel) => [2 * column, 2 * row, 128][channel]);
  const arrays = {
    field,
    volume: tabulate(
      Int16Array,
      [41, 96, 128],
      (z, y, x) => 1000 * Math.cos(Math.hypot(2 * z - 40, y - 48, x - 64) / 5) + z,
    ),
    mask: greater(tabulate(Float32Array, [200, 300], waves), 0.3),
    'channels first': copy(moveaxis(picture, -1, 0), { order: 'row-major' }),
    series: tabulate(Float64Array, [100_000], (t) =>
      t > 40_000 && t < 42_000 ? NaN : Math.sin(t / 4000) + Math.sin(t / 300) / 8,
    ),
    [MARKUP]: array(
      [
        [MARKUP, '=1+1'],
        ['größe', ''],
      ],
      { dtype: 'generic' },
    ),
  };
  writeFolder({ 'samples.npz': encodeNpz(arrays), 'series.npy': encodeNpy(arrays.series) }, folder);
  const table = await createNpy(join(folder, 'table.npy'), [2_500_000, 4096], { dtype: 'float32' });
  await write(table, 5, '-1, -1');
  return folder;
}

/** Runs the command with `--view` until the test ends, and gives the address that it prints. */
export async function startViewer(t, ...args) {
  const child = spawn(process.execPath, [COMMAND, ...args, '--view'], { stdio: ['ignore', 'pipe', 'ignore'] });
  t.teardown(() => child.kill());
  return (await once(createInterface({ input: child.stdout }), 'line'))[0];
}

/** Opens the viewer in Chromium, with what a test needs to drive it. */
export async function openViewer(t, address) {
  const page = await openInChromium(t, 'about:blank');
  page.on(
    'console',
    (message) => message.type() === 'error' && /Content Security/.test(message.text()) && t.fail(message.text()),
  );
  await page.setViewportSize({ width: 1200, height: 720 });
  await page.goto(address);
  const settled = () => page.locator('#view[aria-busy=false]').waitFor();
  return {
    page,
    settled,
    index: () => page.inputValue('#index'),
    kind: () => page.getAttribute('#view', 'data-kind'),
    choose: (name) =>
      page
        .locator('#arrays button')
        .filter({ has: page.getByText(name, { exact: true }) })
        .click()
        .then(settled),
    type: (index) => page.fill('#index', index).then(settled),
    statistics: async () =>
      Object.fromEntries((await page.locator('#statistics div').allInnerTexts()).map((text) => text.split('\n'))),
    photograph: (name) => page.screenshot({ path: join(root, `out/viewer/${name}.png`) }),
    /** The page's coordinates of a point of the plot, given as shares of its width and height. */
    async pointAt(across, down) {
      const { x, y, width, height } = await page.locator('.u-over').boundingBox();
      return [x + across * width, y + down * height];
    },
  };
}
