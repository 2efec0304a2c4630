/** The work of `patr generate`. */

import { setImmediate } from "node:timers/promises";
import type { GenerateOptions } from "../../../api/generate.js";
import { generateSentences, hasGuesses } from "../../../api/generate.js";
import { Stopped } from "../../../api/parse.js";
import * as say from "../../../messages/commands.js";
import { noSentences } from "../../../messages/parsing.js";
import { quoted } from "../../../render/json/structure.js";
import { stoppedText } from "../../../render/text/result.js";
import { visible } from "../../../support/terminal-text.js";
import { EXIT, type ExitCode, Failure } from "../../exit.js";
import { requireGrammar } from "../../io/grammar-files.js";
import { stderr, stdout } from "../../io/terminal.js";
import type { GrammarOptions } from "../../options.js";

export interface GenerateFlags extends GrammarOptions, GenerateOptions {
  readonly format: "text" | "json";
}

export async function generate(options: GenerateFlags): Promise<ExitCode> {
  const { maxLength, format } = options;
  const grammar = requireGrammar(options);
  const { sentences, seed } = generateSentences(grammar, options);
  let printed = 0;
  try {
    for (const line of sentences) {
      // A file or pipe gets the words as they are, so that they can be parsed again.
      stdout.line(format === "json" ? `{"sentence":${quoted(line)}}` : stdout.isTerminal ? visible(line) : line);
      printed++;
      // A terminal's stream may hold what it is given until the event loop turns.
      if (stdout.isTerminal) await setImmediate();
    }
  } catch (stopped) {
    if (!(stopped instanceof Stopped)) throw stopped;
    stderr.line(`${stopped.rule ? "" : "patr: "}${stoppedText(stopped, stderr.style)}`);
    return EXIT.limit;
  }
  if (printed === 0) throw new Failure(noSentences(maxLength, hasGuesses(grammar)), EXIT.failed);
  if (seed !== options.seed && stderr.isTerminal) {
    stderr.line(stderr.style.dim(say.repeatSample(seed)));
  }
  return EXIT.passed;
}
