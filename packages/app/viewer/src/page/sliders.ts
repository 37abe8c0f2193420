import type { Facts } from '@ndkit/app-internal-inspect';
import { fieldsOf } from '../terms.js';
import { byId, element } from './dom.js';

const holder = byId('sliders');

export const nameOfAxis = ({ axisNames }: Facts, axis: number): string => axisNames?.[axis] ?? `axis ${axis}`;

let move: (axis: number, at: number) => void;

/** Shows a slider for each axis that an index takes one place of. Those that are there already stay, so that a drag goes on. */
export function showSliders(facts: Facts | undefined, index: string, onMove: typeof move): void {
  move = onMove;
  const fixed = facts
    ? fieldsOf(index, facts.shape).filter(({ axis, at }) => at !== undefined && facts.shape[axis] > 1)
    : [];
  const sliders = fixed.map(({ axis }) => ({
    axis,
    name: nameOfAxis(facts as Facts, axis),
    last: (facts as Facts).shape[axis] - 1,
  }));
  const key = JSON.stringify(sliders);
  if (holder.dataset.key !== key) {
    holder.dataset.key = key;
    holder.replaceChildren(
      ...sliders.map(({ axis, name, last }) => {
        const input = element('input', {
          type: 'range',
          max: String(last),
          ariaLabel: name,
          oninput: () => move(axis, input.valueAsNumber),
        });
        return element('label', {}, element('span', {}, name), input, element('output'));
      }),
    );
  }
  fixed.forEach(({ at }, i) => {
    const [, input, output] = holder.children[i].children;
    (input as HTMLInputElement).value = String(at);
    output.textContent = `${at} / ${sliders[i].last}`;
  });
}
