/** What `patr lint` finds by following features through a grammar. Paths come with their angle brackets. */
import type { Message } from "./diagnostics.js";
import { warning } from "./message.js";

const meant = (path: string | undefined): string => (path ? `Did you mean ${path}? ` : "");

export const unsetPath = (path: string, category: string, like: string | undefined, others: number): Message =>
  warning(
    "unset-path",
    `${path} is read here${others > 0 ? ` and in ${others} more ${others > 1 ? "rules" : "rule"}` : ""}, but no word or rule that builds "${category}" sets it`,
    `${meant(like)}An empty value unifies with anything.`,
  );

export const notPassedUp = (path: string, sister: string | undefined, read: string, reader: string): Message =>
  warning(
    "not-passed-up",
    `this rule does not pass ${path} up${sister ? `, unlike the rule at ${sister}` : ""}, so ${read} at ${reader} gets no value from it`,
    "An empty value unifies with anything. Share the value with the rule's left side.",
  );

export const unreadPath = (writer: string, path: string, like: string): Message =>
  warning(
    "unread-path",
    `${writer} sets ${path}, which no rule reads`,
    `${meant(like)}Words that lack a value there agree with anything.`,
  );

export const featureCase = (name: string, other: string, place: string): Message =>
  warning(
    "feature-case",
    `the features "${name}" and "${other}" (at ${place}) differ only in letter case`,
    "They are two features, and never clash with each other. Spell them alike if they are meant to be one.",
  );

export const sameExpansion = (expansion: string, other: string, isWider: boolean): Message =>
  warning(
    "same-expansion",
    `this rule and the one at ${other} both expand to ${expansion}, and ${isWider ? "this one takes all that the other does" : "the other takes all that this one does"}`,
    "A phrase that fits both is built by both, and a constraint in only one refuses nothing. Join them, or take one out.",
  );
