import { Parser } from "../../earley/parser.js";
import type { Grammar } from "../../grammar/grammar.js";
import { type Diagnostic, Diagnostics } from "../../messages/diagnostics.js";
import { lineOf } from "../../messages/source.js";
import { mentionsIn } from "../../notation/mentions.js";
import { checkEndlessAffixes, sampleWords } from "./affixes.js";
import { areFromText, checkCategories } from "./categories.js";
import { checkCycles } from "./cycles.js";
import { checkDefinitions } from "./definitions.js";
import { checkDuplicateExpansions, checkDuplicateRules } from "./duplicates.js";
import { checkFit } from "./fit.js";
import { checkFlow } from "./flow.js";
import { checkFreeVariables } from "./free-variables.js";
import { sampleGuesses } from "./guesses.js";
import { checkUnusedDefinitions } from "./instances.js";
import type { Report } from "./report.js";
import { checkHiddenLines, checkUnusedSpellings } from "./spellings.js";
import { checkCommas, checkTypos } from "./typos.js";

/** Faults in a grammar that loads, beyond those that loading reports. The grammar must have a start rule. */
export function lint(grammar: Grammar): Diagnostic[] {
  const findings = new Diagnostics();
  const report: Report = (message, { source, at }, name = "") => {
    const offset = offsetOf(name, source.text, at);
    findings.report(message, source, at + Math.max(0, offset), offset < 0 ? 1 : name.length);
  };
  // Listed before the parser copies the grammar's store, so that their DAGs are valid in the copy.
  const listed = grammar.lexicon.entries();
  const parser = new Parser(grammar);
  const entries = [...listed, ...sampleGuesses(parser.items)];
  const checkRepetition = (): void => {
    const words = sampleWords(parser, entries);
    checkEndlessAffixes(parser, words, report);
    checkCycles(parser, entries, [...words.values()].flat(), report);
  };
  // Where every name is declared, a typo is an error when the grammar loads. Nor are there categories or templates.
  if (grammar.definitions) {
    checkUnusedDefinitions(grammar, grammar.definitions, findings);
    checkFit(parser, entries, new Set(), report);
    checkRepetition();
    return findings.all;
  }
  const mentions = mentionsIn(grammar.declarations);
  const accounted = checkCategories(grammar, entries, report);
  if (entries.length > 0 && !areFromText(entries)) checkFit(parser, entries, accounted, report);
  // A line gets one finding about its features, from the first check that has any.
  const reportOnce: Report = (message, location, name) => {
    const isThere = (it: Diagnostic): boolean => it.source === location.source && lineOf(it) === lineOf(location);
    if (!findings.all.some(isThere)) report(message, location, name);
  };
  checkCommas(grammar, mentions, report);
  checkTypos(grammar, mentions, report, reportOnce);
  checkDefinitions(grammar.declarations, mentions, report);
  checkDuplicateRules(grammar, report);
  checkFreeVariables(grammar.declarations, report);
  checkDuplicateExpansions(grammar, report);
  checkUnusedSpellings(grammar.declarations, report);
  checkHiddenLines(grammar, report);
  checkRepetition();
  checkFlow(grammar, mentions, reportOnce);
  return findings.all;
}

/** How far after `at` the name stands by itself on that line, or -1. */
function offsetOf(name: string, text: string, at: number): number {
  const line = text.slice(at, at + 200).split("\n", 1)[0];
  const isInName = (character = " "): boolean => /[\p{L}\p{N}_]/u.test(character);
  let offset = name ? line.indexOf(name) : -1;
  while (offset >= 0 && (isInName(line[offset - 1]) || isInName(line[offset + name.length]))) {
    offset = line.indexOf(name, offset + 1);
  }
  return offset;
}
