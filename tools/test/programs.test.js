import test from 'tape';
import * as nd from 'ndkit';
import { readFixtures } from 'ndkit-tools/testing';
import { agree, checksum, inputsFor, joined, toNdarray } from '../bench/data.js';
import { SET_E } from '../bench/programs.js';

const numbersOf = joined((x) => nd.copy(x, { dtype: 'float64' }).data);

for (const program of SET_E) {
  test(`a whole program gives NumPy's result, as does its hand-written loop: ${program.name}`, (t) => {
    const expected = readFixtures('programs').find(({ id }) => id === program.id).checksum;
    const bare = inputsFor(program, (data, input) => ({ data, ...input }));
    const arrays = Object.fromEntries(Object.entries(bare).map(([name, x]) => [name, toNdarray(nd, x.data, x)]));
    for (const result of [program.ndkit(nd, arrays), program.loop(bare)]) {
      const found = checksum(numbersOf(result));
      t.ok(agree(found, expected, program), `${found} is ${expected}`);
    }
    t.end();
  });
}
