// ndkit and stdlib have the same functions for set A, so one definition serves both.
import { FILL_VALUE, numbersFor } from '../data.js';

export function createSlicing(library) {
  const { array, Complex128Array, fillSlice, Slice, slice, sliceAssign } = library;

  function arrayFor(operand, start) {
    const numbers = numbersFor(operand, start);
    return array(operand.dtype === 'complex128' ? new Complex128Array(numbers.buffer) : numbers, {
      shape: operand.shape,
    });
  }

  const termsFor = ({ shape, index }) =>
    index?.map((term) => (Array.isArray(term) ? new Slice(...term) : term)) ?? shape.map(() => null);

  function viewMaker(operand) {
    const [x, terms] = [arrayFor(operand, 0), termsFor(operand)];
    const select = operand.index ? () => slice(x, ...terms) : () => x;
    return operand.axes ? () => library.transpose(select(), operand.axes) : select;
  }

  /** The numbers of a contiguous result. */
  const numbers = ({ data }) => (data.get ? new Float64Array(data.buffer) : data);
  const viewNumbers = (view) => library.ndarray2array(view).flat();

  const kinds = {
    view: ({ source }) => ({ run: viewMaker(source), numbers: viewNumbers }),
    bracket({ source, text }) {
      const y = library.ndarray2fancy(arrayFor(source, 0));
      return { run: () => y[text], numbers: viewNumbers };
    },
    assign({ source, target }) {
      const [view, y, terms] = [viewMaker(source), arrayFor(target, 1), termsFor(target)];
      return { run: () => sliceAssign(view(), y, ...terms), numbers };
    },
    fill({ target }) {
      const [y, terms] = [arrayFor(target, 1), termsFor(target)];
      return { run: () => fillSlice(y, FILL_VALUE, ...terms), numbers };
    },
  };
  return { kinds, arrayFor, numbers, termsFor };
}
