/** The work of `patr convert`. */
import { basename, resolve } from "node:path";
import { convertGrammar } from "../render/notation/conversion.js";
import { visible } from "../render/terminal-text.js";
import type { ConvertOptions } from "./commands/convert.js";
import { Failure } from "./exit.js";
import { refuseToOverwrite, writeWhole } from "./file-output.js";
import { findGrammarFiles, loadFiles, printDiagnostics } from "./grammar-files.js";
import { requireReplaceable } from "./replaceable.js";
import { stderr, stdout } from "./terminal.js";

export function convert(options: ConvertOptions): void {
  const output = options.output === "-" ? undefined : options.output;
  const files = findGrammarFiles(options);
  if (output !== undefined) {
    refuseToOverwrite(output, [...files.grammars, ...files.lexicons]);
    // With no grammar named, `-o my.grm` is most likely a slip for `-g my.grm`.
    if (!options.force) requireReplaceable(output, options.to, options.grammar === undefined);
  }
  const { grammar, diagnostics, grammars, lexicons } = loadFiles(options);
  printDiagnostics(diagnostics);
  if (!grammar) throw new Failure("");
  const { text, refusals } = convertGrammar(grammar, [...grammars, ...lexicons], options.to);
  printDiagnostics(refusals);
  if (text === undefined) {
    const places = refusals.length === 1 ? "1 place" : `${refusals.length} places`;
    throw new Failure(`${places} cannot be converted, so nothing was written.`);
  }
  if (output === undefined) {
    stdout.write(stdout.isTerminal ? text.split("\n").map(visible).join("\n") : text);
    return;
  }
  writeWhole(output, text);
  const [lexicon] = options.to === "patr" ? findGrammarFiles({ grammar: [resolve(output)] }).lexicons : [];
  if (lexicon)
    stderr.line(
      `note: ${output} holds its own words, but ${basename(lexicon.path)} will be read with it and replace them.`,
    );
}
