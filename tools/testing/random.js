/** A small seeded generator (xorshift32), so that every failure can be replayed. */
export function createRandom(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1) | 1;
  const next = () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 2 ** 32;
  };
  const between = (least, most) => least + Math.floor(next() * (most - least + 1));
  return {
    next,
    between,
    chance: (probability) => next() < probability,
    pick: (items) => items[between(0, items.length - 1)],
    shuffle: (items) =>
      items
        .map((item) => [next(), item])
        .sort(([a], [b]) => a - b)
        .map(([, item]) => item),
  };
}

const describeFailure = (seed, error) => `seed ${seed}: ${error.stack.slice(0, 1500)}`;

/** Runs `trial(random)` for many seeds, as one assertion. A trial fails by throwing. */
export function forSeeds(t, count, name, trial) {
  let failure;
  for (let seed = 0; seed < count && !failure; seed++) {
    try {
      trial(createRandom(seed));
    } catch (error) {
      failure = describeFailure(seed, error);
    }
  }
  t.equal(failure, undefined, name);
}

/** As `forSeeds`, for trials that are asynchronous. */
export async function forSeedsInTurn(t, count, name, trial) {
  let failure;
  for (let seed = 0; seed < count && !failure; seed++) {
    await trial(createRandom(seed)).catch((error) => (failure = describeFailure(seed, error)));
  }
  t.equal(failure, undefined, name);
}
