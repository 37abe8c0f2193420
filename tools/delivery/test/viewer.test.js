// The viewer in Chromium. It leaves screenshots in out/viewer/.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import test from 'tape';
import { decodeNpy, encodeNpy, zeros } from 'ndkit';
import { arange, serveFolder, serveRanges, valuesOf } from 'ndkit-tools/testing';
import { root } from '../../shell.js';
import { MARKUP, openViewer, startViewer, writeSamples } from '../viewer.js';

const folder = await writeSamples();
const PAGE = String(pathToFileURL(join(root, 'packages/app/viewer/bundles/viewer.html')));
const [LOWEST, HIGHEST, MAGENTA] = [
  [68, 1, 84],
  [253, 231, 37],
  [255, 0, 255],
].map(String);

async function view(t, name, ...args) {
  const viewer = await openViewer(t, await startViewer(t, name.includes('://') ? name : join(folder, name), ...args));
  await viewer.settled();
  return viewer;
}

/** The colours on the plot, taken from a grid of points inside its axes. */
const coloursOn = (page) =>
  page.evaluate(() => {
    const [canvas, { offsetLeft, offsetTop, offsetWidth, offsetHeight }] = ['#plot canvas', '.u-over'].map((selector) =>
      globalThis.document.querySelector(selector),
    );
    const { data } = canvas
      .getContext('2d')
      .getImageData(offsetLeft + 2, offsetTop + 2, offsetWidth - 4, offsetHeight - 4);
    return [...new Set(Array.from({ length: data.length / 28 }, (_, i) => String(data.subarray(28 * i, 28 * i + 3))))];
  });

async function download(page, label) {
  const [file] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name: label, exact: true }).click(),
  ]);
  return readFileSync(await file.path());
}

test('a grid with NaNs and a fill value, a mask, a picture, a series and text each get a useful first view', async (t) => {
  const { page, choose, index, kind, statistics, photograph, pointAt, type } = await view(t, 'samples.npz');
  const colours = await coloursOn(page);
  t.ok(colours.length > 200 && colours.includes(MAGENTA), `${colours.length} colours`);
  const { maximum, NaNs, read } = await statistics();
  t.deepEqual([await kind(), maximum, NaNs !== '0', read], ['heat map', '9.96921e+36', true, '1.04 MB']);
  await page.mouse.move(...(await pointAt(0.3, 0.4)));
  await photograph('field');
  await page.fill('#low', '0');
  await page.fill('#high', '1');
  t.deepEqual(
    (await coloursOn(page)).filter((colour) => [LOWEST, HIGHEST].includes(colour)),
    [HIGHEST],
  );

  await choose('mask');
  t.deepEqual([(await coloursOn(page)).sort(), await page.inputValue('#low')], [[HIGHEST, LOWEST], '']);
  await page.emulateMedia({ colorScheme: 'dark' });
  await photograph('mask');

  await choose('channels first');
  await page.mouse.move(...(await pointAt(30.5 / 120, 10.5 / 90)));
  t.deepEqual(
    [await kind(), await page.isVisible('#bar'), await page.textContent('#pointer')],
    ['picture', false, '[:, 10, 30] = 60, 20, 128'],
  );
  await photograph('picture');

  await choose('series');
  t.deepEqual([await kind(), /^::\d+$/.test(await index())], ['line', true]);
  await photograph('series');
  await type(MARKUP);
  t.deepEqual([await kind(), (await page.textContent('#error')).includes(MARKUP)], ['nothing', true]);

  await choose(MARKUP);
  t.deepEqual(
    [await page.locator('tbody td').allTextContents(), await page.locator('img').count()],
    [[MARKUP, '=1+1', 'größe', ''], 0],
  );
  t.match(String(await download(page, 'CSV')), /,"'=1\+1"\n"größe",""\n$/);
  await photograph('text');
});

test('in a volume, sliders, boxes and keys only rewrite the index, which the address keeps', async (t) => {
  const { page, index, settled, pointAt, photograph, statistics, type } = await view(
    t,
    'samples.npz',
    '--name',
    'volume',
  );
  t.equal(await index(), '20, :, :');
  await photograph('volume');
  await page.getByRole('slider', { name: 'axis 0' }).press('ArrowRight');
  await settled();
  await page.mouse.move(...(await pointAt(32.5 / 128, 24.5 / 96)));
  await page.mouse.down();
  await page.mouse.move(...(await pointAt(64.5 / 128, 48.5 / 96)), { steps: 3 });
  await page.mouse.up();
  await settled();
  t.deepEqual([await index(), new URL(page.url()).hash], ['21, 24:49, 32:65', '#name=volume&index=21,+24:49,+32:65']);
  await page.reload();
  await settled();
  t.deepEqual([await index(), (await statistics()).selection], ['21, 24:49, 32:65', '[25, 33]']);

  await page.focus('.frame');
  await page.keyboard.press('ArrowLeft');
  t.equal(
    await page.textContent('#pointer'),
    `[21, 36, 47] = ${Math.trunc(1000 * Math.cos(Math.hypot(2, 12, 17) / 5) + 21)}`,
  );
  for (const [key, expected] of [
    ['+', '21, 30:43, 39:56'],
    ['0', '21, :, :'],
  ]) {
    await page.keyboard.press(key);
    await settled();
    t.equal(await index(), expected);
  }
  await page.goBack();
  await page.waitForFunction(() => globalThis.document.getElementById('index').value === '21, 30:43, 39:56');
  await settled();
  await page.mouse.dblclick(...(await pointAt(0.5, 0.5)));
  await settled();
  t.equal(await index(), '21, :, :');

  await type('20:21, 48, [64, 0]');
  const values = [[1020, Math.trunc(1000 * Math.cos(64 / 5) + 20)]];
  t.deepEqual(valuesOf(decodeNpy(await download(page, '.npy'))), values);
  t.deepEqual(
    [String(await download(page, 'CSV')), String((await download(page, 'PNG')).subarray(1, 4))],
    [`${values}\n`, 'PNG'],
  );
  await type('::10, ::-1, 5:7');
  t.deepEqual((await page.locator('th').allTextContents()).slice(0, 4), ['5', '6', '0, 95', '0, 94']);
  await page.getByRole('button', { name: 'Next rows' }).press('Enter');
  t.equal(await page.locator('tbody th').first().textContent(), '10, 91');
  await photograph('table');
});

