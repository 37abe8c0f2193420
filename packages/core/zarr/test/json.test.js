import test from 'tape';
import { parseFields } from '@ndkit/core-zarr';

const parse = (text) => parseFields(Buffer.from(text), 'The file');

test("parseFields reads Python's NaN and infinities, and a long fill value exactly, but not inside text", (t) => {
  t.deepEqual(
    parse('\ufeff{"a": [NaN, -Infinity, Infinity], "NaN": "\\"NaN\\\\", "fill_value": 18446744073709551615}'),
    {
      a: [NaN, -Infinity, Infinity],
      NaN: '"NaN\\',
      fill_value: 2n ** 64n - 1n,
    },
  );
  t.deepEqual(parse('{"fill_value": 0.1234567890123456, "b": {"fill_value": "NaN"}}'), {
    fill_value: 0.1234567890123456,
    b: { fill_value: 'NaN' },
  });
  t.end();
});

test('parseFields refuses anything but a whole object', (t) => {
  for (const text of ['', '[]', 'null', '{"a": Na', `{"a": NaN, "${'\\"'.repeat(1e5)}`, `{"NaN": ${'['.repeat(1e6)}`]) {
    t.throws(() => parse(text), /The file is .*malformed/);
  }
  t.end();
});
