/** What the formats of a suite report share: their interface, and the wording of a result and of a fault. */

import { counted } from "../../messages/message.js";
import * as say from "../../messages/results.js";
import { Source } from "../../messages/source.js";
import type { InputFault, Judgment } from "../../suite/item.js";
import type { CheckedItem, ItemResult, SuiteTotals } from "../../suite/result.js";
import { visible } from "../../support/terminal-text.js";
import { diagnosticText } from "../text/diagnostic.js";
import type { Style } from "../text/style.js";

const MAX_WORDS_NAMED = 10;

export type ReportFormat = "text" | "json" | "csv" | "junit";

/** Writes a run as it goes. Each method returns whole lines, or nothing. */
export interface Report {
  start?(): string;
  item(checked: CheckedItem): string;
  fault?(fault: InputFault): string;
  end?(totals: SuiteTotals): string;
}

export function parseCountText(count: bigint | undefined): string {
  return count ? counted(count, "parse") : "no parse";
}

/** `expected 2 parses, found 3`. The caller must escape it, since it quotes users' words. */
export function verdictText({ item, result }: CheckedItem): string {
  return [expectedText(item.expected), foundText(result), guessedWordsText(result)].filter(Boolean).join(", ");
}

/** `guessed "wug"`, or nothing. */
export function guessedWordsText({ guessed }: ItemResult): string {
  return guessed ? `guessed ${wordsText(guessed)}` : "";
}

function expectedText(expected: Judgment): string {
  if (expected === "unsure") return "unsure";
  return `expected ${expected === "good" ? "a parse" : parseCountText(expected === "bad" ? 0n : expected)}`;
}

function foundText({ status, count, unknown = [] }: ItemResult): string {
  if (status === "limit") return say.STOPPED;
  if (status !== "unknown-words") return `found ${count || "none"}`;
  return `found unknown word${new Set(unknown).size === 1 ? "" : "s"} ${wordsText(unknown)}`;
}

function wordsText(all: readonly string[]): string {
  const words = [...new Set(all)];
  const named = words.slice(0, MAX_WORDS_NAMED).map((word) => `"${word}"`);
  return `${named.join(", ")}${words.length > named.length ? ", ..." : ""}`;
}

export function faultText({ file, reason, place }: InputFault, style: Style): string {
  // With no hint, the message is a whole sentence that names the file.
  if (!place && !reason.hint) return `patr: ${visible(reason.message)}`;
  const label = reason.severity === "error" ? "" : `${style.yellow(`${reason.severity}:`)} `;
  if (!place) return `${style.bold(`${visible(file)}:`)} ${label}${visible(`${reason.message}. ${reason.hint}`)}`;
  const { text, line, at, length } = place;
  return diagnosticText({ ...reason, source: new Source(file, text, line), at, length }, style);
}
