import { readHeader } from '@ndkit/core-npy-format';
import { forSeeds, npyFile, TYPED_DTYPES } from 'ndkit-tools/testing';
import test from 'tape';

test('headers are read as Python 2 and other writers spell them', (t) => {
  const spellings = [
    "{'descr': '<i2', 'fortran_order': False, 'shape': (2L, 3L), }\n",
    '{"shape":[2,3],"fortran_order":False,"descr":"int16"}\0\0',
    "{u'descr': b'=h',\r\n\t'fortran_order' : False , 'shape' : ( 2 , 3 , ) , '__proto__': {1: True}}",
  ];
  for (const [i, text] of spellings.entries()) {
    t.deepEqual(readHeader(npyFile(text))[0], {
      descr: ['<i2', 'int16', '=h'][i],
      dtype: 'int16',
      isBigEndian: false,
      order: 'row-major',
      shape: [2, 3],
    });
  }
  t.end();
});

test('headers are parsed, never evaluated', (t) => {
  const withShape = (shape) => () => readHeader(npyFile(`{'descr': '<i2', 'fortran_order': False, 'shape': ${shape}}`));
  for (const shape of ['(1+1,)', '(-1,)', 'process.exit()', '(1,', '(1 2)', '(1,)} x', '('.repeat(9000), "{'a' 1}"]) {
    t.throws(withShape(shape), /header is malformed at/);
  }
  for (const shape of ['3', "('a',)", `(${'9'.repeat(30)},)`]) {
    t.throws(withShape(shape), /needs a descr, a fortran_order and a shape/);
  }
  t.throws(withShape(`(${'1,'.repeat(65)})`), /at most 64 axes/);
  t.throws(() => readHeader(npyFile('[]')), /needs a descr/);
  t.end();
});

test('any damage to a header gives a header or one of our errors', (t) => {
  const good = "{'descr': '<f8', 'fortran_order': True, 'shape': (2, 3), }";
  const pieces = [...'\'"(){}[],: L0179<>|-\\\n\0\xffOUfic', 'True', 'descr', ''];
  forSeeds(t, 20_000, 'no stray error', (random) => {
    const characters = [...good];
    for (let edits = random.between(1, 4); edits > 0; edits--) {
      characters.splice(random.between(0, characters.length), random.between(0, 2), random.pick(pieces));
    }
    const file = npyFile(characters.join(''));
    if (random.chance(0.1)) file[random.between(0, 9)] = random.between(0, 255);
    let header;
    try {
      [header] = readHeader(file);
    } catch (error) {
      if (/\.npy/.test(error.message)) return;
      throw error;
    }
    if (
      !(header.text || TYPED_DTYPES.includes(header.dtype)) ||
      !header.shape.every((size) => Number.isInteger(size) && size >= 0)
    ) {
      throw new Error(characters.join(''));
    }
  });
  t.end();
});
