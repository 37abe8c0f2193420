import { requirePeer } from '../../peers/install.js';
import { FILL_VALUE, indicesFor, maskFor, numbersFor } from '../data.js';

const np = requirePeer('numpy-ts');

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
      last?.dispose();
      return (last = read());
    },
    numbers,
  };
}

const view = ({ source }) => ({ run: viewMaker(arrayFor(source, 0), source), numbers });

const kinds = {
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

export const create = () => ({ prepare: (workload) => ({ ...kinds[workload.kind](workload), dispose }) });
