// The template of the loops that reduce along an axis. generate.js copies it for each reduction and dtype in use.
import type { Lines, Reduction } from '../src/accelerator.js';

type Numbers = Record<number, number>;

/** Writes one number for each line to `result`, from `at` on. `best` is room for `width` elements of `cells`. */
export type Loop = (cells: Numbers, lines: Lines, result: Numbers, at: number, best: Numbers, width: number) => void;

export type Copy = (reduction: Reduction) => { along: Loop; across: Loop };

declare function unroll(times: number, body: () => void): void;

export const template = ((reduction) => {
  const counts = reduction === 'count';
  const seeksMost = reduction === 'argmax';
  return {
    // One line after another.
    along(cells, lines, result, at) {
      const length = lines.length | 0;
      const step = lines.step | 0;
      for (let column = 0; column < lines.columns; column++) {
        let position = (lines.offset + column * lines.jump) | 0;
        let best = cells[position];
        let found = 0;
        for (let i = 0; i < length; i++, position = (position + step) | 0) {
          // Few elements are a new best, so the rest are passed over in long strides.
          while (!counts && i < length - 8) {
            unroll(8, () => {
              if (!(seeksMost ? cells[position] <= best : cells[position] >= best)) return;
              i++;
              position = (position + step) | 0;
            });
          }
          const value = cells[position];
          if (counts) found += (value + 255) >> 8;
          else if (!(seeksMost ? value <= best : value >= best)) {
            best = value;
            found = i;
            // The first NaN wins.
            if (value !== value) break;
          }
        }
        result[at + column] = found;
      }
    },
    // Many lines side by side, where their elements are nearer that way.
    across(cells, lines, result, at, best, width) {
      const { offset, step, length, columns } = lines;
      const jump = lines.jump | 0;
      for (let left = 0; left < columns; left += width) {
        const count = Math.min(width, columns - left) | 0;
        const first = (at + left) | 0;
        for (let i = 0; i < length; i++) {
          for (
            let j = 0, position = (offset + i * step + left * jump) | 0;
            j < count;
            j++, position = (position + jump) | 0
          ) {
            const value = cells[position];
            if (counts) result[first + j] = (i && result[first + j]) + ((value + 255) >> 8);
            else if (i === 0 || (!(seeksMost ? value <= best[j] : value >= best[j]) && best[j] === best[j])) {
              best[j] = value;
              result[first + j] = i;
            }
          }
        }
      }
    },
  };
}) satisfies Copy;
