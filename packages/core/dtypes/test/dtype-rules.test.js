import test from 'tape';
import { CASTINGS, canCast, fits } from '@ndkit/core-dtypes';
import { ALL_DTYPES } from 'ndkit-tools/testing';

const FLOATS = 'float16 float32 float64 complex64 complex128 generic';
const FROM_UINT8 = `uint8 uint8c uint16 uint32 uint64 int16 int32 int64 ${FLOATS}`;

/** stdlib's "mostly safe" table. */
const ALLOWED = {
  float64: FLOATS,
  float32: FLOATS,
  float16: FLOATS,
  int64: 'int64 generic',
  int32: 'int32 int64 float64 complex128 generic',
  int16: 'int16 int32 int64 float32 float64 complex64 complex128 generic',
  int8: `int8 int16 int32 int64 ${FLOATS}`,
  uint64: 'uint64 generic',
  uint32: 'uint32 uint64 int64 float64 complex128 generic',
  uint16: 'uint16 uint32 uint64 int32 int64 float32 float64 complex64 complex128 generic',
  uint8: FROM_UINT8,
  uint8c: FROM_UINT8,
  complex128: 'complex64 complex128 generic',
  complex64: 'complex64 complex128 generic',
  bool: 'bool generic',
  binary: 'binary',
  generic: 'generic',
};

test('casts follow the table', (t) => {
  for (const from of ALL_DTYPES) {
    t.deepEqual(
      ALL_DTYPES.filter((to) => canCast(from, to, 'mostly-safe')).sort(),
      ALLOWED[from].split(' ').sort(),
      from,
    );
  }
  t.deepEqual(
    CASTINGS.map((casting) => canCast('float64', 'float32', casting)),
    [false, false, false, true, true, true],
  );
  t.deepEqual(
    CASTINGS.map((casting) => canCast('float64', 'complex64', casting)),
    [false, false, false, true, false, true],
  );
  t.end();
});

test('values fit by value', (t) => {
  const cases = {
    int8: [
      [-128, 127, -0, 5n],
      [128, -129, 1.5, NaN, true, '1', null],
    ],
    uint32: [
      [0, 2 ** 32 - 1],
      [-1, 2 ** 32],
    ],
    int64: [
      [2 ** 53 - 1, -(2n ** 63n), 2n ** 63n - 1n],
      [2 ** 53, 2n ** 63n],
    ],
    uint64: [
      [0, 2n ** 64n - 1n],
      [-1n, 2n ** 64n],
    ],
    float32: [
      [1e300, NaN, 3n],
      [2n ** 60n, { re: 1, im: 0 }, true],
    ],
    complex64: [
      [1, { re: 1, im: 2 }],
      ['1', {}],
    ],
    bool: [[true], [1]],
    binary: [[255], [256]],
  };
  for (const [dtype, [good, bad]] of Object.entries(cases)) {
    t.deepEqual(
      [...good, ...bad].filter((value) => fits(value, dtype)),
      good,
      dtype,
    );
  }
  t.end();
});
