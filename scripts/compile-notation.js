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

function ruleCode({ name, symbols, postprocess }) {
  const action = postprocess?.builtin ? `build.${postprocess.builtin}` : postprocess?.trim();
  return `    { name: "${name}", symbols: [${symbols.map(symbolCode).join(", ")}], postprocess: ${action} },`;
}

export function compileNotation() {
  const parser = new nearley.Parser(nearley.Grammar.fromCompiled(nearleyLanguage));
  parser.feed(`${readFileSync(input, "utf8")}\n`);
  const { rules } = compile(parser.results[0], {});
  const code = [
    "// @ts-nocheck",
    "// Generated from syntax.ne by scripts/compile-notation.js.",
    'import type { ParserRule } from "nearley";',
    'import * as build from "./builders.js";',
    "export function syntaxRules(): ParserRule[] {",
    "  return [",
    ...rules.map(ruleCode),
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
