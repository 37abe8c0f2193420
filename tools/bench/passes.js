// A shared machine can be slow for minutes on end, which is longer than any one race. So races are run in several passes.

const PASSES = 3;

/** Each contender's rounds of every pass. One wrong result makes them all wrong. */
function joinRounds(timings) {
  const roundsOf = (name) => timings.flatMap((times) => times[name]);
  return Object.fromEntries(
    Object.keys(timings[0]).map((name) => [name, roundsOf(name).includes('wrong') ? 'wrong' : roundsOf(name)]),
  );
}

/**
 * Runs all of `races` in turn, and then all of them again. Each starts its own processes, and gives a list of results.
 * A result's `times` then hold the rounds of every pass, and its `passes` the times of each alone.
 */
export async function inPasses(...races) {
  const passes = [];
  while (passes.length < PASSES) {
    const results = [];
    for (const race of races) results.push(...(await race()));
    passes.push(results);
  }
  return passes[0].map((result, i) => {
    const timings = passes.map((results) => results[i].times);
    return { ...result, times: joinRounds(timings), passes: timings };
  });
}
