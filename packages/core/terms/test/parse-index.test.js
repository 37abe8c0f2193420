import fc from 'fast-check';
import test from 'tape';
import { parseIndex } from '@ndkit/core-terms';
import { Slice, get } from 'ndkit';
import { arange } from 'ndkit-tools/testing';

const x = arange([4, 5, 6]);

test('an error points at the term', (t) => {
  t.throws(
    () => parseIndex('0, 1.5:'),
    /Cannot read term 2, '1\.5:', of the index '0, 1\.5:': '1\.5' is not an integer/,
  );
  for (const text of [
    '0;1',
    '::0',
    '1:2:3:4',
    'end+1',
    'end/0:',
    '::end',
    '::end-1',
    '[1.5]',
    '[1,,2]',
    '[,]',
    '[0',
    '0]',
    'Slice(1,2)',
    '1 2',
    '....',
  ]) {
    t.throws(() => parseIndex(text), /Cannot read term 1/, text);
  }
  t.end();
});

test('spaces, a trailing comma, words and `end`', (t) => {
  const shapes = {
    '': [4, 5, 6],
    ' 1 : 3 ,\t': [2, 5, 6],
    ',,0': [4, 5],
    'null, None, newaxis': [4, 1, 1, 5, 6],
    'None:2': [2, 5, 6],
    'end/2:, :end-1, end-1': [2, 4],
    'end:': [0, 5, 6],
    ':end': [4, 5, 6],
    'end::-1': [4, 5, 6],
    'end/2::-1': [2, 5, 6],
    'end/2': [5, 6],
    'end-9:': [4, 5, 6],
    '[[0,], [+1]]': undefined,
    '[True, False, true, false,]': [2, 5, 6],
    'MultiSlice(0,Slice(1,null,2)), 0': [2],
    'MultiSlice()': [4, 5, 6],
    [`::${'9'.repeat(400)}`]: [1, 5, 6],
  };
  for (const [text, shape] of Object.entries(shapes)) {
    if (shape) t.deepEqual(get(x, text).shape, shape, text.slice(0, 40));
    else t.throws(() => get(x, text), /a list holds/);
  }
  t.end();
});

test('limits', (t) => {
  t.doesNotThrow(() => parseIndex(`0${' '.repeat(65_535)}`));
  t.throws(() => parseIndex(' '.repeat(65_537)), /RangeError: .*at most 65536/);
  t.throws(() => parseIndex('['.repeat(60_000)), RangeError);
  t.throws(() => get(x, 'None,'.repeat(62)), /RangeError: .*at most 64/);
  t.end();
});

test('the cache is bounded', (t) => {
  const first = parseIndex('1:2');
  t.equal(parseIndex('1:2'), first);
  for (let i = 0; i < 600; i++) parseIndex(`${i}::7`);
  t.notEqual(parseIndex('1:2'), first);
  const long = `${' '.repeat(300)}1`;
  t.notEqual(parseIndex(long), parseIndex(long));
  t.end();
});

test('any string gives a right result or one of our errors', (t) => {
  const pieces = [
    '0',
    '1',
    '2',
    '-1',
    '-',
    ':',
    ':',
    ':',
    ',',
    ',',
    ' ',
    '.',
    '...',
    'end',
    '/',
    '[',
    ']',
    '(',
    ')',
    '<',
    '>',
    'None',
    'true',
    'Slice',
    'ndindex',
    'e',
    '"',
    '\u0000',
    '٣',
  ];
  const strings = fc.oneof(
    fc.array(fc.constantFrom(...pieces), { maxLength: 9 }).map((items) => items.join('')),
    fc.string(),
  );
  const ourMessage =
    /^(Cannot read term|Index -?\d+ is out|Too many indices|An index can have|The index|A mask of|Index arrays of|The nested arrays|Expected the entries)/;
  const plainField = /^ *(-?\d+)? *(?:(:) *(-?\d+)? *(?:: *(-?[1-9]\d*)? *)?)?$/;
  let compared = 0;
  const isSound = (text) => {
    const matches = text
      .replace(/(^|,) *$/, '')
      .split(',')
      .map((field) => plainField.exec(field));
    const toTerm = ([, start, colon, stop, step]) =>
      colon ? Slice(...[start, stop, step].map((part) => part && Number(part))) : start && Number(start);
    const outcomeOf = (...terms) => {
      try {
        return JSON.stringify(get(x, ...terms));
      } catch (error) {
        return ourMessage.test(error.message) && error.name;
      }
    };
    if (!matches.every(Boolean)) return outcomeOf(text) !== false;
    compared++;
    return outcomeOf(text) === outcomeOf(...matches.map(toTerm));
  };
  t.deepEqual(fc.check(fc.property(strings, isSound), { seed: 1, numRuns: 20_000 }).counterexample, null);
  t.ok(compared > 1000);
  t.end();
});
