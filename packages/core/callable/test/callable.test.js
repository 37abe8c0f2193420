import { callable } from '@ndkit/core-callable';
import test from 'tape';

test('callable works with and without new, and can be extended', (t) => {
  const Point = callable(
    'Point',
    class {
      static unit = 1;
      constructor(x) {
        this.x = x;
      }
    },
  );
  class Named extends Point {}
  t.deepEqual([Point(1).x, new Point(2).x, new Named(3).x, Point.unit], [1, 2, 3, 1]);
  t.ok(Point(1) instanceof Point && new Named(1) instanceof Named);
  t.equal(Point(1).constructor.name, 'Point');
  t.end();
});
