import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { loadFiles } from "../../src/cli/io/grammar-files.js";
import { lint } from "../../src/diagnose/lint/lint.js";
import { analysisAt } from "../../src/earley/forest/analysis.js";
import { Parser } from "../../src/earley/parser.js";
import { loadSources } from "../../src/grammar/load.js";
import { inFileOrder } from "../../src/messages/diagnostics.js";
import { sourceOf } from "../../src/notation/decode.js";
import { diagnosticText } from "../../src/render/text/diagnostic.js";
import { PLAIN } from "../../src/render/text/style.js";
import { limitsFrom } from "../../src/support/limits.js";
import { Speller } from "../../src/words/speller.js";
import { caseFilesIn } from "../notation/case-files.js";
import { folderWith, patr } from "../support/command.js";
import { parse } from "../support/grammars.js";
import { check } from "../support/properties.js";
import { nltkGrammars, patrGrammars, SENTENCES } from "../support/random-grammars.js";

describe.each(caseFilesIn(new URL("cases/", import.meta.url)))("$name", ({ cases }) => {
  test("has cases", () => expect(cases).not.toEqual([]));
  test.each(cases)("$title", ({ files, options, expected }) => {
    const sources = files.map(([name, text]) => sourceOf(name, text));
    const { grammar } = loadSources(sources.slice(0, 1), sources.slice(1), options);
    const findings = inFileOrder(lint(grammar), sources).map((it) => `[${it.code}] ${diagnosticText(it, PLAIN)}`);
    expect(findings.join("\n") || "nothing").toBe(expected);
  });
});

test.each(["agreement", "english", "german", "turkish", "typed"])("is silent on the bundled %s", (name) => {
  const { grammar, diagnostics } = loadFiles({ grammar: [`grammars/${name}.grm`] });
  expect([...diagnostics, ...lint(grammar.compiled)].map((it) => diagnosticText(it, PLAIN))).toEqual([]);
});

test.each([
  ["PATR", patrGrammars({ any: 1, groups: 2, disjunction: 1, negation: 2, unions: 1, tests: 1 })],
  ["NLTK", nltkGrammars()],
])("nothing that it calls useless is part of a parse, in random %s grammars", (_, grammars) => {
  let claims = 0;
  check(30, grammars, ({ text, notation }) => {
    const limits = limitsFrom({ maxStates: 200 });
    const { grammar } = loadSources([sourceOf("random", text)], [], { notation, limits });
    fc.pre(grammar !== undefined);
    const parser = new Parser(grammar);
    // Each rule and entry has a line of its own.
    const lineOf = ({ source, at }) => source.position(at).line;
    const used = new Set();
    for (const { forest } of SENTENCES.map((sentence) => parse(parser, sentence))) {
      for (let index = 0n; forest && index < forest.root.count && index < 20n; index++) {
        for (const { entry, steps } of analysisAt(forest.root, index)) {
          const declaration = entry ? entry.declaration : steps[0].rule.declaration;
          if (declaration) used.add(lineOf(declaration));
        }
      }
    }
    const useless = lint(grammar).filter(({ message }) => /never apply|can take|can use|be finished/.test(message));
    claims += useless.length;
    expect(useless.filter((finding) => used.has(lineOf(finding))).map(({ message }) => message)).toEqual([]);
  });
  expect(claims).toBeGreaterThan(5);
});

test("it finds exactly the lines that no stem reaches, in random spellings", () => {
  const part = fc.constantFrom("*", "*", "a", "b", "[V]", "[V_1]", "[C]");
  const patterns = fc.array(fc.array(part, { minLength: 1, maxLength: 2 }), { minLength: 2, maxLength: 6 });
  const longer = (stems) => stems.flatMap((stem) => [..."abcez"].map((letter) => stem + letter));
  const stems = [1, 2, 3].flatMap((length) => Array.from({ length }).reduce(longer, [""]));
  let hidden = 0;
  check(150, patterns, (all) => {
    const lines = all.map((parts) => `  ${parts.join("")} -> ${parts.join("")}x`);
    const rest = "Letters V are a e\nLetters C are b c ab\nRule S -> A+s\nWord a: <cat> = A";
    const { grammar } = loadSources([sourceOf("g", ["Spelling s is", ...lines, rest].join("\n"))], [], {});
    const spelling = grammar.spellings.get("s");
    const speller = new Speller(grammar.logic.limits);
    const reached = new Set([...stems, "abab"].map((stem) => speller.apply(spelling, stem)?.line));
    const found = lint(grammar).flatMap(({ code, at }) => (code === "hidden-spelling-line" ? at : []));
    expect(found).toEqual(spelling.lines.flatMap((line) => (reached.has(line) ? [] : line.declaration.at)));
    hidden += found.length;
  });
  expect(hidden).toBeGreaterThan(20);
});

test("the command lists the loader's messages too, and its exit code tells the worst", () => {
  const words = "Word a: <cat> = A";
  const cwd = folderWith({
    "warning.grm": `Rule S -> A <B f> = v\n${words}`,
    "error.grm": `Rule S -> A B\n${words}`,
    "broken.grm": "Rule S -> (A",
  });
  const run = (name) => {
    const { status, stdout } = patr(["lint", "-g", `${name}.grm`, "--format", "json"], { cwd });
    return { status, ...JSON.parse(stdout) };
  };
  expect(run("warning")).toMatchObject({ status: 0, code: "absent-symbol" });
  expect(run("broken")).toMatchObject({ status: 2, severity: "error" });
  expect(run("error")).toEqual({
    status: 1,
    file: "error.grm",
    line: 1,
    column: 13,
    severity: "error",
    code: "undefined-category",
    message: 'no rule or word has the category "B"',
    hint: "Add a rule or a word for it, or take it out.",
  });
});
