// How often `why` finds the mistake. Takes sentences that parse and spoils each in one place: a word is replaced by
// another of its category, dropped, doubled, or exchanged with its neighbour. Sentences that still parse are left out.
// Usage: npm run bench:why -- CORPUS [SENTENCES] [SEED] [NAME...]
// MATRIX names the folder of a Grammar Matrix grammar. SHOW_MISSES=1 prints the misses.

import { existsSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { explain } from "../src/api/why.js";
import { loadFiles } from "../src/cli/io/grammar-files.js";
import { categoryOf, isAffixNode, outsideWords } from "../src/diagnose/why/word-nodes.js";
import { analysisAt } from "../src/earley/forest/analysis.js";
import { explanationJson } from "../src/render/json/why.js";
import { PLAIN } from "../src/render/text/style.js";
import { explanationText } from "../src/render/text/why.js";
import { Paradigm } from "../src/words/paradigm.js";

const [corpus = "", size = "100", seed = "1", ...only] = process.argv.slice(2);
const { MATRIX = "", SHOW_MISSES } = process.env;
const LONGEST = 12;
const MAX_FORMS_OF_A_STEM = 100;
/** One sentence in this many is explained again, after all the others. */
const REPEATED = 5;

const casesIn = (file) => () => {
  const data = JSON.parse(readFileSync(file, "utf8"));
  return (data.cases ?? data).map(({ sentence }) => sentence);
};
const fromCases = (name, grammar) => ({
  name,
  grammar: join(corpus, grammar),
  sentences: casesIn(join(corpus, `${name}.cases.json`)),
});
const WORKS = [
  {
    name: "english",
    grammar: "grammars/english.grm",
    sentences: () => [...readFileSync("grammars/english.suite", "utf8").matchAll(/^\d+: (.*)/gm)].map(([, it]) => it),
  },
  fromCases("nltk/german", "nltk/german.fcfg"),
  fromCases("sil/eng-ela", "sil/eng-ela.grm"),
  fromCases("paws/english", "paws/english.grm"),
  fromCases("large/alvey", "large/alvey.fcfg"),
  {
    name: "matrix",
    title: `Matrix ${basename(MATRIX)}`,
    grammar: join(MATRIX, "ace/config.tdl"),
    sentences: casesIn(join(MATRIX, "cases.json")),
  },
];

function chooser(state) {
  return (options) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return options[Math.floor((state / 2 ** 32) * options.length)];
  };
}

/** Every word of the lexicon, inflected, by category. In a grammar without categories, any word may replace any other. */
function wordsByCategory({ grammar, vocabulary }) {
  const words = new Map();
  for (const entry of grammar.lexicon.entries()) {
    for (const { text, category } of new Paradigm(vocabulary, entry).first(MAX_FORMS_OF_A_STEM)) {
      if (!text.includes(" ")) words.set(category, (words.get(category) ?? new Set()).add(text));
    }
  }
  return new Map([...words].map(([category, texts]) => [category, [...texts]]));
}

/** Each gives the spoilt words, and the kind and start of the repair that would undo the change. */
const SPOILERS = {
  replaced: (words, { start, end }, other) => [words.toSpliced(start, end - start, other), "replace", start],
  dropped: (words, { start, end }) => [words.toSpliced(start, end - start), "insert", start],
  doubled: (words, { start, end }) => [words.toSpliced(end, 0, ...words.slice(start, end)), "delete", end],
  exchanged: (words, { start, end }) => [
    words.toSpliced(start, end + 1 - start, ...words.slice(end, end + 1), ...words.slice(start, end)),
    "swap",
    start,
  ],
};

