/** Faults in `Letters`, `Spelling`, `Guess` and affix rules. */

import type { Message } from "./diagnostics.js";
import { didYouMean } from "./grammar.js";
import { counted, error } from "./message.js";

const suggesting = (near: readonly string[], otherwise: string): string => didYouMean(near).trim() || otherwise;

export const undefinedSpelling = (name: string, near: readonly string[]): Message =>
  error(
    "undefined-spelling",
    `there is no spelling named "${name}"`,
    suggesting(near, `Define it with "Spelling ${name} is", followed by lines such as * -> *s.`),
  );

export const undefinedClass = (name: string, near: readonly string[]): Message =>
  error(
    "undefined-class",
    `there is no class of letters named "${name}"`,
    suggesting(near, `List its members with "Letters ${name} are ...", or write \\[ for the bracket itself.`),
  );

export const spellingIncludesItself = (name: string): Message =>
  error(
    "spelling-loop",
    `the spelling "${name}" includes itself`,
    "A line that is a bare name stands for that spelling's lines. Remove it, or write a change: stem -> word.",
  );

export const unpairedStars = (left: number, right: number): Message =>
  error(
    "unpaired-star",
    `the left side has ${left === 0 ? "no star" : counted(left, "star")}, but this side has ${right === 0 ? "none" : right}`,
    "Each star on the left must appear on the right, in order. Only a single star may be repeated.",
  );

export const unboundClass = (name: string): Message =>
  error(
    "unbound-class",
    `[${name}] is not on the left side, so nothing says which of its members to write`,
    "Put it on the left side too, or write the letter itself.",
  );

export const badSpellingLine = (): Message =>
  error(
    "bad-spelling-line",
    "this is not a line of a spelling",
    'Write "stem -> word", "stem -> word / word", or the name of another spelling, one to a line.',
  );

export const spaceInPattern = (): Message =>
  error(
    "bad-spelling-line",
    "a pattern cannot hold a bare space",
    'Write "\\ " for a space inside a word, and "/" between two forms that are both right.',
  );

export const unclosedClass = (): Message =>
  error(
    "bad-spelling-line",
    "this bracket does not enclose the name of a class",
    "Write a class as [C], and a bracket that is part of the word as \\[ or \\].",
  );

export const emptyStatement = (keyword: "Letters" | "Spelling"): Message =>
  error(
    "empty-statement",
    keyword === "Letters" ? "this class has no letters" : "this spelling has no lines",
    keyword === "Letters"
      ? "List them with spaces between: Letters V are a e i o u."
      : "Put lines such as * -> *s under it, indented.",
  );

export const affixAmongSymbols = (written: string): Message =>
  error(
    "affix-not-alone",
    `"${written}" must be the whole right side of its rule, with one affix`,
    "Give each affix a rule of its own, such as N -> Noun+plural, and use that rule's left side here.",
  );

export const guessWithoutCategory = (): Message =>
  error("guess-without-category", "this Guess gives its words no category", "Add one, as in Guess *: <cat> = Noun.");
