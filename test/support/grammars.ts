import { Parser } from "../../src/earley/parser.js";
import { loadSources } from "../../src/grammar/load.js";
import { sourceOf } from "../../src/notation/decode.js";
import { diagnosticText } from "../../src/render/text/diagnostic.js";
import { PLAIN } from "../../src/render/text/style.js";
import { limitsFrom } from "../../src/support/limits.js";

/** Compiles a grammar given as text, and throws its messages if it has an error. */
export function grammarOf(text, { lexicon = undefined, name = "test.grm", limits = {}, ...options } = {}) {
  const lexicons = lexicon === undefined ? [] : [sourceOf("test.lex", lexicon)];
  const loaded = loadSources([sourceOf(name, text)], lexicons, { ...options, limits: limitsFrom(limits) });
  if (!loaded.grammar) throw new Error(loaded.diagnostics.map((it) => diagnosticText(it, PLAIN)).join("\n"));
  return loaded.grammar;
}

export function parserOf(text, options = {}) {
  return new Parser(grammarOf(text, options));
}

export function parse(parser, line) {
  return parser.parse(parser.sentence(line));
}
