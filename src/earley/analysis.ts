import type { Entry } from "../grammar/lexicon.js";
import type { Step } from "../grammar/rule.js";
import { countOf } from "./forest.js";
import type { Derivation, State } from "./state.js";

/** One constituent of one parse: which entry or rule built it, and from what. It holds no features. */
export interface Analysis {
  readonly state: State;
  entry: Entry | undefined;
  /** The rule's starting step, then the step taken after each daughter. */
  readonly steps: Step[];
  readonly daughters: Analysis[];
}

/**
 * The parse with this index, from 0 to below `root.count`, found without listing those before it. Returns its
 * constituents with each mother before its daughters, so the first is the start rule.
 */
export function analysisAt(root: State, index: bigint): Analysis[] {
  const unbuilt: { analysis: Analysis; index: bigint }[] = [];
  const plan = (state: State, index: bigint): Analysis => {
    const analysis: Analysis = { state, entry: undefined, steps: [], daughters: [] };
    unbuilt.push({ analysis, index });
    return analysis;
  };
  plan(root, index);
  for (const { analysis, index: whole } of unbuilt) {
    let rest = whole;
    for (let state: State | undefined = analysis.state; state; ) {
      const chosen: { derivation: Derivation; index: bigint } = derivationAt(state, rest);
      const { step, waiting, finished, entry } = chosen.derivation;
      analysis.entry = entry;
      if (step) analysis.steps.push(step);
      if (waiting && finished) {
        analysis.daughters.push(plan(finished, chosen.index % finished.count));
        rest = (chosen.index / finished.count) % waiting.count;
      }
      state = waiting;
    }
    analysis.steps.reverse();
    analysis.daughters.reverse();
  }
  return unbuilt.map(({ analysis }) => analysis);
}

function derivationAt(state: State, index: bigint): { derivation: Derivation; index: bigint } {
  let rest = index;
  for (const derivation of state.derivations()) {
    const count = countOf(derivation);
    if (rest < count) return { derivation, index: rest };
    rest -= count;
  }
  throw new RangeError(`no parse has the index ${index}`);
}
