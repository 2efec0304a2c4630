// How often `why` points at the right word. Takes sentences that parse, swaps one word for another of its category so
// that they do not, and looks for the swapped word in the first cause.
// Usage: npm run bench:why -- CORPUS [SWAPS] [SEED] [NAME...]

import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { loadFiles } from "../src/cli/io/grammar-files.js";
import { Explainer } from "../src/diagnose/why/explainer.js";
import { categoryOf, isAffixNode, outsideWords } from "../src/diagnose/why/word-nodes.js";
import { WordStock } from "../src/diagnose/why/word-stock.js";
import { analysisAt } from "../src/earley/forest/analysis.js";
import { PLAIN } from "../src/render/text/style.js";
import { explanationText } from "../src/render/text/why.js";

const [corpus = "", swaps = "200", seed = "1", ...only] = process.argv.slice(2);
const LONGEST = 12;

const fromCases = (name, grammar) => ({
  name,
  grammar: join(corpus, grammar),
  sentences: () =>
    JSON.parse(readFileSync(join(corpus, `${name}.cases.json`), "utf8")).cases.map(({ sentence }) => sentence),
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
];

function chooser(state) {
  return (options) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return options[Math.floor((state / 2 ** 32) * options.length)];
  };
}

/** Distinct rejected sentences, each with the index of its swapped word. */
function swapped(parser, sentences) {
  const choose = chooser(Number(seed));
  const stock = new WordStock(parser);
  const wordsOf = (category) => [
    ...new Set(stock.wordsOf(category).flatMap(({ text }) => (text.includes(" ") ? [] : text))),
  ];
  const good = sentences
    .map((line) => parser.parse(parser.sentence(line)))
    .filter(({ status, sentence }) => status === "parsed" && sentence.tokens.length <= LONGEST)
    .map(({ sentence, forest }) => ({
      sentence,
      leaves: outsideWords(analysisAt(forest.root, 0n)).filter((node) => node.entry?.declaration || isAffixNode(node)),
    }));
  const bad = new Map();
  for (let tries = 0; bad.size < Number(swaps) && tries < 100 * Number(swaps); tries++) {
    const { sentence, leaves } = choose(good);
    const leaf = choose(leaves);
    const { state } = leaf;
    const words = sentence.tokens.map(({ text }) => text);
    words.splice(state.start, state.end - state.start, choose(wordsOf(categoryOf(leaf))) ?? words[state.start]);
    const line = words.join(" ");
    if (!bad.has(line) && parser.parse(parser.sentence(line)).status === "no-parse") bad.set(line, state.start);
  }
  return bad;
}

console.log("| Grammar | Swaps | Source or inside the span | Source | Cut short | Median | Slowest |");
console.log("|---|---|---|---|---|---|---|");
for (const { name, grammar, sentences } of WORKS.filter((work) => only.length === 0 || only.includes(work.name))) {
  if (!existsSync(grammar)) {
    console.log(`| ${name} | skipped: ${grammar} is missing | | | | | |`);
    continue;
  }
  const { parser } = loadFiles({ grammar: [grammar] }).grammar;
  const explainer = new Explainer(parser);
  const outcomes = [...swapped(parser, sentences())].map(([line, index]) => {
    const started = performance.now();
    const explanation = explainer.explain(parser.parse(parser.sentence(line)));
    const [{ span, values }] = explanation.causes;
    const has = (range) => range !== undefined && range[0] <= index && index < range[1];
    const isSource = values.some((value) => [value, ...(value.agreeing ?? [])].some((it) => has(it.span)));
    const milliseconds = performance.now() - started;
    if (!isSource && process.env.SHOW_MISSES)
      console.error(`word ${index + 1}:\n${explanationText(explanation, PLAIN)}\n`);
    return { isSource, isNear: isSource || has(span), isCutShort: explanation.isCutShort, milliseconds };
  });
  const share = (key) => `${((100 * outcomes.filter((outcome) => outcome[key]).length) / outcomes.length).toFixed(1)}%`;
  const times = outcomes.map(({ milliseconds }) => Math.round(milliseconds)).sort((a, b) => a - b);
  const cells = [name, outcomes.length, share("isNear"), share("isSource"), share("isCutShort")];
  console.log(`| ${cells.join(" | ")} | ${times[times.length >> 1]} ms | ${times.at(-1)} ms |`);
}

await import("./gaps.js");
