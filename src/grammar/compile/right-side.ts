/** The order in which the symbols of a right side can come, without listing its expansions (Glushkov 1961). */

import type { RulePart, RuleSymbol, RuleWord } from "../../notation/declarations.js";
import { LimitReached } from "../../support/limits.js";

/** Stands for the end of the rule among places. */
export const END = -1;

/** The places that can come next, each with the number of ways to get there. */
export type Successors = ReadonlyMap<number, bigint>;

export interface RightSide {
  /** The symbols and words from left to right. A place is an index into them. */
  readonly leaves: readonly (RuleSymbol | RuleWord)[];
  readonly first: Successors;
  readonly follow: readonly Successors[];
}

/** A run of optional parts takes a step from each to every later one, so `maxSteps` bounds the square of its length. */
export function analyseRightSide(
  parts: readonly RulePart[],
  leaves: readonly (RuleSymbol | RuleWord)[],
  maxSteps: number,
): RightSide {
  let steps = 0;
  const follow: Successors[] = new Array(leaves.length);
  let place = leaves.length;
  /** Works from the right: given what can come after the parts, returns what can come at their start. */
  const before = (sequence: readonly RulePart[], after: Successors): Successors =>
    sequence.reduceRight((next: Successors, part): Successors => {
      if (part.kind !== "group") {
        follow[--place] = next;
        return new Map([[place, 1n]]);
      }
      const starts = part.alternatives.toReversed().map((alternative) => before(alternative, next));
      const merged = new Map<number, bigint>();
      for (const successors of [...starts.reverse(), ...(part.optional ? [next] : [])]) {
        for (const [target, ways] of successors) merged.set(target, (merged.get(target) ?? 0n) + ways);
      }
      steps += merged.size;
      if (steps > maxSteps) throw new LimitReached("maxExpansions");
      return merged;
    }, after);
  return { leaves, first: before(parts, new Map([[END, 1n]])), follow };
}

/** How often a name occurs in one expansion, at least and at most. */
export function occurrences(parts: readonly RulePart[], name: string): { least: number; most: number } {
  let least = 0;
  let most = 0;
  for (const part of parts) {
    if (part.kind === "group") {
      const each = part.alternatives.map((alternative) => occurrences(alternative, name));
      least += part.optional ? 0 : each.reduce((low, it) => Math.min(low, it.least), Number.POSITIVE_INFINITY);
      most += each.reduce((high, it) => Math.max(high, it.most), 0);
    } else if (part.kind === "symbol" && part.name === name) {
      least++;
      most++;
    }
  }
  return { least, most };
}
