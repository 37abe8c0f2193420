import { requirePeer } from '../../peers/install.js';
import { countOf, FILL_VALUE, inputsFor, numbersFor } from '../data.js';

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

const fresh = (Numbers, shape) => ndarray(new Numbers(countOf(shape)), shape);
const copyAs = (Numbers, x) => ops.assign(fresh(Numbers, x.shape), x);

/** Those that it can write with no loop of the user's over elements. It has no index arrays. */
const LINES = {
  less: ({ x }) => ops.lts(fresh(Uint8Array, x.shape), x, 0),
  clamp: ({ x }) => ops.maxs(fresh(Float32Array, x.shape), x, 0),
  normalise({ img, scale, shift }) {
    const input = fresh(Float32Array, [3, 1080, 1920]);
    for (const c of [0, 1, 2]) {
      ops.addseq(ops.muls(input.pick(c), img.pick(null, null, c), scale.data[c]), shift.data[c]);
    }
    return input;
  },
  bgr: ({ img }) => copyAs(Uint8Array, img.hi(null, null, 3).step(1, 1, -1)),
  crop: ({ img }) => copyAs(Uint8Array, img.lo(400, 800).hi(224, 224)),
  border({ img }) {
    const padded = fresh(Uint8Array, [1112, 1952, 4]);
    ops.assign(padded.lo(16, 16).hi(1080, 1920), img);
    return padded;
  },
  token: ({ logits }) => ({ data: Array.from({ length: 8 }, (_, row) => ops.argmax(logits.pick(row))[0]) }),
  cache({ cache, step }) {
    const grown = fresh(Float32Array, [1, 16, 513, 64]);
    ops.assign(grown.hi(null, null, 512), cache);
    ops.assign(grown.lo(0, 0, 512), step);
    return grown;
  },
  float32Touint8: ({ x }) => copyAs(Uint8Array, x),
  threeRows({ m }) {
    const rows = fresh(Float32Array, [3, 16]);
    [1, 7, 4].forEach((row, i) => ops.assign(rows.pick(i), m.pick(row)));
    return rows;
  },
};

const kinds = {
  line(workload) {
    const inputs = LINES[workload.id] && inputsFor(workload, (data, { shape }) => ndarray(data, shape));
    return inputs && { run: () => LINES[workload.id](inputs), numbers: ({ data }) => data };
  },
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