test('a table of 40 GB is stepped down, and too large an index is refused', async (t) => {
  const { page, index, statistics, type, photograph } = await view(t, 'table.npy');
  t.match(await index(), /^::\d{4}, ::\d$/);
  t.match((await statistics()).read, /^\d+(\.\d+)? MB$/);
  await photograph('large');
  await type(':');
  t.match(await page.textContent('#error'), /That selects 10,240,000,000 elements/);
  await type('-2:, -2:');
  await page.check('#as-table');
  t.deepEqual(await page.locator('table').locator('th, tbody td').allTextContents(), [
    '4094',
    '4095',
    '2499998',
    '0',
    '0',
    '2499999',
    '0',
    '5',
  ]);
});

test('a Zarr group and a model are listed with their types, attributes, axes and faults', async (t) => {
  const { page, choose, index, settled, photograph, kind } = await view(t, 'climate-3');
  t.deepEqual(
    [await page.textContent('#name'), await index(), await page.getByRole('slider', { name: 'time' }).count()],
    ['temperature', '6, :, :', 1],
  );
  t.match(await page.innerText('#details'), /time, lat, lon[^]*units\sK[^]*title\sKlima/);
  await photograph('group');
  await page.goto(await startViewer(t, join(folder, 'tree-2')));
  await choose('a/dates');
  t.match(await page.textContent('#error'), /Cannot use a Zarr array with the dtype '<M8\[s\]'/);
  for (const [name, expected] of [
    ['a/complex', 'heat map'],
    ['a/long', 'heat map'],
    ['scalar', 'table'],
    ['text', 'table'],
  ]) {
    await choose(name);
    t.deepEqual([await kind(), await page.textContent('#error')], [expected, ''], name);
  }
  await page.goto(await startViewer(t, join(folder, 'model')));
  await settled();
  t.match(await page.innerText('#arrays'), /embed.weight\sF16 \[4, 3\]/);
  await page.locator('#arrays [aria-current=true]').press('ArrowDown');
  t.notEqual(await page.textContent('#name'), 'embed.weight');
  await photograph('model');
});

test('a long read shows progress and nothing old, and a newer one cancels it', async (t) => {
  const file = await serveRanges(t, encodeNpy(zeros([40, 2 ** 16])));
  const { page, type, kind, statistics } = await view(t, file.url, '0, :9');
  file.misbehave = () => file.requests.length > 12;
  await page.fill('#index', ':, 0');
  await page.locator('progress').waitFor();
  t.deepEqual([await kind(), await statistics(), await page.locator('#plot *').count()], ['nothing', {}, 0]);
  file.misbehave = undefined;
  await type('1, :5');
  while (file.pending > 0) await page.waitForTimeout(10);
  t.deepEqual([(await statistics()).selection, await page.isVisible('progress')], ['[5]', false]);
});

test('the page works by itself, on a chosen file, a dropped picture and a URL', async (t) => {
  const { page, settled, index, kind, statistics, photograph } = await openViewer(t, PAGE);
  await photograph('welcome');
  const opened = (title) => page.locator('#title', { hasText: title }).waitFor().then(settled);
  await page.setInputFiles('#file', join(folder, 'table.npy'));
  await opened('table.npy');
  t.equal(await kind(), 'heat map');
  await page.setInputFiles('#file', { name: '<b>.npy', mimeType: '', buffer: Buffer.from(encodeNpy(arange([3]))) });
  await opened('<b>.npy');
  t.deepEqual([await index(), await kind(), (await statistics()).read], [':', 'line', '24 bytes']);
  t.equal(String((await download(page, 'PNG')).subarray(1, 4)), 'PNG');

  const dataTransfer = await page.evaluateHandle(
    (bytes) => {
      const transfer = new globalThis.DataTransfer();
      transfer.items.add(new File([new Uint8Array(bytes)], 'sheet.jpg', { type: 'image/jpeg' }));
      return transfer;
    },
    [...readFileSync(join(root, 'docs/contact-sheet.jpg'))],
  );
  await page.dispatchEvent('body', 'drop', { dataTransfer });
  await opened('sheet.jpg');
  t.equal(await kind(), 'picture');

  const server = await serveFolder(t, folder);
  const openUrl = (path) => page.fill('#url', `${server.url}/${path}`).then(() => page.press('#url', 'Enter'));
  server.misbehave = () => true;
  await openUrl('series.npy');
  t.deepEqual(
    [await page.textContent('#title'), await kind(), await page.innerText('aside')],
    ['series.npy', 'nothing', ''],
  );
  server.misbehave = undefined;
  await openUrl('none.npy');
  await page.locator('#error', { hasText: /Cannot open none.npy: .* 404/ }).waitFor();
  await openUrl('climate-2');
  await page.waitForURL(/url=.*climate-2&name=temperature/);
  await page.reload();
  await opened('climate-2');
  t.deepEqual([await index(), (await statistics()).maximum], ['6, :, :', '280']);
});
