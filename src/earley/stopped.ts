import { EndlessType } from "../features/unify.js";
import type { Rule } from "../grammar/rule.js";
import type { Message } from "../messages/diagnostics.js";
import { pastLimit } from "../messages/message.js";
import { outOfRoom, typesWithoutEnd } from "../messages/parsing.js";
import { LimitReached, type Limits } from "../support/limits.js";

/** Ends the work on one sentence, whose answer is then unknown. */
export class Stopped extends Error {
  constructor(
    readonly reason: Message,
    /** The rule to blame, if there is one. */
    readonly rule?: Rule,
  ) {
    super(reason.message);
  }
}

/** Words a limit that was met while `rule` was being applied. An error that is not a limit is thrown again. */
export function stoppedBy(fault: unknown, limits: Limits, rule?: Rule): Stopped {
  if (fault instanceof Stopped) return fault;
  if (fault instanceof EndlessType) return new Stopped(typesWithoutEnd(), rule);
  if (fault instanceof RangeError) return new Stopped(outOfRoom());
  if (!(fault instanceof LimitReached)) throw fault;
  const { limit } = fault;
  if (rule && limit === "maxReductions") return new Stopped(pastLimit("a term in this rule", limit, limits), rule);
  if (rule && limit === "maxExpansions") return new Stopped(pastLimit("this rule", limit, limits), rule);
  if (limit === "maxAffixes") return new Stopped(pastLimit("the analysis of a word", limit, limits));
  return new Stopped(pastLimit("the sentence", limit, limits));
}
