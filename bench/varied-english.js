// Many different sentences for the bundled `english`, with known counts.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./inputs.js";

export const ENGLISH = {
  grammar: join(ROOT, "grammars", "english.grm"),
  lexicon: join(ROOT, "lexicons", "english.lex"),
};

const withoutComments = (file) => readFileSync(file, "utf8").replace(/;.*/g, "");

/**
 * For each word, those whose records differ from its own in nothing but the word and the gloss. A word stays as it is
 * if it is part of an entry of several, or if a constraint names it or its gloss, as one does to ask for "for".
 */
function substitutes() {
  const records = new Map();
  const named = new Set(withoutComments(ENGLISH.grammar).match(/[\w'-]+/g));
  for (const record of withoutComments(ENGLISH.lexicon).split(/^\\w /m).slice(1)) {
    const [word, ...fields] = record.trim().split("\n");
    const gloss = fields.find((field) => field.startsWith("\\g"));
    const rest = fields.filter((field) => field !== gloss).join(" ");
    for (const name of `${word.includes(" ") ? word : ""} ${rest}`.match(/[\w'-]+/g)) named.add(name);
    const { key = "", names = [word] } = records.get(word) ?? {};
    records.set(word, { key: `${key}${rest}\n`, names: [...names, gloss?.slice(2).trim()] });
  }
  const classes = new Map();
  for (const [word, { key, names }] of records) {
    if (!word.includes(" ") && !names.some((name) => named.has(name)))
      classes.set(key, [...(classes.get(key) ?? []), word]);
  }
  return new Map([...classes.values()].flatMap((words) => words.map((word) => [word, words])));
}

/** The grammar's suite over and over, each word replaced at random by a substitute, which keeps the count. */
export function variedEnglish(number) {
  const suite = readFileSync(join(ROOT, "grammars", "english.suite"), "utf8");
  const models = [...suite.matchAll(/^(?:(\d+) ?:|\*) *(.+)/gm)].map(([, count = "0", line]) => [
    count,
    line.split(" "),
  ]);
  const choices = substitutes();
  let seed = 1;
  const pick = (words) => {
    seed = (seed * 48271) % (2 ** 31 - 1);
    return words[seed % words.length];
  };
  return Array.from({ length: number }, (_, index) => {
    const [count, words] = models[index % models.length];
    return { sentence: words.map((word) => pick(choices.get(word) ?? [word])).join(" "), count };
  });
}

export function describeVaried(cases) {
  const distinct = new Set(cases.map(({ sentence }) => sentence)).size;
  return `The ${cases.length.toLocaleString("en")} sentences for \`english\` (${distinct.toLocaleString("en")} distinct) are its suite, good and bad, with words swapped at random for others that have the same features.`;
}
