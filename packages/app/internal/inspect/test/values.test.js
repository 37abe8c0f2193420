import test from 'tape';
import {
  createCsvWriter,
  defaultLimitsOf,
  findLimits,
  joinStatistics,
  NO_STATISTICS,
  statisticsOf,
  toJson,
  toPixels,
} from '@ndkit/app-internal-inspect';
import { arange, array, Complex64Array, get, reshape, set, zeros } from 'ndkit';
import { isClose, valuesOf } from 'ndkit-tools/testing';

test("statistics that are joined from parts are NumPy's, far from zero too", (t) => {
  const x = array(Array.from({ length: 60 }, (_, i) => (i === 3 || i === 40 ? NaN : 1e9 + (i ** 2 % 17))));
  const parts = [':3', '3:4', '4:4', '4:31', '31:'].map((index) => statisticsOf(get(x, index)));
  const { mean, deviation, ...exact } = parts.reduce(joinStatistics, NO_STATISTICS);
  t.deepEqual(exact, { count: 60, nans: 2, minimum: 1e9, maximum: 1e9 + 16 });
  t.ok(
    isClose(mean, 1000000008.0172414, 1e-15) && isClose(deviation, 5.721982352750164, 1e-7),
    `${mean}, ${deviation}`,
  );
  t.equal(joinStatistics(statisticsOf(array([Infinity])), statisticsOf(array([1]))).mean, Infinity);
  t.end();
});

test('statistics keep 64 bits, count masks, and take the magnitudes of complex numbers', (t) => {
  t.equal(statisticsOf(array(BigUint64Array.of(0n, 2n ** 64n - 1n))).maximum, 2n ** 64n - 1n);
  t.equal(statisticsOf(array([true, false, false, false], { dtype: 'bool' })).mean, 0.25);
  t.equal(statisticsOf(array(new Complex64Array([3, -4]))).minimum, 5);
  t.deepEqual(statisticsOf(array(['a'], { dtype: 'generic' })), { ...NO_STATISTICS, count: 1 });
  t.equal(toJson([NaN, 5n, -Infinity]), '["NaN","5","-Infinity"]');
  t.end();
});

test('limits leave out NaN, fill values and outliers, and still show a mask', (t) => {
  const ramp = Array.from({ length: 1000 }, (_, i) => i);
  const limitsOf = (values, attributes, outlying) => findLimits(array(values), { attributes }, outlying);
  t.deepEqual(limitsOf([...ramp, NaN, Infinity]), [5, 994]);
  t.deepEqual(limitsOf([...ramp, ...Array(3000).fill(9.97e36), ...Array(500).fill(-99_999)]), [5, 994]);
  t.deepEqual(limitsOf([...ramp, ...Array(500).fill(-1)], { _FillValue: -1 }, 0), [0, 999]);
  t.deepEqual(
    [limitsOf([1, 2, 9.97e36]), limitsOf([0, 1, 9.97e36, 1, 0])],
    [
      [1, 2],
      [0, 1],
    ],
  );
  t.deepEqual(findLimits(set(zeros([500_000]), 1, 1), {}), [0, 1]);
  t.deepEqual(
    [limitsOf([NaN]), limitsOf([0]), limitsOf([-3, -3]), limitsOf([1, 2, 3])],
    [
      [0, 1],
      [0, 1],
      [-3, 0],
      [1, 3],
    ],
  );
  t.end();
});

test('a heat map runs through viridis, with its own colour for NaN, and channels may come first or last', (t) => {
  const [lowest, highest, magenta] = [
    [68, 1, 84, 255],
    [253, 231, 37, 255],
    [255, 0, 255, 255],
  ];
  t.deepEqual(
    valuesOf(
      toPixels(
        array([
          [-5, 0],
          [Infinity, NaN],
        ]),
        [0, 1],
      ),
    ),
    [
      [lowest, lowest],
      [highest, magenta],
    ],
  );
  t.deepEqual(valuesOf(toPixels(array([[0.2]]), [0, 1], 'grey')), [[[51, 51, 51, 255]]]);
  const bytes = (shape) => reshape(arange(12, { dtype: 'uint8' }), shape);
  const topRowOf = (x) => valuesOf(toPixels(x, defaultLimitsOf(x, {})))[0];
  t.deepEqual(topRowOf(bytes([2, 2, 3])), [
    [0, 1, 2, 255],
    [3, 4, 5, 255],
  ]);
  t.deepEqual(topRowOf(bytes([3, 2, 2])), [
    [0, 4, 8, 255],
    [1, 5, 9, 255],
  ]);
  t.deepEqual(
    topRowOf(
      set(
        zeros([2, 2, 4]),
        [
          [1, 0.2, 0, 0.4],
          [NaN, 0, 0, 1],
        ],
        0,
      ),
    ),
    [[255, 51, 0, 102], magenta],
  );
  for (const shape of [[5], [5, 5, 5], [0, 2]]) t.throws(() => toPixels(zeros(shape), [0, 1]), /A picture needs/);
  t.end();
});

test('in a CSV file, numbers keep their value and no text can start a formula', (t) => {
  const csvOf = (x) => createCsvWriter(x.shape)(x);
  t.equal(
    csvOf(
      array(
        [
          [0.1, -2],
          [NaN, 1e-7],
        ],
        { dtype: 'float32' },
      ),
    ),
    '0.1,-2\nNaN,1e-7\n',
  );
  t.equal(
    csvOf(array([true, false], { dtype: 'bool' })) + csvOf(array(new Complex64Array([-1, -0.5]))),
    '1\n0\n(-1-0.5j)\n',
  );
  const texts = ['=1+1', ' @a', '-2', '\t+3', 'a;=b', 'c\n"=d', 'say "x, y"', 'a-b'];
  t.equal(
    csvOf(array([texts], { dtype: 'generic' })),
    `\ufeff"'=1+1","' @a","'-2","\t'+3","a;'=b","c\n'""=d","say ""x, y""","a-b"\n`,
  );
  t.end();
});
