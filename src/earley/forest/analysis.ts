import type { Entry } from "../../grammar/lexicon.js";
import type { Dot, Step } from "../../grammar/rule.js";
import type { Derivation, State } from "../state.js";
import { countOf } from "./forest.js";

/** One constituent of one parse: which entry or rule built it, and from what. It holds no features. */
export interface Analysis {
  readonly state: State;
  entry: Entry | undefined;
  /** The rule's starting step, then the step taken after each daughter. */
  readonly steps: Step[];
  readonly daughters: Analysis[];
}

/** A move of the dot over a daughter or, with no `dot`, the start of the rule. `step` is the nth possible there. */
export type Move = { readonly nth: number; readonly step: Step } & (
  | { readonly dot: Dot; readonly daughter: Analysis }
  | { readonly dot?: undefined; readonly daughter?: undefined }
);

/** The moves that built a phrase, for replaying them: with its own rule, or with another compilation of that rule. */
export function movesOf({ steps, daughters }: Analysis, rule = steps[0].rule): Move[] {
  return steps.map((step, index) => {
    const before = steps[index - 1]?.next;
    const nth = (before?.steps ?? step.rule.starts).indexOf(step);
    if (!before) return { nth, step: rule.starts[nth] };
    const dot = rule.dots[before.place];
    return { nth, step: dot.steps[nth], dot, daughter: daughters[index - 1] };
  });
}

/** One tree of a state: its last derivation, and the indexes of its parts among the trees of that derivation's states. */
export interface Choice {
  readonly derivation: Derivation;
  readonly waitingIndex: bigint;
  readonly finishedIndex: bigint;
}

/** Numbers the trees of each state from 0. */
export type Order = (state: State, index: bigint) => Choice;

/**
 * The parse with this index, from 0 to below `root.count`. Returns its constituents with each mother before its
 * daughters, so the first is the start rule.
 */
export function analysisAt(root: State, index: bigint, order: Order = forestOrder): Analysis[] {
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
      const chosen: Choice = order(state, rest);
      const { step, waiting, finished, entry } = chosen.derivation;
      analysis.entry = entry;
      if (step) analysis.steps.push(step);
      if (finished) analysis.daughters.push(plan(finished, chosen.finishedIndex));
      rest = chosen.waitingIndex;
      state = waiting;
    }
    analysis.steps.reverse();
    analysis.daughters.reverse();
  }
  return unbuilt.map(({ analysis }) => analysis);
}

/** By derivation, as they were found. The counts lead to any tree without listing those before it. */
function forestOrder(state: State, index: bigint): Choice {
  let rest = index;
  for (const derivation of state.derivations()) {
    const count = countOf(derivation);
    if (rest < count) {
      const { waiting, finished } = derivation;
      if (!waiting || !finished) return { derivation, waitingIndex: 0n, finishedIndex: 0n };
      return {
        derivation,
        waitingIndex: (rest / finished.count) % waiting.count,
        finishedIndex: rest % finished.count,
      };
    }
    rest -= count;
  }
  throw new RangeError(`no parse has the index ${index}`);
}
