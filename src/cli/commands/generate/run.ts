/** The work of `patr generate`. */
import { setImmediate } from "node:timers/promises";
import { Stopped } from "../../../earley/stopped.js";
import { listSentences } from "../../../generate/listing.js";
import { sampleSentences } from "../../../generate/sampling.js";
import { noSentences } from "../../../messages/parsing.js";
import { quoted } from "../../../render/json/structure.js";
import { stoppedText } from "../../../render/text/result.js";
import { visible } from "../../../support/terminal-text.js";
import { EXIT, type ExitCode, Failure } from "../../exit.js";
import { requireGrammar } from "../../io/grammar-files.js";
import { stderr, stdout } from "../../io/terminal.js";
import type { GenerateOptions } from "./command.js";

const DEFAULT_NUMBER = 10;
const SEEDS = 100_000;

export async function generate(options: GenerateOptions): Promise<ExitCode> {
  const { maxLength, format } = options;
  const { parser } = requireGrammar(options);
  const isListing = maxLength !== undefined && options.number === undefined && options.seed === undefined;
  const { number = isListing ? Infinity : DEFAULT_NUMBER, seed = Math.floor(Math.random() * SEEDS) } = options;
  let printed = 0;
  try {
    for (const line of isListing ? listSentences(parser, maxLength) : sampleSentences(parser, seed, maxLength)) {
      // A file or pipe gets the words as they are, so that they can be parsed again.
      stdout.line(format === "json" ? `{"sentence":${quoted(line)}}` : stdout.isTerminal ? visible(line) : line);
      if (++printed === number) break;
      // A terminal's stream may hold what it is given until the event loop turns.
      if (stdout.isTerminal) await setImmediate();
    }
  } catch (stopped) {
    if (!(stopped instanceof Stopped)) throw stopped;
    stderr.line(`${stopped.rule ? "" : "patr: "}${stoppedText(stopped, stderr.style)}`);
    return EXIT.limit;
  }
  if (printed === 0) throw new Failure(noSentences(maxLength), EXIT.failed);
  if (!isListing && options.seed === undefined && stderr.isTerminal) {
    stderr.line(stderr.style.dim(`--seed ${seed} gives this sample again.`));
  }
  return EXIT.passed;
}
