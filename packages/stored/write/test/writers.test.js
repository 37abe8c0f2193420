// Several writers of one flat file.
import { execFile } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import test from 'tape';
import { createNpy, decodeNpy, encodeNpy, openNpy, read, write, zeros } from 'ndkit';
import { readFixtures, rejectionOf, scratchFolder, valuesOf } from 'ndkit-tools/testing';

const path = join(scratchFolder(), 'shared.npy');

/** Runs a module's text in another process, with ndkit as `nd`. */
const inProcess = (code, ...args) =>
  promisify(execFile)(
    process.execPath,
    ['--input-type=module', '--eval', `import * as nd from 'ndkit'; ${code}`, ...args],
    {
      cwd: new URL('.', import.meta.url),
    },
  );

test('two arrays that write different columns at once both leave theirs', async (t) => {
  const bytes = encodeNpy(zeros([2, 2]));
  writeFileSync(path, bytes);
  for (const source of [path, bytes]) {
    const [left, right] = await Promise.all([0, 1].map(() => openNpy(source, { writable: true })));
    await Promise.all([write(left, 1, ':, 0'), write(right, 2, ':, 1')]);
    t.deepEqual(valuesOf(await read(left)), [
      [1, 2],
      [1, 2],
    ]);
  }
});

test('exclusive writes give the same file', async (t) => {
  const x = await createNpy(path, [3, 2], { dtype: 'int16', exclusive: true });
  await write(await write(x, [1, 2, 3], ':, 1'), 9, '::2, 0');
  t.deepEqual(valuesOf(decodeNpy(readFileSync(path))), [
    [9, 1],
    [0, 2],
    [9, 3],
  ]);
  t.match(await rejectionOf(openNpy(path, { exclusive: 1 })), /TypeError: Expected exclusive to be a boolean/);
});

// Each waits for the others to start, and then repeats its writes, so that they do overlap in time.
const WRITER = `import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
  const [folder, number] = process.argv.slice(1);
  const cases = JSON.parse(readFileSync(folder + '/cases.json'));
  const files = await Promise.all(cases.map((_, i) => nd.openNpy(folder + '/' + i + '.npy', { writable: true })));
  writeFileSync(folder + '/ready-' + number, '');
  while (readdirSync(folder).filter((name) => name.startsWith('ready')).length < cases[0].writers.length);
  for (const [i, { writers }] of cases.entries()) {
    for (let round = 20; round >= 0; round--) {
      for (const { index, value } of writers[number]) await nd.write(files[i], value + round, index);
    }
  }`;

test("processes that write disjoint selections of one file at once leave NumPy's answer", async (t) => {
  const cases = readFixtures('writers');
  const folder = scratchFolder();
  writeFileSync(join(folder, 'cases.json'), JSON.stringify(cases));
  for (const [i, { shape, dtype, order }] of cases.entries()) {
    await createNpy(join(folder, `${i}.npy`), shape, { dtype, order });
  }
  await Promise.all(cases[0].writers.map((_, number) => inProcess(WRITER, folder, String(number))));
  for (const [i, { values }] of cases.entries()) {
    t.deepEqual(
      valuesOf(decodeNpy(readFileSync(join(folder, `${i}.npy`))))
        .flat(Infinity)
        .map(Number),
      values,
      `case ${i}`,
    );
  }
  t.ok(cases.length > 5);
});

test('a file opens, and is read, while another process writes its elements', async (t) => {
  await createNpy(path, [4]);
  const writer = inProcess(
    'const x = await nd.openNpy(process.argv[1], { writable: true }); for (let i = 1; ; i++) await nd.write(x, i, 0);',
    path,
  );
  t.teardown(() => (writer.child.kill(), writer.catch(() => {})));
  const seen = new Set();
  while (seen.size < 300 && writer.child.exitCode === null) {
    seen.add(await read(await openNpy(path, { writable: seen.size % 2 === 0 }), 0));
    if (seen.size === 1) await new Promise(setImmediate);
  }
  t.equal(seen.size, 300);
});
