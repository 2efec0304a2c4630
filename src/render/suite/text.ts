/** The report for people: what needs a look, then the totals. */

import type { Lexicon } from "../../grammar/lexicon.js";
import { didYouMean } from "../../messages/grammar.js";
import { counted } from "../../messages/message.js";
import type { Baseline } from "../../suite/baseline.js";
import { type Item, mustNotParse, mustParse } from "../../suite/item.js";
import { CHANGES, type Change, type Checked, passes } from "../../suite/result.js";
import type { Tally } from "../../suite/tally.js";
import { nearSpellings } from "../../support/near-spellings.js";
import { visible } from "../../support/terminal-text.js";
import type { Style } from "../text/style.js";
import { linesText, type Report } from "./report.js";
import { parsesText, verdictText } from "./verdict.js";

const MAX_UNKNOWN_LISTED = 30;
const LONGEST_SHOWN = 2000;

const CHANGE_HEADINGS: Record<Change, string> = {
  lost: "Lost",
  gained: "Gained",
  "more-ambiguous": "More ambiguous",
  "less-ambiguous": "Less ambiguous",
  tree: "Changed in tree",
  structure: "Changed in root structure",
};

/** What can be added where the grammar is at hand. */
export interface TextExtras {
  /** For near spellings. */
  readonly lexicon?: Lexicon;
  /** Lines on why a good sentence has no parse. */
  causeOf?(sentence: string): string[];
  /** Further paragraphs, which go before the totals. */
  sections?(): string[][];
}

export function textReport(style: Style, { lexicon, causeOf, sections }: TextExtras): Report {
  let hasItems = false;
  return {
    item: (checked) => {
      const lines = itemLines(checked, style);
      if (causeOf && mustParse(checked.item.expected) && checked.outcome.status === "no-parse")
        lines.push(...causeOf(checked.item.sentence));
      hasItems ||= lines.length > 0;
      return linesText(lines);
    },
    end: (tally) => {
      if (tally.passed + tally.failed + tally.unsure === 0) return "";
      const paragraphs = [
        unknownLines(tally, lexicon, style),
        ...changeSections(tally, style),
        ...(sections?.() ?? []),
      ];
      const filled = [...paragraphs, totalLines(tally, style)].filter((lines) => lines.length > 0);
      return `${hasItems ? "\n" : ""}${filled.map(linesText).join("\n")}`;
    },
  };
}

const shown = (text: string): string =>
  visible(text.length > LONGEST_SHOWN ? `${text.slice(0, LONGEST_SHOWN)}...` : text);

const placeText = ({ file, line }: Item): string => `${visible(file)}:${line}:`;

function itemLines(checked: Checked, style: Style): string[] {
  const { item, outcome } = checked;
  const isUnsure = item.expected === "unsure";
  if (!isUnsure && passes(item, outcome)) return [];
  const paint = isUnsure ? style.yellow : style.red;
  const detail = outcome.limit ?? (mustNotParse(item.expected) ? outcome.tree : undefined);
  return [
    `${style.bold(placeText(item))} ${paint(shown(verdictText(checked)))}: ${shown(item.sentence)}`,
    ...(detail ? [`  ${shown(detail)}`] : []),
  ];
}

function unknownLines({ unknownWords }: Tally, lexicon: Lexicon | undefined, style: Style): string[] {
  if (unknownWords.size === 0) return [];
  const words = [...unknownWords].sort(([a, timesA], [b, timesB]) => timesB - timesA || (a < b ? -1 : 1));
  const width = `${words[0][1]}`.length;
  const lines = words.slice(0, MAX_UNKNOWN_LISTED).map(([word, times]) => {
    const near = lexicon ? didYouMean(nearSpellings(word, lexicon.words())) : "";
    return `  ${`${times}`.padStart(width)}  ${shown(`${word}  ${near}`.trimEnd())}`;
  });
  const more = words.length > lines.length ? [`  and ${words.length - lines.length} more`] : [];
  return [style.bold("Unknown words"), ...lines, ...more];
}

function changeSections({ changed }: Tally, style: Style): string[][] {
  return CHANGES.map((change) => {
    const members = changed.filter((it) => it.change === change);
    if (members.length === 0) return [];
    return [style.bold(`${CHANGE_HEADINGS[change]} (${members.length})`), ...members.flatMap(changeLines)];
  });
}

function changeLines({ item, outcome, before, change }: Checked): string[] {
  const counts =
    before && before.count !== outcome.count ? ` (${parsesText(before.count)}, now ${outcome.count || "none"})` : "";
  const trees = change === "tree" && before?.tree && outcome.tree;
  return [
    `  ${placeText(item)} ${shown(item.sentence)}${counts}`,
    ...(trees ? [`    was ${shown(before.tree)}`, `    now ${shown(outcome.tree)}`] : []),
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

function totalLines(tally: Tally, style: Style): string[] {
  const { good, bad, parsed, passed, failed } = tally;
  const tenths = (parsed.parses * 20n + BigInt(parsed.all)) / BigInt(2 * parsed.all || 1);
  const spread = parsed.ambiguous > 0 ? `; mean ${tenths / 10n}.${tenths % 10n}, most ${parsed.most}` : "";
  const untested = bad.unknown > 0 ? `; ${bad.unknown} untested for an unknown word` : "";
  const present = (parts: [count: number, text: string][]): string[] =>
    parts.flatMap(([count, text]) => (count ? text : []));
  const remarks = present([
    [failed - tally.stopped, `${failed - tally.stopped} failed`],
    [tally.stopped, `${tally.stopped} stopped at a limit`],
    [tally.unsure, `${tally.unsure} more unsure`],
    [tally.unwantedChanges, counted(tally.unwantedChanges, "unwanted change")],
    [tally.faults, `${counted(tally.faults, "fault")} in the input`],
  ]);
  const paint = failed + tally.faults + tally.unwantedChanges > 0 ? style.red : style.green;
  return [
    ...present([
      [good.all, `Coverage        ${shareText(good.parsed, good.all)} good sentences parse`],
      [bad.all, `Overgeneration  ${shareText(bad.parsed, bad.all)} bad sentences parse${untested}`],
      [parsed.all, `Ambiguity       ${shareText(parsed.ambiguous, parsed.all)} have several parses${spread}`],
    ]),
    style.bold(paint([`${passed} of ${passed + failed} passed`, ...remarks].join(", "))),
  ];
}
