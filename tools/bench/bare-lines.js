// A bare loop for each line of set C. It knows its dtypes and sizes, checks nothing, fuses the line's steps, and fills memory that exists.
// Each is given the inputs' typed arrays, and returns what is to be timed.

const COUNT = 1e6;
const [HEIGHT, WIDTH] = [1080, 1920];
const PIXELS = HEIGHT * WIDTH;
const TOKENS = 32_000;
const SIDE = 1024;

const wordsOf = (data) => new Int32Array(data.buffer);

/** One `set` for each row. `startOf` and `placeOf` give its position in `from` and in `to`. */
const copyRows = (from, to, count, width, startOf, placeOf = (row) => row * width) => {
  const { buffer, constructor: Row, BYTES_PER_ELEMENT: size } = from;
  return () => {
    for (let row = 0; row < count; row++) to.set(new Row(buffer, size * startOf(row), width), placeOf(row));
    return to;
  };
};

/** The value of every finite, positive half-precision float, by its bits. */
const halfFloats = () =>
  new Float32Array(0x7c00).map(
    (_, bits) => (bits < 1024 ? bits : 1024 + (bits & 1023)) * 2 ** (Math.max(bits >> 10, 1) - 25),
  );

// prettier-ignore
export const BARE_LINES = {
  less: ({ x }, out = new Uint8Array(COUNT), words = wordsOf(out)) => () => {
    for (let i = 0; i < COUNT; i += 4) words[i >> 2] = (x[i] < 0) | ((x[i + 1] < 0) << 8) | ((x[i + 2] < 0) << 16) | ((x[i + 3] < 0) << 24);
    return out;
  },
  clamp: ({ x }, out = new Float32Array(COUNT), from = wordsOf(x), to = wordsOf(out)) => () => {
    for (let i = 0; i < COUNT; i++) to[i] = from[i] & ((x[i] < 0) - 1);
    return out;
  },
  select: ({ x }, out = new Float32Array(COUNT)) => () => {
    let count = 0;
    for (let i = 0; i < COUNT; i++) { out[count] = x[i]; count += x[i] > 1; }
    return out.subarray(0, count);
  },
  where: ({ d }, out = new Float64Array(COUNT), from = wordsOf(d), to = wordsOf(out)) => () => {
    for (let i = 0; i < COUNT; i++) {
      const kept = (d[i] !== d[i]) - 1;
      to[2 * i] = from[2 * i] & kept;
      to[2 * i + 1] = from[2 * i + 1] & kept;
    }
    return out;
  },
  nonzero: ({ mask }, rows = new Int32Array(COUNT), columns = new Int32Array(COUNT)) => () => {
    let count = 0;
    for (let row = 0, i = 0; row < 1000; row++) {
      const first = count;
      for (let column = 0; column < 1000; column++) { columns[count] = column; count += mask[i++]; }
      rows.fill(row, first, count);
    }
    return [rows.subarray(0, count), columns.subarray(0, count)];
  },

  normalise: ({ img, scale, shift }, out = new Float32Array(3 * PIXELS), pixels = wordsOf(img)) => () => {
    const [[a, b, c], [p, q, r]] = [scale, shift];
    for (let i = 0; i < PIXELS; i++) {
      const pixel = pixels[i];
      out[i] = (pixel & 255) * a + p;
      out[PIXELS + i] = ((pixel >> 8) & 255) * b + q;
      out[2 * PIXELS + i] = ((pixel >> 16) & 255) * c + r;
    }
    return out;
  },
  // Each store's fourth byte is overwritten by the next.
  bgr: ({ img }, out = new Uint8Array(3 * PIXELS + 1), view = new DataView(out.buffer), pixels = wordsOf(img)) => () => {
    for (let i = 0; i < PIXELS; i++) view.setInt32(3 * i, pixels[i] << 8);
    return out.subarray(0, -1);
  },
  crop: ({ img }) => copyRows(img, new Uint8Array(4 * 224 * 224), 224, 4 * 224, (row) => 4 * (WIDTH * (400 + row) + 800)),
  border: ({ img }) =>
    copyRows(img, new Uint8Array(4 * (HEIGHT + 32) * (WIDTH + 32)), HEIGHT, 4 * WIDTH, (row) => 4 * WIDTH * row, (row) => 4 * ((WIDTH + 32) * (16 + row) + 16)),
  palette: ({ palette, labels }, out = new Uint8Array(4 * PIXELS), colours = wordsOf(palette), pixels = wordsOf(out)) => () => {
    for (let i = 0; i < PIXELS; i++) pixels[i] = colours[labels[i]];
    return out;
  },

  classes: ({ scores }, area = 256 * 256, out = new Int32Array(area), most = new Float32Array(area)) => () => {
    most.set(scores.subarray(0, area));
    out.fill(0);
    for (let plane = 1, at = area; plane < 21; plane++) {
      for (let i = 0; i < area; i++, at++) if (scores[at] > most[i]) { most[i] = scores[at]; out[i] = plane; }
    }
    return out;
  },
  token: ({ logits }, out = new Int32Array(8)) => () => {
    for (let row = 0; row < 8; row++) {
      let most = -Infinity;
      for (let i = row * TOKENS, end = i + TOKENS; i < end; i++) if (logits[i] > most) { most = logits[i]; out[row] = i - row * TOKENS; }
    }
    return out;
  },
  topk: ({ logits }, out = new Float32Array(8 * 50)) => () => {
    out.fill(-Infinity);
    for (let row = 0; row < 8; row++) {
      const [first, last] = [50 * row, 50 * row + 49];
      let least = -Infinity;
      for (let i = row * TOKENS, end = i + TOKENS; i < end; i++) {
        const value = logits[i];
        if (value <= least) continue;
        let at = last;
        for (; at > first && out[at - 1] < value; at--) out[at] = out[at - 1];
        out[at] = value;
        least = out[last];
      }
    }
    return out;
  },
  cache({ cache, step }, out = new Float32Array(16 * 513 * 64)) {
    const copyCache = copyRows(cache, out, 16, 512 * 64, (head) => head * 512 * 64, (head) => head * 513 * 64);
    const copyStep = copyRows(step, out, 16, 64, (head) => head * 64, (head) => (head * 513 + 512) * 64);
    return () => copyCache() && copyStep();
  },
  embed: ({ table, ids }, low = wordsOf(ids)) => copyRows(table, new Float32Array(2048 * 384), 2048, 384, (row) => 384 * low[2 * row]),

  gather: ({ x, ids }, out = new Float32Array(COUNT), [from, to, low] = [x, out, ids].map(wordsOf)) => () => {
    for (let i = 0; i < COUNT; i++) to[i] = from[low[2 * i]];
    return out;
  },
  pairs: ({ d, rows, columns }, out = new Float32Array(COUNT / 2), [from, to, row, column] = [d, out, rows, columns].map(wordsOf)) => () => {
    for (let i = 0; i < COUNT / 2; i++) to[i] = from[SIDE * row[2 * i] + column[2 * i]];
    return out;
  },
  columns: ({ d, columns }, out = new Float32Array(SIDE * 256), [from, to, low] = [d, out, columns].map(wordsOf)) => () => {
    for (let start = 0, at = 0; start < SIDE * SIDE; start += SIDE) for (let i = 0; i < 512; i += 2) to[at++] = from[start + low[i]];
    return out;
  },

  int64Toint32: ({ x }, out = new Int32Array(COUNT), low = wordsOf(x)) => () => {
    for (let i = 0; i < COUNT; i += 2) { out[i] = low[2 * i]; out[i + 1] = low[2 * i + 2]; }
    return out;
  },
  uint8Toint64: ({ x }, out = new BigInt64Array(COUNT), words = wordsOf(out)) => () => {
    words.fill(0);
    for (let i = 0; i < COUNT; i += 2) { words[2 * i] = x[i]; words[2 * i + 2] = x[i + 1]; }
    return out;
  },
  float16Tofloat32: ({ x }, out = new Float32Array(COUNT), bits = new Uint16Array(x.buffer), [values, to] = [halfFloats(), out].map(wordsOf)) => () => {
    for (let i = 0; i < COUNT; i++) to[i] = values[bits[i]];
    return out;
  },
  float32Touint8: ({ x }, out = new Uint8Array(COUNT)) => () => {
    out.set(x);
    return out;
  },

  nested: ({ nested }, out = new Float64Array(500 * 500)) => () => {
    for (let row = 0; row < 500; row++) out.set(nested[row], 500 * row);
    return out;
  },
  threeRows: ({ m }, rows = [1, 7, 4], out = new Float32Array(48)) => () => {
    for (let row = 0; row < 3; row++) for (let i = 0; i < 16; i++) out[16 * row + i] = m[16 * rows[row] + i];
    return out;
  },
};
