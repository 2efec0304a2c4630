import fc from "fast-check";
import { expect, test } from "vitest";
import { Parser } from "../../src/earley/parser.js";
import { Stopped } from "../../src/earley/stopped.js";
import { loadSources } from "../../src/grammar/load.js";
import { sourceOf } from "../../src/notation/decode.js";
import { bracketText } from "../../src/render/text/bracket.js";
import { limitsFrom } from "../../src/support/limits.js";
import { caseFilesIn } from "../notation/case-files.js";
import { arrayOf } from "../support/descriptions.js";
import { parse } from "../support/grammars.js";
import { check } from "../support/properties.js";

const PIECE = /<[^<>\n]*>|[\w?@!^$']+|->|<=|==|\s+|./gs;
const limits = limitsFrom({ maxStates: 300, maxExpansions: 200, maxReductions: 200, maxNesting: 20, timeout: 20 });
const STRAYS = "<S> <A> <X> X cat [] ~x ~[] !x {} {x[]} $1 ~$1 ?n <cat> = <= == ( ) / Rule Word".split(" ");

const samples = caseFilesIn(new URL("cases/", import.meta.url))
  .flatMap(({ cases }) => cases)
  .filter(({ title, files }) => files.length > 0 && !title.startsWith("twenty"))
  .map(({ files, expected }) => ({
    files,
    sentences: [...expected.matchAll(/^(?:\w+:|> (?:trees|top|all)) (.*)/gm)].map(([, words]) => words).slice(0, 3),
  }));

/** Most edits swap a piece for another of its sort, so that the text often still reads and the compiler is reached. */
function edited(text, edits) {
  const pieces = text.match(PIECE);
  const sortOf = (piece) => (/^<.+>$/.test(piece) ? "path" : /\w/.test(piece) ? "name" : "mark");
  for (const [kind, where, which] of edits) {
    const at = where % pieces.length;
    const alike = pieces.filter((piece) => sortOf(piece) === sortOf(pieces[at]));
    const shortened = pieces[at].replace(/ \w+>$/, ">");
    pieces[at] = ["", STRAYS[which % STRAYS.length], shortened][kind] ?? alike[which % alike.length];
  }
  return pieces.join("");
}

const mutants = fc
  .tuple(fc.constantFrom(...samples), arrayOf(fc.tuple(fc.nat(6), fc.nat(999), fc.nat(999)), 1, 4))
  .map(([{ files, sentences }, edits]) => ({
    sentences,
    files: files.map(([name, text]) => [name, edited(text, edits)]),
  }));

test("any text gives located errors, or a grammar that parses and lists its trees", () => {
  const seen = { refused: 0, parsed: 0 };
  check(250, mutants, ({ files, sentences }) => {
    const [main, ...lexicons] = files.map(([name, text]) => sourceOf(name, text));
    const { grammar, diagnostics } = loadSources([main], lexicons, { limits });
    for (const { source, at } of diagnostics) expect(at >= 0 && at <= source.text.length).toBe(true);
    expect(diagnostics.some(({ severity }) => severity === "error")).toBe(grammar === undefined);
    if (!grammar) seen.refused++;
    const parser = grammar && new Parser(grammar);
    for (const sentence of parser ? sentences : []) {
      const { status, stopped, trees } = parse(parser, sentence);
      expect(stopped?.message ?? "").not.toContain("seconds");
      try {
        expect([...trees(2)].map((tree) => bracketText(tree, "all")).length > 0).toBe(status === "parsed");
      } catch (fault) {
        if (!(fault instanceof Stopped)) throw fault;
      }
      if (status === "parsed") seen.parsed++;
    }
  });
  expect(Math.min(seen.refused, seen.parsed)).toBeGreaterThan(50);
});
