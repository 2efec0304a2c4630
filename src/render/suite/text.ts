/** The text report: failed and unsure items, unknown words, changes since the baseline, then the totals. */

import { counted } from "../../messages/message.js";
import type { Baseline } from "../../suite/baseline.js";
import { mustNotParse, mustParse, type SuiteItem } from "../../suite/item.js";
import { type BaselineChange, CHANGES, type CheckedItem, passes, type SuiteTotals } from "../../suite/result.js";
import { linesText, visible } from "../../support/terminal-text.js";
import type { SentenceInput } from "../../words/sentence.js";
import type { Style } from "../text/style.js";
import { guessedWordsText, parseCountText, type Report, verdictText } from "./report.js";

const MAX_UNKNOWN_LISTED = 30;
const MAX_CHARACTERS_SHOWN = 2000;

const CHANGE_HEADINGS: Record<BaselineChange, string> = {
  lost: "Lost",
  gained: "Gained",
  "more-ambiguous": "More ambiguous",
  "less-ambiguous": "Less ambiguous",
  tree: "Changed in tree",
  structure: "Changed in root structure",
};

/** Parts of the report that need the grammar, which `patr report` does not have. */
export interface TextExtras {
  /** What an unknown word may have been meant as. */
  nearMissOf?(word: string): string;
  /** Lines on why a good sentence has no parse. */
  causeOf?(sentence: SentenceInput): string[];
  /** Lines on why a bad sentence has a parse. */
  gapOf?(sentence: SentenceInput): string[];
  /** Further paragraphs, which go before the totals. */
  sections?(): string[][];
}

export function textReport(style: Style, { nearMissOf, causeOf, gapOf, sections }: TextExtras): Report {
  let hasItems = false;
  return {
    item: (checked) => {
      const lines = itemLines(checked, style);
      if (causeOf && mustParse(checked.item.expected) && checked.result.status === "no-parse")
        lines.push(...causeOf(checked.item.analysed ?? checked.item.sentence));
      if (gapOf && mustNotParse(checked.item.expected) && checked.result.status === "parsed")
        lines.push(...gapOf(checked.item.analysed ?? checked.item.sentence));
      hasItems ||= lines.length > 0;
      return linesText(lines);
    },
    end: (totals) => {
      if (totals.passed + totals.failed + totals.unsure === 0) return "";
      const paragraphs = [
        unknownLines(totals, nearMissOf, style),
        ...changeSections(totals, style),
        ...(sections?.() ?? []),
      ];
      const filled = [...paragraphs, totalLines(totals, style)].filter((lines) => lines.length > 0);
      return `${hasItems ? "\n" : ""}${filled.map(linesText).join("\n")}`;
    },
  };
}

const shown = (text: string): string =>
  visible(text.length > MAX_CHARACTERS_SHOWN ? `${text.slice(0, MAX_CHARACTERS_SHOWN)}...` : text);

const placeText = ({ file, line }: SuiteItem): string => `${visible(file)}:${line}:`;

function itemLines(checked: CheckedItem, style: Style): string[] {
  const { item, result } = checked;
  const isUnsure = item.expected === "unsure";
  if (!isUnsure && passes(item, result)) {
    const note = result.guessed && style.dim(shown(`passed, but ${guessedWordsText(result)}`));
    return note ? [`${style.bold(placeText(item))} ${note}: ${shown(item.sentence)}`] : [];
  }
  const paint = isUnsure ? style.yellow : style.red;
  const detail = result.limit ?? (mustNotParse(item.expected) ? result.tree : undefined);
  return [
    `${style.bold(placeText(item))} ${paint(shown(verdictText(checked)))}: ${shown(item.sentence)}`,
    ...(detail ? [`  ${shown(detail)}`] : []),
  ];
}

function unknownLines({ unknownWords }: SuiteTotals, nearMissOf: TextExtras["nearMissOf"], style: Style): string[] {
  if (unknownWords.size === 0) return [];
  const words = [...unknownWords].sort(([a, timesA], [b, timesB]) => timesB - timesA || (a < b ? -1 : 1));
  const width = `${words[0][1]}`.length;
  const lines = words.slice(0, MAX_UNKNOWN_LISTED).map(([word, times]) => {
    const near = nearMissOf?.(word) ?? "";
    return `  ${`${times}`.padStart(width)}  ${shown(`${word}  ${near}`.trimEnd())}`;
  });
  const more = words.length > lines.length ? [`  and ${words.length - lines.length} more`] : [];
  return [style.bold("Unknown words"), ...lines, ...more];
}

function changeSections({ changed }: SuiteTotals, style: Style): string[][] {
  return CHANGES.map((change) => {
    const members = changed.filter((it) => it.change === change);
    if (members.length === 0) return [];
    return [style.bold(`${CHANGE_HEADINGS[change]} (${members.length})`), ...members.flatMap(changeLines)];
  });
}

function changeLines({ item, result, before, change }: CheckedItem): string[] {
  const counts =
    before && before.count !== result.count ? ` (${parseCountText(before.count)}, now ${result.count || "none"})` : "";
  const trees = change === "tree" && before?.tree && result.tree;
  return [
    `  ${placeText(item)} ${shown(item.sentence)}${counts}`,
    ...(trees ? [`    was ${shown(before.tree)}`, `    now ${shown(result.tree)}`] : []),
  ];
}

export function unmatchedLines(baseline: Baseline): string[] {
  const { added, dropped } = baseline.unmatched();
  return [
    ...(added > 0 ? [`New since the baseline: ${counted(added, "sentence")}`] : []),
    ...(dropped > 0 ? [`Only in the baseline: ${counted(dropped, "sentence")}`] : []),
  ];
}

/** Never rounds to 0% or 100%. */
export function shareText(part: number, whole: number): string {
  const percent =
    part === 0 || part === whole ? (100 * part) / (whole || 1) : Math.min(99.9, Math.max(0.1, (100 * part) / whole));
  return `${part} of ${whole} (${Number(percent.toFixed(1))}%)`;
}

function totalLines(totals: SuiteTotals, style: Style): string[] {
  const { good, bad, parsed, passed, failed } = totals;
  const tenths = (parsed.parses * 20n + BigInt(parsed.all)) / BigInt(2 * parsed.all || 1);
  const spread = parsed.ambiguous > 0 ? `; mean ${tenths / 10n}.${tenths % 10n}, most ${parsed.max}` : "";
  const untested = bad.unknown > 0 ? `; ${bad.unknown} untested for an unknown word` : "";
  const present = (parts: [count: number, text: string][]): string[] =>
    parts.flatMap(([count, text]) => (count ? text : []));
  const remarks = present([
    [failed - totals.stopped, `${failed - totals.stopped} failed`],
    [totals.stopped, `${totals.stopped} stopped at a limit`],
    [totals.unsure, `${totals.unsure} more unsure`],
    [totals.unwantedChanges, counted(totals.unwantedChanges, "unwanted change")],
    [totals.faults, `${counted(totals.faults, "fault")} in the input`],
  ]);
  const paint = failed + totals.faults + totals.unwantedChanges > 0 ? style.red : style.green;
  return [
    ...present([
      [good.all, `Coverage        ${shareText(good.parsed, good.all)} good sentences parse`],
      [bad.all, `Overgeneration  ${shareText(bad.parsed, bad.all)} bad sentences parse${untested}`],
      [parsed.all, `Ambiguity       ${shareText(parsed.ambiguous, parsed.all)} have several parses${spread}`],
    ]),
    style.bold(paint([`${passed} of ${passed + failed} passed`, ...remarks].join(", "))),
  ];
}
