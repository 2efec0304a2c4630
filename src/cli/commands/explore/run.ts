/** The work of `patr explore`: the built page, with the user's files put into it. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { sentencesOfLexicon } from "../../../api/analysed-text.js";
import { pageWith } from "../../../explorer/setup.js";
import { noSuchSentence } from "../../../messages/ana.js";
import { wrotePage } from "../../../messages/explorer.js";
import { visible } from "../../../support/terminal-text.js";
import { Failure } from "../../exit.js";
import { refuseToOverwrite, writeWhole } from "../../io/file-output.js";
import { DEFAULT_GRAMMAR, grammarIn, loadFiles, loadOptionsFrom, sentenceOptionsFrom } from "../../io/grammar-files.js";
import { requireReplaceable } from "../../io/replaceable.js";
import { stderr, stdout } from "../../io/terminal.js";
import type { SentenceOptions } from "../../options.js";
import { bundledNames, bundledSummary, GRAMMARS, PACKAGE_ROOT } from "../../package-files.js";
import { bundledChoice, pageFiles, readSuites, suiteBeside } from "./page-files.js";

export interface ExploreOptions extends SentenceOptions {
  readonly output: string;
  readonly force?: boolean;
  /** False for none. By default, the one beside the grammar. */
  readonly suite?: readonly string[] | false;
  readonly input?: string;
  readonly sentence?: number;
}

export function writePage(sentence: string, options: ExploreOptions): void {
  const { output, suite } = options;
  const loaded = loadFiles(options);
  const found = suite === undefined ? suiteBeside(loaded) : [];
  const suites = suite ? suite.map((path) => ({ path, name: path })) : found;
  if (output !== "-") {
    refuseToOverwrite(output, [...loaded.inputs, ...suites]);
    if (!options.force) requireReplaceable(output, "page");
  }
  grammarIn(loaded);
  const { finalPunctuation, sentence: chosen } = options;
  const text = sentencesOfLexicon(loaded.lexicons, finalPunctuation);
  if (chosen !== undefined && chosen > text.length)
    throw new Failure(noSuchSentence(text[0]?.file ?? "the input", chosen, text.length));
  const template = readFileSync(join(PACKAGE_ROOT, "dist", "explorer.html"), "utf8");
  const page = pageWith(template, {
    files: pageFiles(loaded, readSuites(suites, options)),
    ...(!options.grammar && {
      name: DEFAULT_GRAMMAR,
      summary: bundledSummary(DEFAULT_GRAMMAR),
      others: bundledNames().flatMap((name) => (name === DEFAULT_GRAMMAR ? [] : bundledChoice(name))),
    }),
    options: loadOptionsFrom(options),
    sentenceOptions: sentenceOptionsFrom(options),
    sentence,
    text: { finalPunctuation, chosen },
  });
  if (output === "-") stdout.write(page);
  else {
    writeWhole(output, page);
    // A page is made to be shared, so it must not take a file of the user's unasked and unsaid.
    const taken = found.flatMap(({ path, name }) => (path.startsWith(GRAMMARS) ? [] : name));
    stderr.line(visible(wrotePage(output, taken)));
  }
}
