// Turns the WebAssembly module into text that gzip packs small.
import { deflateRawSync } from 'node:zlib';
import binaryen from 'assemblyscript/binaryen';

const CODE_SECTION = 10;

/** How many of the functions most like it each function is tried beside. */
const NEIGHBOURS_TRIED = 10;

/** Long runs move first, since a single function is held in place by its neighbours. */
const RUN_LENGTHS = [16, 5, 2, 1];

/** These are as in packages/wasm/src/decode.ts, which describes the format, and is compiled only after this has run. */
const [FIRST_CODE, BASE, FIRST_BYTE] = [35, 88, 82];

/** The reverse of `decodeBytes`. */
const encodeBytes = (bytes) =>
  Array.from(bytes, (byte) => (FIRST_BYTE - byte) & 255)
    .flatMap((value) => (value < BASE ? [value] : [BASE - 1 + Math.floor(value / BASE), value % BASE]))
    .map((digit) => String.fromCharCode(FIRST_CODE + digit))
    .join('');

/** Each run of three instructions in a function's text. */
function phrasesOf(source) {
  const lines = source.match(/\(.*/g);
  return new Set(lines.slice(1).map((_, i) => lines.slice(i + 1, i + 4).join()));
}

/** The share of their phrases that two functions have in common. */
function likeness(a, b) {
  const common = [...a].filter((phrase) => b.has(phrase)).length;
  return common / (a.size + b.size - common);
}

/** The bytes of each function. */
function bodiesOf(bytes) {
  let at = 8;
  const readNumber = () => {
    let value = 0;
    for (let weight = 1; ; weight *= 128) {
      value += (bytes[at] & 127) * weight;
      if (bytes[at++] < 128) return value;
    }
  };
  const readSized = () => {
    const start = at;
    const size = readNumber();
    return bytes.subarray(start, (at += size));
  };
  while (bytes[at++] !== CODE_SECTION) readSized();
  readNumber();
  return Array.from({ length: readNumber() }, readSized);
}

const mostLike = ({ phrases }, others) =>
  others
    .map((other) => [likeness(phrases, other.phrases), other])
    .sort(([a], [b]) => b - a)
    .map(([, other]) => other);

/** Follows each function by the one that is most like it, so that gzip finds their repeats close together. */
function chain([first, ...left]) {
  const chained = [first];
  while (left.length > 0) chained.push(...left.splice(left.indexOf(mostLike(chained.at(-1), left)[0]), 1));
  return chained;
}

/** Moves each run of `length` functions to either side of those most like its first, and keeps the moves that save bytes. */
function improve(functions, length) {
  const sizeOf = (order) => deflateRawSync(order.map(({ text }) => text).join('')).length;
  let [best, least] = [functions, sizeOf(functions)];
  for (const first of functions) {
    const start = best.indexOf(first);
    const [moved, others] = [best.slice(start, start + length), best.toSpliced(start, length)];
    const near = mostLike(first, others).slice(0, NEIGHBOURS_TRIED);
    const places = new Set(near.flatMap((other) => [others.indexOf(other), others.indexOf(other) + 1]));
    places.delete(start);
    for (const order of [...places].map((place) => others.toSpliced(place, 0, ...moved))) {
      const size = sizeOf(order);
      if (size < least) [best, least] = [order, size];
    }
  }
  return best;
}

/** Lists the exported functions in a table instead. Their names gzip smaller outside the module, as `decodeNames` reads them. */
function tabulateExports(head) {
  const exported = /^ \(export "([^_"]+)(\w*)" \(func (\S+)\)\)$/gm;
  const byStem = new Map();
  for (const [, stem, suffix, id] of head.matchAll(exported)) {
    byStem.set(stem, [...(byStem.get(stem) ?? []), { suffix, id }]);
  }
  const ids = [...byStem.values()].flat().map(({ id }) => id);
  const table = `(table $kernels ${ids.length} funcref)
    (elem (i32.const 0) ${ids.join(' ')})
    (export "kernels" (table $kernels))`;
  const names = [...byStem].map(([stem, kernels]) => stem + kernels.map(({ suffix }) => suffix).join(''));
  return { head: `${head.replace(exported, '')}${table}`, names: names.join(' ') };
}

/** Gives the module as text, and the names of the functions in its table. */
export function packModule(bytes) {
  const text = binaryen.readBinary(bytes).emitText();
  const [firstHead, ...sources] = text.replace(/\)\s*$/, '').split(/^(?= \(func )/m);
  const { head, names } = tabulateExports(firstHead);
  const assemble = (some) => binaryen.parseText(`${head}${some.join('')})`).emitBinary();
  const bodies = bodiesOf(assemble(sources));
  const functions = sources.map((source, i) => ({ source, phrases: phrasesOf(source), text: encodeBytes(bodies[i]) }));
  const ordered = RUN_LENGTHS.reduce(improve, chain(functions));
  return { names, encoded: encodeBytes(assemble(ordered.map(({ source }) => source))) };
}
