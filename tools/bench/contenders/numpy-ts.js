import { requirePeer } from '../../peers/install.js';
import { FILL_VALUE, indicesFor, inputsFor, joined, maskFor, numbersFor } from '../data.js';

const np = requirePeer('numpy-ts');

// Its default heap is too small for the larger lines, and it slows down for good once that runs out.
np.configureWasm({ maxMemory: 2 ** 31 - 2 ** 16 });

/** numpy-ts owns its memory, which runs out unless arrays are given back. */
const owned = [];

function own(numbers, dtype) {
  owned.push(np.array(numbers, dtype));
  return owned.at(-1);
}

const arrayFor = (operand, start) =>
  own(numbersFor(operand, start), operand.dtype ?? 'float64').reshape(...operand.shape);

function viewMaker(x, { index, axes }) {
  const terms = index?.map((term) =>
    Array.isArray(term) ? term.map((part) => part ?? '').join(':') : String(term ?? ':'),
  );
  const select = terms ? () => x.slice(...terms) : () => x;
  return axes ? () => select().transpose(axes) : select;
}

const numbers = (x) => x.copy().data;

/** Gives each result back when the next one is made. */
function reader(read) {
  let last;
  return {
    run() {
      for (const result of [last ?? []].flat()) result.dispose();
      return (last = read());
    },
    numbers: joined(numbers),
  };
}

const view = ({ source }) => ({ run: viewMaker(arrayFor(source, 0), source), numbers });

/** Runs `use` on a temporary, and gives that back. */
function using(temporary, use) {
  const result = use(temporary);
  temporary.dispose();
  return result;
}

const cast =
  (dtype) =>
  ({ x }) =>
    x.astype(dtype);

/** Its `take` wants plain lists, so the lines that gather convert their indices, as a user would have to. */
const listOf = (indices) => Array.from(indices.data, Number);

const LINES = {
  less: ({ x }) => x.less(0),
  clamp({ x }) {
    const y = x.copy();
    return using(y.less(0), (mask) => (np.putmask(y, mask, 0), y));
  },
  select: ({ x }) => using(x.greater(1), (mask) => x.bindex(mask)),
  where: ({ d }) => using(np.isnan(d), (mask) => using(np.array([0]), (zero) => np.where(mask, zero, d))),
  nonzero: ({ mask }) => np.nonzero(mask),
  normalise: ({ img, scale, shift }) =>
    using(img.slice(':', ':', ':3').transpose([2, 0, 1]).copy().astype('float32'), (planes) =>
      using(planes.multiply(scale), (scaled) => scaled.add(shift)),
    ),
  bgr: ({ img }) => img.take([2, 1, 0], 2),
  crop: ({ img }) => img.slice('400:624', '800:1024').copy(),
  border: ({ img }) =>
    np.pad(img, [
      [16, 16],
      [16, 16],
      [0, 0],
    ]),
  palette: ({ palette, labels }) => palette.take(listOf(labels), 0),
  classes: ({ scores }) => scores.argmax(0),
  token: ({ logits }) => logits.argmax(1),
  topk: ({ logits }) =>
    using(np.argsort(logits, 1), (order) => np.take_along_axis(logits, order.slice(':', ':-51:-1'), 1)),
  cache: ({ cache, step }) => np.concatenate([cache, step], 2),
  embed: ({ table, ids }) => table.take(listOf(ids), 0),
  gather: ({ x, ids }) => x.take(listOf(ids)),
  pairs: ({ d, rows, columns }) => np.vindex(d, listOf(rows), listOf(columns)),
  columns: ({ d, columns }) => d.take(listOf(columns), 1),
  int64Toint32: cast('int32'),
  uint8Toint64: cast('int64'),
  float32Touint8: cast('uint8'),
  nested: ({ nested }) => np.array(nested),
  threeRows: ({ m }) => m.take([1, 7, 4], 0),
};

const kinds = {
  line(workload) {
    const inputs =
      LINES[workload.id] && inputsFor(workload, (data, { dtype, shape }) => own(data, dtype).reshape(...shape));
    return inputs && reader(() => LINES[workload.id](inputs));
  },
  view,
  bracket: view,
  assign({ source, target }) {
    const y = arrayFor(target, 1);
    const [from, to] = [viewMaker(arrayFor(source, 0), source), viewMaker(y, target)];
    return { run: () => np.copyto(to(), from()), numbers: () => y.data };
  },
  fill({ target }) {
    const y = arrayFor(target, 1);
    const [to, value] = [viewMaker(y, target), own([FILL_VALUE], y.dtype)];
    return { run: () => np.copyto(to(), value), numbers: () => y.data };
  },
  gather(workload) {
    const [x, indices] = [arrayFor(workload.source, 0), [...indicesFor(workload)]];
    return reader(() => x.take(indices, 0));
  },
  select({ source }) {
    const [x, mask] = [arrayFor(source, 0), own(maskFor(source), 'bool')];
    return reader(() => x.bindex(mask));
  },
  mask({ target }) {
    const [y, mask] = [arrayFor(target, 1), own(maskFor(target), 'bool')];
    return { run: () => np.putmask(y, mask, FILL_VALUE), numbers: () => y.data };
  },
};

const dispose = () => owned.splice(0).forEach((x) => x.dispose());

function prepare(workload) {
  const job = kinds[workload.kind](workload);
  return job && { ...job, dispose };
}

export const create = () => ({ prepare });
