/** Faults in suites, baselines and saved results. */
import type { Message } from "./diagnostics.js";
import { error, note, warning } from "./message.js";

const COLUMNS = 'Name one column "sentence", and another "grammatical" or "parses".';

export const emptySuite = (): Message =>
  error("empty-suite", "there is no sentence in it", "Write one a line, with * before those that must not parse.");

export const noResults = (): Message =>
  error("no-results", "there is no result in it", "Give the output of patr check --format json.");

export const noSentence = (): Message =>
  error("no-sentence", "this row has no sentence", "Add the sentence, or remove the row.");

export const noHeader = (): Message => error("no-header", "no row at its top names the columns", COLUMNS);

export const noJudgmentColumn = (): Message =>
  error(
    "no-judgment",
    "no column holds the judgments",
    `${COLUMNS} Or give --expect good or --expect bad.`,
    `${COLUMNS} Or set the option expect to "good" or "bad".`,
  );

export const noJudgment = (): Message =>
  error(
    "no-judgment",
    "this row has no judgment",
    'Fill in "grammatical" or "parses", or give --expect good or --expect bad for such rows.',
    'Fill in "grammatical" or "parses", or set the option expect to "good" or "bad" for such rows.',
  );

export const badJudgment = (value: string): Message =>
  error("bad-judgment", `"${value}" is not a judgment`, "Write yes, no, true, false, 1, 0, * or ?.");

export const badCount = (value: string): Message =>
  error("bad-count", `"${value}" is not a number of parses`, "Write a whole number, in digits alone.");

export const contraryJudgments = (): Message =>
  error(
    "contrary-judgments",
    "the judgments in this row contradict each other",
    "Make them agree, or keep only one. A sentence is ungrammatical exactly if it has 0 parses.",
  );

export const tooManyCells = (found: number, named: number): Message =>
  error(
    "too-many-cells",
    `this row has ${found} cells, but there are ${named} columns`,
    "Put double quotes around a cell that holds the separator.",
  );

export const unclosedCell = (): Message =>
  error("unclosed-cell", "this quote is never closed", 'End the cell with a quote, and write a quote inside it as "".');

export const strayQuote = (): Message =>
  warning(
    "stray-quote",
    "this quote is not closed in its row, so it is read as text",
    'Remove it, or put quotes around the cell and write the one inside as "".',
  );

export const joinedLines = (lastLine: number): Message =>
  warning(
    "joined-lines",
    `this quote is closed on line ${lastLine}, so the lines up to there are read as one row`,
    "If they are separate rows, remove the quotes.",
  );

export const rowAboveHeader = (): Message =>
  warning("row-above-header", "this row is above the header, so it is not checked", "Move it below the header.");

export const unreadSentence = (): Message =>
  warning(
    "unread-sentence",
    "this second sentence in the row is not checked",
    "Give it a row of its own, or repeat the same judgment columns beside each sentence column.",
  );

export const unusedJudgment = (value: string): Message =>
  warning(
    "unused-judgment",
    `"${value}" differs from the row's other judgment, and is not used`,
    "Make them agree, or rename the column.",
  );

export const judgmentAsComment = (sign: string): Message =>
  warning(
    "judgment-as-comment",
    `this line is skipped as a comment, but its ${sign} may be a judgment`,
    `For a comment, put a space after the ${sign}. For a sentence, remove the ${sign}; in a suite, ? marks a doubtful one.`,
  );

export const severalSentences = (count: number): Message =>
  note(
    "several-sentences",
    `this looks like ${count} sentences`,
    "--split parses each by itself.",
    "Parse each by itself.",
  );

export const badWorkbook = (): Message =>
  error(
    "bad-workbook",
    "it cannot be read as an .xlsx workbook",
    "Save it from the spreadsheet as .xlsx with no password, or as CSV.",
  );

export const hugeWorkbook = (): Message =>
  error(
    "huge-workbook",
    "this workbook has too many cells to hold in memory",
    "Delete any stray cell far from the table, or save the sheet as CSV.",
  );

export const skippedSheet = (): Message =>
  warning("skipped-sheet", "this sheet has no table of sentences, so it is skipped", COLUMNS);

export const notAnObject = (): Message =>
  error("bad-json", "this line is not a whole JSON object", "JSON Lines has one {...} on each line.");

export const jsonArray = (): Message =>
  error("json-array", "it is one JSON array, not JSON Lines", "Write one {...} on each line, as jq -c '.[]' does.");

export const notAResult = (): Message =>
  error("bad-result", "this line is not a result of patr check or patr parse", "Save results with --format json.");

export const notABaseline = (): Message =>
  error(
    "bad-baseline",
    "this is not a baseline",
    "Make one with --save-baseline.",
    "Make one with the option saveBaseline.",
  );

export const damagedBaseline = (): Message =>
  error("bad-baseline", "this line of the baseline is damaged", "Restore the line, or save the baseline again.");

export const otherBaselineVersion = (found: string, known: number): Message =>
  error(
    "baseline-version",
    `this baseline has format version ${found}, but this patr reads version ${known}`,
    "Use the patr that wrote it, or save the baseline again.",
  );

export const workerDied = (reason: string): Message =>
  error("limit", `the sentence killed its worker (${reason})`, "Lower --max-states to stop sooner.");

export const notAProfile = (): Message =>
  error(
    "bad-profile",
    "this folder is not a profile",
    'A profile has the files "relations" and "item". For other suites, name the files.',
  );

export const missingProfileColumn = (table: string, column: string): Message =>
  error("bad-profile", `the table ${table} has no column ${column}`, "Copy this file from the profile's skeleton.");

export const badProfileRow = (reason: string): Message =>
  error(
    "bad-profile",
    `this row cannot be read: ${reason}`,
    'The file "relations" lists the fields. An @ inside a field must be escaped.',
  );
