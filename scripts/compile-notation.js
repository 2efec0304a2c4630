// Compiles the nearley grammar of the PATR notation to a module that git ignores.
import { readFileSync, realpathSync, renameSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import nearley from "nearley";
import compile from "nearley/lib/compile.js";
import nearleyLanguage from "nearley/lib/nearley-language-bootstrapped.js";

const input = fileURLToPath(new URL("../src/notation/patr/syntax.ne", import.meta.url));
const output = input.replace(/\.ne$/, ".generated.ts");

/** A quoted terminal matches a token's type, never its text: the tokenizer knows when `is` is a mere name. */
const symbolCode = (symbol) => JSON.stringify(typeof symbol === "string" ? symbol : { type: symbol.literal });

function ruleCode({ name, symbols, postprocess }, first) {
  const starts = first.has(undefined) ? "undefined" : JSON.stringify([...first]);
  const action = postprocess.trim();
  return `    { name: "${name}", symbols: [${symbols.map(symbolCode).join(", ")}], postprocess: ${action}, starts: ${starts} },`;
}

/** The types of token that each production can start with. Undefined stands for "it can be empty". */
function firstTokens(rules) {
  const firsts = rules.map(() => new Set());
  const startsOf = ([symbol, ...rest]) => {
    if (typeof symbol !== "string") return [symbol?.literal];
    const starts = rules.flatMap(({ name }, index) => (name === symbol ? [...firsts[index]] : []));
    return starts.flatMap((type) => type ?? startsOf(rest));
  };
  const size = () => firsts.reduce((sum, types) => sum + types.size, 0);
  for (let before = -1; before < size(); ) {
    before = size();
    for (const [index, { symbols }] of rules.entries()) firsts[index] = new Set(startsOf(symbols));
  }
  return firsts;
}

export function compileNotation() {
  const parser = new nearley.Parser(nearley.Grammar.fromCompiled(nearleyLanguage));
  parser.feed(`${readFileSync(input, "utf8")}\n`);
  const { rules } = compile(parser.results[0], {});
  const firsts = firstTokens(rules);
  const code = [
    "// @ts-nocheck",
    "// Generated from syntax.ne by scripts/compile-notation.js.",
    'import type { ParserRule } from "nearley";',
    'import * as build from "./builders.js";',
    "export function syntaxRules(): (ParserRule & { starts: string[] | undefined })[] {",
    "  return [",
    ...rules.map((rule, index) => ruleCode(rule, firsts[index])),
    "  ];",
    "}",
    "",
  ];
  // Renamed into place, so that a compiler or test run in progress never sees half a file.
  const draft = `${output}.${process.pid}`;
  writeFileSync(draft, code.join("\n"));
  renameSync(draft, output);
}

if (process.argv[1] && realpathSync(process.argv[1]) === fileURLToPath(import.meta.url)) compileNotation();
