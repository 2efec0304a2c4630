import fc from "fast-check";

/**
 * Checks a property, given as its arbitraries and then its assertion, on the same cases every time. For a longer hunt,
 * set PATR_SEED to another seed and PATR_RUNS to a multiple of the runs.
 */
export function check(runs, ...property) {
  const { PATR_SEED = 1, PATR_RUNS = 1 } = process.env;
  const options = { seed: Number(PATR_SEED), numRuns: runs * Number(PATR_RUNS), unbiased: true };
  fc.assert(fc.property(...property), { ...options, includeErrorInReport: true });
}
