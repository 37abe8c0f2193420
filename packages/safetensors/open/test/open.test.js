import test from 'tape';
import { openSafetensors, read, write } from 'ndkit';
import { forSeedsInTurn, rejectionOf, valuesOf } from 'ndkit-tools/testing';

function fileOf(header, data = []) {
  const text = Buffer.from(typeof header === 'string' ? header : JSON.stringify(header));
  return Buffer.concat([Buffer.from(BigUint64Array.of(BigInt(text.length)).buffer), text, Buffer.from(data)]);
}

const entry = (dtype, shape, begin, end) => ({ dtype, shape, data_offsets: [begin, end] });

// The 8-bit floats' landmarks are those of the OCP and ONNX specifications.
const VALUES = {
  F64: ['float64', [0, 0, 0, 0, 0, 0, 0xf8, 0x3f], [1.5]],
  F16: ['float16', [0, 0x3c, 0, 0xfc], [1, -Infinity]],
  BF16: ['float32', [0x80, 0x3f, 0x49, 0xc0, 1, 0], [1, -3.140625, 2 ** -133]],
  I64: ['int64', Array(8).fill(255), [-1n]],
  U16: ['uint16', [1, 2], [513]],
  BOOL: ['bool', [1, 0], [true, false]],
  F8_E4M3: ['float32', [0x7e, 0x01, 0x08, 0xb8, 0x7f, 0x80], [448, 2 ** -9, 2 ** -6, -1, NaN, -0]],
  F8_E5M2: ['float32', [0x7b, 0x01, 0x7c, 0x7d], [57_344, 2 ** -16, Infinity, NaN]],
  F8_E4M3FNUZ: ['float32', [0x7f, 0x01, 0x80], [240, 2 ** -10, NaN]],
  F8_E5M2FNUZ: ['float32', [0x7f, 0x01, 0x80], [57_344, 2 ** -17, NaN]],
  F8_E8M0: ['float32', [127, 0, 254, 255], [1, 2 ** -127, 2 ** 127, NaN]],
};

test('each dtype is read exactly, however it is aligned', async (t) => {
  for (const [type, [dtype, bytes, values]] of Object.entries(VALUES)) {
    const { tensors } = await openSafetensors(
      fileOf({ a: entry(type, [values.length], 1, 1 + bytes.length), odd: entry('U8', [], 0, 1) }, [9, ...bytes]),
    );
    t.deepEqual(
      [tensors.a.dtype, valuesOf(await read(tensors.a, '::-1')), await read(tensors.odd)],
      [dtype, values.toReversed(), 9],
      type,
    );
  }
});

test('names are plain, and a dtype that ndkit lacks spoils no other tensor', async (t) => {
  const header = `{"__proto__":${JSON.stringify(entry('U8', [1], 0, 1))},"a\\":":${JSON.stringify(entry('F4', [2], 1, 2))},"__metadata__":{"__proto__":"b"}}  `;
  const { tensors, metadata } = await openSafetensors(fileOf(header, [1, 2]));
  t.deepEqual(
    [Object.keys(tensors), Object.entries(metadata), tensors.toString],
    [['__proto__'], [['__proto__', 'b']], undefined],
  );
  t.throws(() => tensors['a":'], /of the dtype 'F4'/);
  t.match(await rejectionOf(write(tensors.__proto__, 0)), /can only be read/);
});

test('a header that is wrong, or lies about sizes, is refused', async (t) => {
  const byte = JSON.stringify(entry('U8', [1], 0, 1));
  const withLength = (length) => Buffer.concat([Buffer.from(BigUint64Array.of(length).buffer), Buffer.from('{}')]);
  const faults = [
    [fileOf(`{"a":${byte},"\\u0061":${byte}}`, [1]), /the name 'a' twice/],
    [fileOf({ a: entry('U8', [1], 1, 2) }, [1, 2]), /has a hole/],
    [fileOf({ a: entry('U8', [2], 0, 2), b: entry('U8', [1], 1, 2) }, [1, 2]), /overlaps/],
    [fileOf({ a: entry('U8', [2], 0, 2) }, [1]), /take 2 bytes, but it has 1/],
    [fileOf({ a: entry('F32', [1e9, 1e9], 0, 1) }, [1]), /has 1 bytes/],
    [fileOf({ a: entry('U8', [-1], 0, 0) }), /needs a dtype/],
    [fileOf({ __metadata__: { a: 1 } }), /not all text/],
    [withLength(2n ** 63n), /at most 100000000 bytes/],
    [withLength(99_999_999n), /needs 99999999 bytes/],
    [Buffer.from('<!doctype html>'), /a web page/],
  ];
  for (const [file, message] of faults) t.match(await rejectionOf(openSafetensors(file)), message);
});

test('any damage to a header gives tensors that can be read, or one of our errors', async (t) => {
  const text = JSON.stringify({
    __metadata__: { format: 'pt' },
    a: entry('BF16', [2, 1], 0, 4),
    b: entry('I8', [], 4, 5),
  });
  const pieces = [...'{}[]":,\\0159-.e \0é', 'null', '"a"', '1e400', '{"dtype":[]}'];
  let opened = 0;
  await forSeedsInTurn(t, 3000, 'no stray error', async (random) => {
    const characters = [...text];
    for (let n = random.between(1, 3); n > 0; n--) {
      characters.splice(
        random.between(0, characters.length),
        random.between(0, 2),
        ...(random.chance(0.8) ? [random.pick(pieces)] : []),
      );
    }
    const file = fileOf(characters.join(''), [1, 2, 3, 4, 5]);
    if (random.chance(0.1)) file[random.between(0, file.length - 1)] = random.between(0, 255);
    const { tensors } = await openSafetensors(file).catch((error) =>
      /\.safetensors/.test(error.message) ? {} : Promise.reject(error),
    );
    for (const name in tensors) opened += (await read(tensors[name], '...')).length;
  });
  t.ok(opened > 100, `${opened} elements`);
});

test('a header may start with white space, as any JSON may', async (t) => {
  const fileWith = (header) => new Blob([BigUint64Array.of(BigInt(header.length)), header, Uint8Array.of(7)]);
  const json = JSON.stringify({ w: { dtype: 'U8', shape: [1], data_offsets: [0, 1] } });
  for (const lead of [' ', '\n\t', ' '.repeat(100)]) {
    t.equal(await read((await openSafetensors(fileWith(lead + json))).tensors.w, 0), 7);
  }
  t.match(await rejectionOf(openSafetensors(fileWith(`${' '.repeat(100)}null`))), /not a JSON object/);
});
