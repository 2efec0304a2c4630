/** The work of `patr explore`: the built page, with the user's files put into it. */
import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { type PageFile, pageWith } from "../../../explorer/setup.js";
import type { Source } from "../../../messages/source.js";
import { visible } from "../../../support/terminal-text.js";
import { Failure } from "../../exit.js";
import { refuseToOverwrite, writeWhole } from "../../io/file-output.js";
import {
  findGrammarFiles,
  loadFiles,
  loadOptionsFrom,
  printDiagnostics,
  sentenceOptionsFrom,
} from "../../io/grammar-files.js";
import { requireReplaceable } from "../../io/replaceable.js";
import { stderr, stdout } from "../../io/terminal.js";
import type { SentenceOptions } from "../../options.js";
import { PACKAGE_ROOT } from "../../package-files.js";

export interface ExploreOptions extends SentenceOptions {
  readonly output: string;
  readonly force?: boolean;
}

export function writePage(sentence: string, options: ExploreOptions): void {
  const { output } = options;
  const inputs = findGrammarFiles(options);
  if (output !== "-") {
    refuseToOverwrite(output, [...inputs.grammars, ...inputs.lexicons]);
    if (!options.force) requireReplaceable(output, "page");
  }
  const { grammar, diagnostics, grammars, lexicons } = loadFiles(options);
  printDiagnostics(diagnostics);
  if (!grammar) throw new Failure("");

  const sources = [...grammars, ...lexicons];
  const files = sources.map((source): PageFile => {
    const role = grammars.includes(source) ? "grammar" : "lexicon";
    return { name: publicName(source, sources), role, text: source.text };
  });
  const template = readFileSync(join(PACKAGE_ROOT, "dist", "explorer.html"), "utf8");
  const page = pageWith(template, {
    files,
    options: loadOptionsFrom(options),
    sentenceOptions: sentenceOptionsFrom(options),
    sentence,
  });
  if (output === "-") stdout.write(page);
  else {
    writeWhole(output, page);
    stderr.line(`Wrote ${visible(output)}. Open it in a browser.`);
  }
}

/** A page may be shared, so it shows no folder names. Files with the same name are numbered. */
function publicName(source: Source, sources: readonly Source[]): string {
  const name = basename(source.name);
  const namesakes = sources.filter((other) => basename(other.name) === name);
  return namesakes.length > 1 ? `${namesakes.indexOf(source) + 1}-${name}` : name;
}
