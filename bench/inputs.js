// Finds grammars, sentences and programs. A case is `{ sentence, count }`, with the count in decimal digits.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));

/** Skips the section that throws it. */
export class Missing extends Error {}

/** Counted from 1. Neither NLTK nor PC-PATR reproduces the published counts of these sentences. */
const DISPUTED = new Map([["alvey", [213, 225, 229]]]);

export function input({ large }, name) {
  if (!existsSync(join(large, name))) throw new Missing(`there is no ${name} in the folder given`);
  return join(large, name);
}

export function onPath(name) {
  return (process.env.PATH ?? "")
    .split(delimiter)
    .map((folder) => join(folder, name))
    .find(existsSync);
}

export function programNamed(name) {
  if (!onPath(name)) throw new Missing(`${name} is not on the PATH`);
  return onPath(name);
}

/** From `STEM.cases.json`, or else from `STEM_sentences.txt` as NLTK publishes it. A disputed count is undefined. */
export function casesOf(bench, stem) {
  if (existsSync(join(bench.large, `${stem}.cases.json`)) || stem.includes("/")) {
    const { cases } = JSON.parse(readFileSync(input(bench, `${stem}.cases.json`), "utf8"));
    return cases.map(({ sentence, count }) => ({ sentence, count: String(count) }));
  }
  const lines = readFileSync(input(bench, `${stem}_sentences.txt`), "latin1").matchAll(/^(\d+) ?: *(.*\S)/gm);
  return [...lines].map(([, count, sentence], index) => ({
    sentence,
    count: DISPUTED.get(stem)?.includes(index + 1) ? undefined : count,
  }));
}

/** In a quick run, only the first few. */
export const fewIfQuick = ({ quick }, cases) => (quick ? cases.slice(0, 4) : cases);

export function scratchFile({ scratch }, name, text) {
  writeFileSync(join(scratch, name), text);
  return join(scratch, name);
}

export function sentenceFile(bench, cases) {
  return scratchFile(bench, `sentences-${cases.length}.txt`, cases.map(({ sentence }) => `${sentence}\n`).join(""));
}

/** Throws unless there is one right answer for each case. */
export function checkAnswers(who, cases, answers, expectedOf = (count) => count) {
  if (answers.length !== cases.length)
    throw new Error(`${who} gave ${answers.length} answers for ${cases.length} sentences`);
  for (const [index, { sentence, count }] of cases.entries()) {
    if (count !== undefined && answers[index] !== expectedOf(count)) {
      throw new Error(`${who} gave ${answers[index]}, not ${expectedOf(count)}, for "${sentence.slice(0, 200)}"`);
    }
  }
}
