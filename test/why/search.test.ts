import { expect, test } from "vitest";
import { Budget, MeteredParser } from "../../src/diagnose/why/budget.js";
import { Explainer } from "../../src/diagnose/why/explainer.js";
import { RelaxedParser } from "../../src/diagnose/why/relaxation.js";
import { Search } from "../../src/diagnose/why/search.js";
import { Tracer } from "../../src/diagnose/why/tracer.js";
import { WordStock } from "../../src/diagnose/why/word-stock.js";
import { NO_CAUSE_FOUND } from "../../src/messages/repairs.js";
import { explanationJson } from "../../src/render/json/why.js";
import { parse, parserOf } from "../support/grammars.js";

const GRAMMAR = `
Rule S -> NP VP <NP num> = <VP num>
Rule NP -> (Det) N <Det num> = <N num> <NP num> = <N num>
Rule NP -> NP_1 PP <NP num> = <NP_1 num>
Rule VP -> V (NP) <VP num> = <V num>
Rule VP -> VP_1 PP <VP num> = <VP_1 num>
Rule PP -> P NP
Word a: <cat> = Det <num> = sg
Word two: <cat> = Det <num> = pl
Word owl: <cat> = N <num> = sg
Word owls: <cat> = N <num> = pl
Word sees: <cat> = V <num> = sg
Word see: <cat> = V <num> = pl
Word in: <cat> = P`;
const CLASSES = [["a", "two"], ["owl", "owls"], ["sees", "see"], ["in"]];
const WORDS = CLASSES.flat();

function* editsOf(words) {
  for (const [at, word] of [...words, undefined].entries()) {
    for (const other of WORDS) yield [`insert ${at} ${other}`, words.toSpliced(at, 0, other)];
    if (!word) break;
    yield [`delete ${at}`, words.toSpliced(at, 1)];
    if (at + 1 < words.length) yield [`swap ${at}`, words.toSpliced(at, 2, words[at + 1], word)];
    for (const other of CLASSES.find((all) => all.includes(word)))
      yield [`replace ${at} ${other}`, words.with(at, other)];
  }
}

test("the lattice finds just the edits that parse when each is tried by itself", () => {
  const parser = parserOf(GRAMMAR);
  const { grammar } = parser;
  const tools = {
    strict: new MeteredParser(grammar),
    relaxed: new RelaxedParser(grammar),
    stock: new WordStock(parser),
  };
  let found = 0;
  const spoilt = [...editsOf("a owl in two owls sees owls".split(" "))].filter((_, nth) => nth % 3 === 0);
  for (const [, words] of spoilt) {
    // Beside an equal word, the search makes only one of two edits that give the same sentence.
    if (words.some((word, at) => word === words[at + 1]) || parse(parser, words).status === "parsed") continue;
    const { mendings } = new Search(
      { ...tools, tracer: new Tracer(grammar) },
      parser.sentence(words),
      new Budget(1, 60),
    );
    const parsing = [...editsOf(words)].filter(([, edited]) => parse(parser, edited).status === "parsed");
    const names = mendings.map(({ edit: { kind, span, word } }) => `${kind} ${span[0]} ${word?.text ?? ""}`.trim());
    expect(names.sort(), words.join(" ")).toEqual(parsing.map(([name]) => name).sort());
    found += names.length;
  }
  expect(found).toBeGreaterThan(20);
});

const LONG = `a owl sees${" two owls in".repeat(6)} in in in a a a`;

test("with any amount of work, the answer is the same whatever was asked before", () => {
  const used = parserOf(GRAMMAR);
  const explainer = new Explainer(used);
  const answers = new Set();
  for (const effort of [0.0002, 0.0005, 0.001, 0.002, 0.005, 0.02]) {
    for (const line of ["two owl sees a owl in two owls", "a owl sees a in two owls"]) {
      const fresh = parserOf(GRAMMAR);
      const answer = explanationJson(new Explainer(fresh).explain(parse(fresh, line), { effort }));
      expect(explanationJson(explainer.explain(parse(used, line), { effort }))).toBe(answer);
      answers.add(answer);
    }
  }
  expect(answers.size).toBeGreaterThan(4);
});

test("the place where a limit falls is never blamed", () => {
  const explain = (maxStates, options) => {
    const parser = parserOf(GRAMMAR, { limits: { maxStates } });
    return new Explainer(parser).explain(parse(parser, LONG), options);
  };
  const [truth] = explain(100_000, { effort: 0.1 }).causes;
  expect(truth.message).toMatch(/^no rule can go on with "in"/);
  const limited = [200, 300, 400, 600, 1000].map((maxStates) => explain(maxStates, { effort: 0.1 }));
  const hurried = [0.0001, 0.001, 0.01].map((effort) => explain(100_000, { effort }));
  const answers = [...limited, ...hurried, explain(100_000, { seconds: 0 })].filter(({ causes }) => causes.length > 0);
  const cut = answers.filter(({ causes }) => causes[0].message !== truth.message);
  expect(cut.length).toBeGreaterThan(2);
  for (const { causes, isCutShort } of cut) expect([causes[0].message, isCutShort]).toEqual([NO_CAUSE_FOUND, true]);
});
