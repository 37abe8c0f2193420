import test from 'tape';
import { BooleanArray, Complex64Array, Float16Array } from 'ndkit';
import { accessorOver } from 'ndkit-tools/testing';

test("a packed array's methods do what a typed array's do", (t) => {
  const isBig = (value) => value > 2;
  const join = (text, value, index) => `${text}|${value}@${index}`;
  const calls = [
    ['at', -1],
    ['at', 1],
    ['at', -9],
    ['copyWithin', 0, 3],
    ['entries'],
    ['keys'],
    ['values'],
    ['every', isBig],
    ['some', isBig],
    ['fill', 7, 1, -1],
    ['filter', isBig],
    ['find', isBig],
    ['findLast', isBig],
    ['find', Number.isNaN],
    ['findLast', Number.isNaN],
    ['findIndex', isBig],
    ['findLastIndex', isBig],
    ['includes', 4],
    ['indexOf', 1, 2],
    ['lastIndexOf', 1],
    ['join', '-'],
    ['map', (value, index) => value * index],
    ['reduce', join],
    ['reduce', join, ''],
    ['reduceRight', join],
    ['reverse'],
    ['toReversed'],
    ['slice', 1, -1],
    ['subarray', -2],
    ['sort'],
    ['toSorted', (a, b) => b - a],
    ['toString'],
    ['toLocaleString', 'de'],
    ['with', -1, 9],
    ['set', [8, 9], 2],
    ['forEach', (value, index, all) => (all[index] = -value)],
  ];
  const plain = (result) => (typeof result === 'object' ? [...result] : result);
  for (const [method, ...args] of calls) {
    const [ours, theirs] = [new Float16Array([3, 1, 4, 1, 10.5]), new Float32Array([3, 1, 4, 1, 10.5])];
    t.deepEqual([plain(ours[method](...args)), [...ours]], [plain(theirs[method](...args)), [...theirs]], method);
  }
  t.end();
});

test('a packed array views memory, copies items, and refuses what does not fit', (t) => {
  const memory = new Float32Array([1, 2, 3, 4, 5, 6]);
  const view = new Complex64Array(memory.buffer, 8);
  view.set({ re: 7, im: 8 }, 1);
  t.deepEqual([view.length, view.byteOffset, view.byteLength, view.BYTES_PER_ELEMENT, memory[4]], [2, 8, 16, 8, 7]);
  t.deepEqual([...BooleanArray.from(new Set([0, 1]), (value) => !value)], [true, false]);
  t.deepEqual([...Float16Array.of(1, 2), ...Float16Array.from(accessorOver([3]))], [1, 2, 3]);
  t.throws(() => new Complex64Array(memory.buffer, 4), RangeError);
  t.throws(() => new BooleanArray('ab'), TypeError);
  t.throws(() => view.set([1, 1, 2, 2], 1), RangeError);
  t.throws(() => new BooleanArray(0).reduce(Boolean), Error);
  t.deepEqual([...memory], [1, 2, 3, 4, 7, 8]);
  t.end();
});
