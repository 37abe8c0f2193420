import { endianness } from 'node:os';
import { isHostBigEndian, nodeModule } from '@ndkit/core-runtime';
import test from 'tape';

test("Node's modules and the byte order are found", (t) => {
  t.equal(nodeModule('os').endianness, endianness);
  t.equal(nodeModule('no-such-module'), undefined);
  t.equal(isHostBigEndian(), endianness() === 'BE');
  t.end();
});
