// The template of the loops that reduce along an axis. generate.js copies it for each reduction and dtype in use.
import type { Lines, Reduction } from '../src/accelerator.js';

type Numbers = Record<number, number>;

/** Writes one number for each line to `result`, from `at` on. `best` is room for `width` elements of `cells`. */
export type Loop = (cells: Numbers, lines: Lines, result: Numbers, at: number, best: Numbers, width: number) => void;

export type Copy = (reduction: Reduction) => { along: Loop; across: Loop };

export const template = ((reduction) => {
  const counts = reduction === 'count';
  const seeksMost = reduction === 'argmax';
  return {
    // One line after another.
    along(cells, { offset, step, length, columns, jump }, result, at) {
      for (let column = 0; column < columns; column++) {
        let position = offset + column * jump;
        let best = cells[position];
        let found = 0;
        for (let i = 0; i < length; i++, position += step) {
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
    across(cells, { offset, step, length, columns, jump }, result, at, best, width) {
      for (let left = 0; left < columns; left += width) {
        const count = Math.min(width, columns - left);
        const first = at + left;
        for (let j = 0; j < count; j++) {
          best[j] = cells[offset + (left + j) * jump];
          result[first + j] = 0;
        }
        for (let i = 0; i < length; i++) {
          for (let j = 0, position = offset + i * step + left * jump; j < count; j++, position += jump) {
            const value = cells[position];
            if (counts) result[first + j] += (value + 255) >> 8;
            else if (!(seeksMost ? value <= best[j] : value >= best[j]) && best[j] === best[j]) {
              best[j] = value;
              result[first + j] = i;
            }
          }
        }
      }
    },
  };
}) satisfies Copy;
