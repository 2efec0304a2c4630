/** Spellings and classes of letters that nothing uses, and lines of a spelling that can never apply. */
import type { Grammar } from "../../grammar/grammar.js";
import {
  type LetterClass,
  type Pattern,
  type Spelling,
  type SpellingLine,
  wholeWordOf,
} from "../../grammar/spelling.js";
import { hiddenSpellingLine, unusedLetters, unusedSpelling } from "../../messages/lint.js";
import { fileAndLine } from "../../messages/source.js";
import type { Declarations } from "../../notation/declarations.js";
import { groupedBy } from "../../support/groups.js";
import { LimitReached, type Limits } from "../../support/limits.js";
import { Speller } from "../../words/speller.js";
import type { Report } from "./report.js";

/** No pattern or class can hold a line break, so only a star matches it. */
const FOREIGN_LETTER = "\n";

/** Many sample words are tried, so each gets a small share of the work that a typed word may take. */
const MAX_STATES_FOR_A_SAMPLE = 2000;

export function sampleSpeller(limits: Limits): Speller {
  return new Speller({ ...limits, maxStates: MAX_STATES_FOR_A_SAMPLE });
}

export function checkUnusedSpellings({ rules, spellings, letters, guesses }: Declarations, report: Report): void {
  const lines = spellings.flatMap((spelling) => spelling.lines);
  const named = new Set([
    ...rules.map(({ affix }) => affix?.name),
    ...lines.flatMap((line) => (line.kind === "include" ? line.name : [])),
  ]);
  for (const [name, [first]] of groupedBy(spellings, (it) => it.name))
    if (!named.has(name)) report(unusedSpelling(name), first, name);

  const classes = groupedBy(letters, (it) => it.name);
  const patterns = [
    ...lines.flatMap((it) => (it.kind === "change" ? it.stem : [])),
    ...guesses.map((it) => it.pattern),
  ];
  const written = patterns.flatMap(({ parts }) => parts.flatMap((part) => (part.kind === "class" ? part.name : [])));
  const used = new Set(written.map((name) => (classes.has(name) ? name : name.replace(/_[^_]*$/, ""))));
  for (const [name, [first]] of classes) if (!used.has(name)) report(unusedLetters(name), first, name);
}

/** A line that several spellings include is reported only if it is hidden in each of those that a rule names. */
export function checkHiddenLines({ affixRules, logic }: Grammar, report: Report): void {
  const speller = new Speller(logic.limits);
  const hidden = new Map<SpellingLine, SpellingLine[]>();
  const live = new Set<SpellingLine>();
  for (const spelling of new Set(affixRules.flatMap(({ affix }) => affix?.spelling ?? []))) {
    const choices = memberChoices(spelling);
    for (const line of spelling.lines) {
      const hiders = live.has(line) ? undefined : linesHiding(line, spelling, choices, speller);
      if (hiders) hidden.set(line, [...(hidden.get(line) ?? []), ...hiders]);
      else live.add(line);
    }
  }
  for (const [line, hiders] of hidden) {
    if (live.has(line)) continue;
    const { source, stem } = line.declaration;
    const inOrder = hiders.map(({ declaration }) => declaration).sort((a, b) => a.at - b.at);
    const message = hiddenSpellingLine([...new Set(inOrder.map(fileAndLine))], wholeWordOf(line.stem));
    report(message, { source, at: stem.at }, source.text.slice(stem.at, stem.at + stem.length));
  }
}

/**
 * The lines that take all the stems that this one matches. Undefined if some stem is left for it, or at a limit.
 * It is enough to try a foreign letter for each star: another line can match that letter only with a star of its own,
 * and so matches whatever stands in its place.
 */
function linesHiding(
  line: SpellingLine,
  spelling: Spelling,
  choices: (letters: LetterClass) => readonly string[],
  speller: Speller,
): Set<SpellingLine> | undefined {
  const hiders = new Set<SpellingLine>();
  speller.startWord();
  try {
    for (const stem of stemsFitting(line.stem, FOREIGN_LETTER, choices)) {
      const first = speller.apply(spelling, stem)?.line;
      if (!first || first === line) return undefined;
      hiders.add(first);
    }
  } catch (fault) {
    if (fault instanceof LimitReached) return undefined;
    throw fault;
  }
  return hiders;
}

/** The pattern's text with `filler` for each star, for every choice among the members of its classes. */
export function* stemsFitting(
  pattern: Pattern,
  filler: string,
  choices: (letters: LetterClass) => readonly string[],
  chosen: ReadonlyMap<number, string> = new Map(),
): Generator<string> {
  const { parts } = pattern;
  const open = parts.find((part) => part.kind === "class" && !chosen.has(part.variable));
  if (open?.kind !== "class") {
    yield parts.map((part) => (part.kind === "text" ? part.text : (chosen.get(part.variable) ?? filler))).join("");
    return;
  }
  for (const member of choices(open.letters))
    yield* stemsFitting(pattern, filler, choices, new Map(chosen).set(open.variable, member));
}

/** For each class, one member of each kind that the spelling's lines can tell apart. */
function memberChoices({ lines }: Spelling): (letters: LetterClass) => readonly string[] {
  const parts = lines.flatMap(({ stem }) => stem.parts);
  const classes = [...new Set(parts.flatMap((part) => (part.kind === "class" ? part.letters : [])))];
  const comparesMembers = lines.some(({ stem }) => {
    const variables = stem.parts.flatMap((part) => (part.kind === "class" ? part.variable : []));
    return new Set(variables).size < variables.length;
  });
  if (comparesMembers) return (letters) => letters.members();
  const isLong = (member: string): boolean => [...member].length > 1;
  const texts = [
    ...parts.flatMap((part) => (part.kind === "text" ? part.text : [])),
    ...classes.flatMap((letters) => letters.members().filter(isLong)),
  ];
  const spelledOut = new Set(texts.join(""));
  const kindOf = (member: string): string =>
    isLong(member) || spelledOut.has(member)
      ? member
      : classes.map((letters) => letters.membersAt(member, 0).length).join(" ") + FOREIGN_LETTER;
  const choices = new Map(classes.map((it) => [it, [...groupedBy(it.members(), kindOf).values()].map(([one]) => one)]));
  return (letters) => choices.get(letters) as string[];
}