/** Distinct rejected sentences: `size` with a replaced word, and a third as many of each other kind. */
function spoilt(parser, sentences) {
  const choose = chooser(Number(seed));
  const others = wordsByCategory(parser);
  const good = sentences
    .map((line) => parser.sentence(line))
    .filter(({ tokens }) => tokens.length > 1 && tokens.length <= LONGEST)
    .map((sentence) => parser.parse(sentence))
    .filter(({ status }) => status === "parsed")
    .map(({ sentence, forest }) => ({
      words: sentence.tokens.map(({ text }) => text),
      leaves: outsideWords(analysisAt(forest.root, 0n)).filter((node) => node.entry || isAffixNode(node)),
    }));
  return Object.entries(SPOILERS).flatMap(([mistake, spoil]) => {
    const wanted = mistake === "replaced" ? Number(size) : Math.ceil(Number(size) / 3);
    const bad = new Map();
    for (let tries = 0; bad.size < wanted && tries < 30 * wanted; tries++) {
      const { words, leaves } = choose(good);
      const leaf = choose(leaves);
      const [changed, kind, at] = spoil(words, leaf.state, choose(others.get(categoryOf(leaf)) ?? [""]));
      const line = changed.join(" ");
      if (!bad.has(line) && parser.parse(parser.sentence(line), { countsOnly: true }).status === "no-parse")
        bad.set(line, { mistake, line, kind, at, original: words.join(" ") });
    }
    return [...bad.values()];
  });
}

function outcomeOf(grammar, { mistake, line, kind, at, original }) {
  const started = process.cpuUsage();
  const explanation = explain(grammar, line);
  const { user, system } = process.cpuUsage(started);
  const { causes, repairs, isCutShort } = explanation;
  const [{ span, values }] = causes;
  const has = (range) => range !== undefined && range[0] <= at && at < range[1];
  const isSource = values.some((value) => [value, ...(value.agreeing ?? [])].some((it) => has(it.span)));
  // Beside an equal word, two places give the same sentence.
  const undoes = (repair) => repair.kind === kind && (repair.span[0] === at || repair.sentence === original);
  const isRepaired = repairs.slice(0, 3).some(undoes);
  if (SHOW_MISSES && !(mistake === "replaced" ? isSource : isRepaired))
    console.error(`== ${mistake} at ${at}: ${original}\n${explanationText(explanation, PLAIN)}\n`);
  return {
    mistake,
    line,
    json: explanationJson(explanation),
    isSource,
    isNear: isSource || has(span),
    isRepaired,
    isCutShort,
    repairs: repairs.map(({ sentence }) => grammar.parse(sentence).status === "parsed"),
    milliseconds: Math.round((user + system) / 1000),
  };
}

const percent = (flags) => `${((100 * flags.filter(Boolean).length) / flags.length).toFixed(1)}%`;
const fraction = (flags) => `${flags.filter(Boolean).length}/${flags.length}`;
const row = (cells) => console.log(`| ${cells.join(" | ")} |`);
const HEADINGS = ["Grammar", "Replaced", "Near", "Source", "Dropped", "Doubled", "Exchanged", "All three"];
HEADINGS.push("Repairs parse", "Same bytes", "Cut short", "Median", "Slowest");
row(HEADINGS);
row(HEADINGS.map(() => "---"));
for (const { name, title = name, grammar: file, sentences } of WORKS) {
  if (only.length > 0 && !only.includes(name)) continue;
  if (!existsSync(file)) {
    row([title, `skipped: ${file} is missing`]);
    continue;
  }
  const { grammar } = loadFiles({ grammar: [file] });
  const outcomes = spoilt(grammar.parser, sentences()).map((one) => outcomeOf(grammar, one));
  const flags = (key, ...mistakes) => outcomes.filter((it) => mistakes.includes(it.mistake)).map((it) => it[key]);
  const repeated = outcomes.filter((_, nth) => nth % REPEATED === 0).reverse();
  const times = outcomes.map(({ milliseconds }) => milliseconds).sort((a, b) => a - b);
  const moves = ["dropped", "doubled", "exchanged"];
  row([
    title,
    flags("isNear", "replaced").length,
    percent(flags("isNear", "replaced")),
    percent(flags("isSource", "replaced")),
    ...moves.map((mistake) => fraction(flags("isRepaired", mistake))),
    percent(flags("isRepaired", ...moves)),
    fraction(outcomes.flatMap(({ repairs }) => repairs)),
    fraction(repeated.map(({ line, json }) => explanationJson(explain(grammar, line)) === json)),
    percent(outcomes.map(({ isCutShort }) => isCutShort)),
    `${times[times.length >> 1]} ms`,
    `${times.at(-1)} ms`,
  ]);
}

await import("./gaps.js");
