// Many different sentences for the bundled `english`, with known counts.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./inputs.js";

export const ENGLISH = {
  grammar: join(ROOT, "grammars", "english.grm"),
  lexicon: join(ROOT, "lexicons", "english.lex"),
};

/** The text of the files that the main one includes, without comments. */
function partsOf(main) {
  const folder = main.replace(/\.\w+$/, "");
  const texts = readdirSync(folder).map((file) => readFileSync(join(folder, file), "utf8"));
  return texts.join("\n").replace(/;.*/g, "");
}

/**
 * For each stem, those that stand in exactly the same lists, and the same for its form in -s. A word stays as it is if
 * it might be a form of another stem, is part of an entry of several words, or is named by a constraint or a spelling.
 */
function substitutes() {
  const lists = new Map();
  const named = new Set(partsOf(ENGLISH.grammar).match(/[\w'-]+/g));
  for (const record of partsOf(ENGLISH.lexicon)
    .split(/^(?=\\w)/m)
    .slice(1)) {
    const [, marker, list, rest] = /^\\(\w+) ([^\\]*)(.*)/s.exec(record);
    const key = rest.replace(/\\g\n/, "").trim();
    for (const name of key.match(/[\w'-]+/g)) named.add(name);
    for (const word of list.trim().split(/\s*,\s*/)) {
      const isStem = /^\\c (Verb|Noun|Proper|Adjective)\b/.test(key);
      if (marker === "w" || !isStem || word.includes(" ")) for (const part of word.split(" ")) named.add(part);
      lists.set(word, `${lists.get(word) ?? ""}${key}\n`);
    }
  }
  const classes = new Map();
  const add = (key, word) => classes.set(key, [...(classes.get(key) ?? []), word]);
  for (const [word, key] of lists) {
    if (named.has(word) || /( |-|s|er|est|ed|ing)$/.test(word)) continue;
    add(key, word);
    const takesPlainS = /Verb|Countable/.test(key) && !/([xzyh]|man|wife)$/.test(word) && !lists.has(`${word}s`);
    if (takesPlainS) add(`${key}+s`, `${word}s`);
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
