/** What a sentence can bring to light about the grammar. */
import type { Message } from "./diagnostics.js";
import { error, warning } from "./message.js";

export const endlessGrowth = (): Message =>
  error(
    "endless-growth",
    "this rule keeps building larger structures over the same words, so there is no end to the parses",
    "Make the rule use up a word, or constrain its daughter so that it cannot apply to its own result.",
  );

export const ruleCycle = (): Message =>
  warning(
    "cycle",
    "this rule is part of a cycle that rebuilds a phrase from itself; such parses are not counted",
    "Make one of the rules in the cycle use up a word or change a feature.",
  );

export const typesWithoutEnd = (): Message =>
  error(
    "endless-type",
    "the types in this rule's result fill in without end",
    "Where a type occurs inside itself, name it without features: [rest: list].",
  );

export const outOfRoom = (): Message =>
  error(
    "limit",
    "the structures of this sentence are too large to work with",
    "Lower --max-states to stop sooner.",
    "Lower the option limits.maxStates to stop sooner.",
  );
