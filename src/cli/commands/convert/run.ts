/** The work of `patr convert`. */

import { basename, resolve } from "node:path";
import type { Target } from "../../../api/convert.js";
import { convertInPieces } from "../../../api/convert.js";
import * as say from "../../../messages/commands.js";
import { visible, visibleLines } from "../../../support/terminal-text.js";
import { Failure } from "../../exit.js";
import { destinationOf, refuseToOverwrite, writePieces } from "../../io/file-output.js";
import { findGrammarFiles, grammarIn, loadFiles, printDiagnostics } from "../../io/grammar-files.js";
import { requireReplaceable } from "../../io/replaceable.js";
import { stderr, stdout } from "../../io/terminal.js";
import type { GrammarOptions } from "../../options.js";

export interface ConvertOptions extends GrammarOptions {
  readonly to: Target;
  readonly output?: string;
  readonly force?: boolean;
}

function* madeVisible(pieces: Iterable<string>): Generator<string> {
  for (const piece of pieces) yield visibleLines(piece);
}

export async function convert(options: ConvertOptions): Promise<void> {
  const output = options.output === "-" ? undefined : options.output;
  const loaded = loadFiles(options);
  if (output !== undefined) {
    refuseToOverwrite(output, loaded.inputs);
    // With no grammar named, `-o my.grm` is most likely a typo for `-g my.grm`.
    if (!options.force) requireReplaceable(output, options.to, options.grammar === undefined);
  }
  const { pieces, refusals } = convertInPieces(grammarIn(loaded), options.to);
  printDiagnostics(refusals);
  if (pieces === undefined) {
    throw new Failure(say.notConverted(refusals.length));
  }
  if (output === undefined || destinationOf(output) === 1) {
    await writePieces(1, stdout.isTerminal ? madeVisible(pieces) : pieces);
    return;
  }
  await writePieces(output, pieces);
  const [lexicon] = options.to === "patr" ? findGrammarFiles({ grammar: [resolve(output)] }).lexicons : [];
  if (lexicon) stderr.line(visible(say.lexiconBesideOutput(output, basename(lexicon.path))));
}
