import { createKernelFinder, DTYPE_TABLE, OPERATIONS } from '@ndkit/core-engine';
import { zeros } from 'ndkit';
import test from 'tape';

test('a kernel is found by its name and by the dtypes that its signature takes', (t) => {
  const find = createKernelFinder(OPERATIONS, (name, type) => `${name}<${type}>`);
  t.equal(find('less', ['bool', 'int16', 'int16']), 'less<int16>');
  t.equal(find('less', ['bool', 'uint8c', 'uint8']), 'less<uint8>');
  t.equal(find('where', ['float32', 'bool', 'float32', 'float32']), 'where<uint32>');
  t.equal(find('rescaleToFloat32', ['float32', 'int8', 'float64', 'float64']), 'rescaleToFloat32<int8>');
  for (const [name, ...dtypes] of [
    ['less', 'bool', 'int16', 'int32'],
    ['less', 'bool', 'int16'],
    ['less', 'uint8', 'int16', 'int16'],
    ['isFinite', 'bool', 'int32'],
    ['where', 'complex128', 'bool', 'complex128', 'complex128'],
    ['search', 'int32', 'int32'],
    ['constructor', 'bool', 'bool'],
  ]) {
    t.equal(find(name, dtypes), undefined, `${name} of ${dtypes}`);
  }
  t.end();
});

test("the table's sizes are those of real arrays", (t) => {
  for (const [dtype, [kind, bytes]] of Object.entries(DTYPE_TABLE)) {
    if (kind !== 'generic') t.equal(zeros([3], { dtype }).data.byteLength, 3 * bytes, dtype);
  }
  t.end();
});
