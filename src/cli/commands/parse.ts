import { type Command, InvalidArgumentError, Option } from "commander";
import { Parser } from "../../earley/parser.js";
import type { Tree } from "../../earley/tree.js";
import { isSkipped } from "../../grammar/sentence.js";
import { EXIT, type ExitCode, Failure, worse } from "../exit.js";
import { requireGrammar } from "../grammar-files.js";
import { formatOption, wholeNumber, withExamples, withSentenceOptions } from "../options.js";
import { type Answer, answerTo, type Display, type ParseOptions, parseLine, scopeOf } from "../parse-answer.js";
import { stderr, stdout } from "../terminal.js";

export function defineParse(program: Command): void {
  const command = program
    .command("parse")
    .description("parse a sentence, or each line of a file or of standard input")
    .argument("[words...]", "the sentence")
    .option("-i, --input <file>", "read sentences from this file, one a line")
    .addOption(formatOption(["text", "bracket", "json", "svg", "latex", "dot"]))
    .addOption(
      new Option("--features <nodes>", "whose features to show (default: top; all for json, none for bracket)").choices(
        ["top", "all", "none"],
      ),
    )
    .option("--show <path>", "print only the root's value at this path, such as SEM or 'head agr'", path)
    .option("--max-parses <n>", "trees to list; 0 only counts", wholeNumber(0), 10)
    .option("--standalone", "with --format latex, write a whole document");
  withSentenceOptions(command).action(async (words: string[], options: ParseOptions) => {
    process.exitCode = await parse(words, options);
  });
  withExamples(
    command,
    'patr parse "this flight serves breakfast"',
    "patr parse -g my.grm -l my.lex -i sentences.txt --format json",
    'patr parse -g sem.fcfg --show SEM "every dog barks"',
  );
}

function path(text: string): string[] {
  const labels = text.match(/[^\s<>]+/g);
  if (!labels) throw new InvalidArgumentError("Give one or more feature names.");
  return labels;
}

async function parse(words: readonly string[], options: ParseOptions): Promise<ExitCode> {
  const { format, input } = options;
  const isPicture = format === "svg" || format === "latex" || format === "dot";
  if (words.length > 0 && input !== undefined) throw new Failure("give either a sentence or --input, not both.");
  if (options.show && isPicture) throw new Failure(`--show prints text or JSON, not ${format}.`);
  if (options.standalone && format !== "latex") throw new Failure("--standalone goes with --format latex.");
  const parser = new Parser(requireGrammar(options));
  const display: Display = { columns: stdout.columns, outputStyle: stdout.style, errorStyle: stderr.style };
  const pictured: Tree[] = [];
  const warned = new Set<string>();
  let exitCode: ExitCode = EXIT.passed;

  const print = ({ output, notes, warning, exitCode: own }: Answer, place: string): void => {
    if (output) stdout.write(output);
    for (const note of notes) stderr.line(`${place}${note}`);
    if (warning && !warned.has(warning) && warned.add(warning)) stderr.line(warning);
    exitCode = worse(exitCode, own);
  };
  const answer = (line: string): Answer => {
    const { result, trees } = parseLine(parser, line, options);
    if (isPicture) pictured.push(...trees);
    return answerTo(parser, result, trees, options, display);
  };

  if (words.length > 0) print(answer(words.join(" ")), "");
  else {
    const { inputName, linesOf } = await import("../lines.js");
    if (input === undefined && process.stdin.isTTY) stderr.line("Type sentences, one a line. Ctrl-D ends.");
    let number = 0;
    for await (const lines of linesOf(input ?? "-", options.encoding)) {
      for (const line of lines) {
        number++;
        if (!isSkipped(parser.grammar.lexicon, line)) print(answer(line), `${inputName(input ?? "-")}:${number}: `);
      }
    }
  }
  if (isPicture && pictured.length > 0) {
    const { treesPicture } = await import("../../render/pictures.js");
    stdout.line(treesPicture(format, pictured, scopeOf(options), options.standalone ?? false));
  }
  return exitCode;
}
