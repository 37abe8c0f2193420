import { requirePeer } from '../../peers/install.js';
import { FILL_VALUE, numbersFor } from '../data.js';

const [ndarray, ops] = ['ndarray', 'ndarray-ops'].map((name) => requirePeer(name));

/** scijs has no slices, so the terms become the arguments of `hi`, `lo`, `step` and `pick` ahead of time. */
function viewMaker(x, { shape, index, axes }) {
  const bounds = (index ?? []).map((term, axis) => {
    const [start, stop, step] = Array.isArray(term) ? term : [null, null, null];
    const end = step < 0 ? (start ?? shape[axis] - 1) + 1 : stop < 0 ? stop + shape[axis] : (stop ?? shape[axis]);
    return [end, step < 0 ? 0 : (start ?? 0), step ?? 1, typeof term === 'number' ? term : -1];
  });
  const [ends, starts, steps, picks] = [0, 1, 2, 3].map((part) => bounds.map((bound) => bound[part]));
  const range = index ? () => x.hi(...ends).lo(...starts) : () => x;
  const stepped = steps.some((step) => step !== 1) ? () => range().step(...steps) : range;
  const picked = picks.some((pick) => pick >= 0) ? () => stepped().pick(...picks) : stepped;
  return axes ? () => picked().transpose(...axes) : picked;
}

const arrayFor = (operand, start) => ndarray(numbersFor(operand, start), operand.shape);

const kinds = {
  view: ({ source }) => ({
    run: viewMaker(arrayFor(source, 0), source),
    numbers: (view) => ops.assign(ndarray(new Float64Array(view.size), view.shape), view).data,
  }),
  assign({ source, target }) {
    const y = arrayFor(target, 1);
    const isRow = source.shape.length < target.shape.length;
    const x = isRow ? ndarray(numbersFor(source, 0), target.shape, [0, 1]) : arrayFor(source, 0);
    const [from, to] = [viewMaker(x, source), viewMaker(y, target)];
    return { run: () => ops.assign(to(), from()), numbers: () => y.data };
  },
  fill({ target }) {
    const y = arrayFor(target, 1);
    const to = viewMaker(y, target);
    return { run: () => ops.assigns(to(), FILL_VALUE), numbers: () => y.data };
  },
};

export const create = () => ({ prepare: (workload) => kinds[workload.kind]?.(workload) });
