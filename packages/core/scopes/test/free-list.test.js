import { execFileSync } from 'node:child_process';
import test from 'tape';
import { full, scope } from 'ndkit';
import { largestAllocation } from 'ndkit-tools/testing';
import { addToFreeList, takeFromFreeList } from '../dist/free-list.js';

test('a loop in a scope takes no new memory after its first pass', (t) => {
  const pass = () => scope(() => full([12_345], 1).length + full([12_345], 2).length);
  t.equal(largestAllocation(pass), 8 * 12_345);
  t.equal(largestAllocation(pass), 0);
  t.end();
});

test('the free list drops what is old, by bytes and by the number of sizes', (t) => {
  const countLeft = (sizes) => sizes.filter((size) => takeFromFreeList(size, true)).length;
  for (const [sizes, most] of [
    [Array(20).fill(2 ** 25), 8],
    [Array.from({ length: 1000 }, (_, i) => 5000 + i), 128],
    [[2 ** 27 + 1], 0],
  ]) {
    addToFreeList(sizes.map((size) => new ArrayBuffer(size)));
    const left = countLeft(sizes);
    t.ok(left <= most && left >= most / 4, `${left} are left`);
  }
  t.end();
});

test('the collector can take the free list back', (t) => {
  const program = `import { full, scope } from 'ndkit';
    const collected = async () => {
      for (let i = 0; i < 3; i++) await new Promise((resolve) => setTimeout(() => resolve(gc()), 10));
      return process.memoryUsage().rss;
    };
    scope(() => full([1e7], 1).length);
    gc();
    console.log(process.memoryUsage().rss - (await collected()));`;
  const options = { cwd: import.meta.dirname };
  t.ok(
    Number(execFileSync(process.execPath, ['--expose-gc', '--input-type=module', '--eval', program], options)) > 6e7,
  );
  t.end();
});
