/** The formats with a line for each item: JSON Lines, CSV and baselines. */
import { BASELINE_HEADER, type Baseline } from "../../suite/baseline.js";
import { type CheckedItem, passes } from "../../suite/result.js";
import { linesText, visible } from "../../support/terminal-text.js";
import { quoted } from "../json/structure.js";
import type { Report } from "./report.js";

export const JSON_REPORT: Report = { item: itemJson };

export const CSV_REPORT: Report = {
  start: () => "file,line,sentence,expected,status,count,pass,unknown,change\n",
  item: ({ item, result, change = "" }) => {
    const { file, line, sentence, expected } = item;
    const { status, count = "", unknown = [], guessed = [] } = result;
    const texts = [cell(file), line, cell(sentence), expected, status, count, passes(item, result)];
    // Programs rely on the columns, so guessed words share that of the unknown ones.
    const unlisted = [...unknown, ...guessed.map((word) => `guessed:${word}`)];
    return `${texts},${cell(unlisted.join(" "))},${change}\n`;
  },
};

function itemJson({ item, result, change }: CheckedItem): string {
  const { file, line, sentence, expected } = item;
  const { status, count = null, unknown, guessed, limit } = result;
  return (
    `{"file":${quoted(file)},"line":${line},"sentence":${quoted(sentence)},` +
    `"expected":${typeof expected === "bigint" ? expected : `"${expected}"`},` +
    `"status":"${status}","count":${count},"pass":${passes(item, result)}` +
    `${list("unknown", unknown)}${list("guessed", guessed)}${member("limit", limit)}${member("change", change)}}\n`
  );
}

function list(key: string, words: readonly string[] | undefined): string {
  return words ? `,"${key}":[${words.map(quoted)}]` : "";
}

function member(key: string, text: string | undefined): string {
  return text === undefined ? "" : `,"${key}":${quoted(text)}`;
}

/** An apostrophe keeps a spreadsheet from taking the text for a formula. */
function cell(text: string): string {
  const safe = visible(text).replace(/^(?=\s*[=+\-@])/, "'");
  return /[",;]/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

export function baselineText({ results }: Baseline): string {
  const lines = [...results].map(
    ([sentence, { status, count = null, tree, fingerprint }]) =>
      `{"sentence":${quoted(sentence)},"status":"${status}","count":${count}${member("trees", fingerprint?.trees)}` +
      `${member("structures", fingerprint?.structures)}${member("tree", tree)}}`,
  );
  return linesText([JSON.stringify(BASELINE_HEADER), ...lines]);
}
