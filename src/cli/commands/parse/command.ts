import { type Command, Option } from "commander";
import { splitHint, splitLine } from "../../../api/batch.js";
import { guessAdvice } from "../../../api/guesses.js";
import type { SentenceInput } from "../../../api/load.js";
import { formatRefusal, type Parse } from "../../../api/parse.js";
import * as say from "../../../messages/commands.js";
import { isPicture, PARSE_FORMATS, showsInstances } from "../../../render/formats.js";
import { treesPicture } from "../../../render/pictures.js";
import { visible } from "../../../support/terminal-text.js";
import { FirstCauses } from "../../batch/first-causes.js";
import { requireBatchGrammar } from "../../batch/job.js";
import { jobsOption, splitOption } from "../../batch/options.js";
import { EXIT, type ExitCode, Failure, worse } from "../../exit.js";
import { currentDisplay, stderr, stdout } from "../../io/terminal.js";
import {
  foldOption,
  formatOption,
  oneOf,
  showOption,
  wholeNumber,
  withExamples,
  withInputOption,
  withSentenceOptions,
} from "../../options.js";
import { runAsShortWork } from "../../v8-settings.js";
import { answerTo, type ParseAnswer, type ParseOptions, parsesToShow, scopeOf } from "./answer.js";
import { parseInput } from "./batch.js";

const TREES_BY_DEFAULT = 10;

export function defineParse(program: Command): void {
  const command = program
    .command("parse")
    .description("parse a sentence, or each line of a file or of standard input")
    .argument("[words...]", "the sentence");
  withInputOption(command, "read sentences from this file: one a line, or analysed text (.ana)")
    .addOption(formatOption(PARSE_FORMATS))
    .addOption(
      oneOf(new Option("--features <nodes>", "whose features to show (default: top; all for json, none for bracket)"), [
        "top",
        "all",
        "none",
      ]),
    )
    .addOption(showOption("print only the root's value at this path, such as SEM or 'head agr'"))
    .addOption(foldOption())
    .option("--max-parses <n>", "trees to list; 0 only counts", wholeNumber(0), TREES_BY_DEFAULT)
    .option("--no-unify", "parse with the bare phrase-structure rules")
    .option("--standalone", "with --format latex, write a whole document")
    .addOption(splitOption())
    .addOption(jobsOption());
  withSentenceOptions(command, { showsTrees: true }).action(async (words: string[], options: ParseOptions) => {
    process.exitCode = await parse(words, options);
  });
  withExamples(
    command,
    'patr parse "this flight serves breakfast"',
    "patr parse -g my.grm -l my.lex -i sentences.txt --format json",
    'patr parse -g sem.fcfg --show SEM "every dog barks"',
  );
}

async function parse(words: readonly string[], options: ParseOptions): Promise<ExitCode> {
  const { format, input } = options;
  const picture = isPicture(format) ? format : undefined;
  if (words.length > 0 && input !== undefined) throw new Failure(say.SENTENCE_AND_INPUT);
  if (options.show && (picture || format === "xml" || showsInstances(format)))
    throw new Failure(say.textOrJsonOnly("--show", format));
  if (options.standalone && format !== "latex") throw new Failure(say.STANDALONE_WITHOUT_LATEX);
  const batch = requireBatchGrammar(options);
  const { grammar } = batch;
  const refusal = formatRefusal(grammar, format);
  if (refusal) throw new Failure(refusal);
  const display = currentDisplay();
  const pictured: Parse[] = [];
  const warned = new Set<string>();
  let exitCode: ExitCode = EXIT.passed;
  let causes: FirstCauses | undefined;

  const remark = async (
    { notes, warning, exitCode: own, isRejected, hasUnknownWords }: ParseAnswer,
    line: SentenceInput,
    place: string,
  ): Promise<void> => {
    for (const note of notes) stderr.line(`${place}${note}`);
    const hint =
      options.split || own === EXIT.passed || typeof line !== "string" ? undefined : splitHint(grammar, line);
    if (hint) stderr.line(`${place}${hint}`);
    if (warning && !warned.has(warning) && warned.add(warning)) stderr.line(warning);
    exitCode = worse(exitCode, own);
    if (!stdout.isTerminal || !stderr.isTerminal) return;
    if (hasUnknownWords) for (const advice of guessAdvice(grammar, line, options)) stderr.line(visible(advice));
    if (!isRejected) return;
    // Someone who types waits for each answer anyway, so the bound on the number of causes starts again.
    if (!causes || (causes.isSpent && input === undefined && process.stdin.isTTY)) {
      causes = new FirstCauses(grammar, options, stderr.style);
    }
    for (const text of causes.linesFor(line)) stderr.line(text);
  };
  const answer = (line: SentenceInput): ParseAnswer => {
    const parses = parsesToShow(grammar, line, options);
    if (picture) pictured.push(...parses.trees);
    return answerTo(grammar, parses, options, display);
  };

  if (words.length > 0) {
    const line = words.join(" ");
    const isBrief = !options.split && options.maxParses <= TREES_BY_DEFAULT;
    for (const sentence of options.split ? splitLine(grammar, line) : [line]) {
      const answered = isBrief ? runAsShortWork(() => answer(sentence)) : answer(sentence);
      stdout.write(answered.output);
      await remark(answered, sentence, "");
    }
  } else {
    // One picture is drawn of all the trees, so they must be built on this thread.
    const read = await parseInput(batch, picture ? { ...options, jobs: 1 } : options, { display, answer, remark });
    exitCode = worse(exitCode, read);
  }
  for (const text of causes?.noteLines() ?? []) stderr.line(text);
  if (picture && pictured.length > 0) {
    stdout.line(treesPicture(picture, pictured, scopeOf(options), options.standalone ?? false));
  }
  return exitCode;
}
