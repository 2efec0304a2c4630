import type { Command } from "commander";
import { withExamples, withInputOption, withSentenceOptions, withTextAsLexicon } from "../../options.js";
import type { ExploreOptions } from "./run.js";

export function defineExplore(program: Command): void {
  const command = program
    .command("explore")
    .description("write a self-contained web page for exploring the grammar")
    .argument("[words...]", "the page's first sentence")
    .requiredOption("-o, --output <file>", "the page to write, or - for standard output")
    .option("--force", "replace the file even if it is read-only or of another kind")
    .option(
      "--suite <file>",
      "judged sentences to offer and run; repeatable (default: the grammar's .suite)",
      (path: string, earlier: string[] | false | undefined) => [...(earlier || []), path],
    )
    .option("--no-suite", "leave the grammar's suite out of the page");
  withInputOption(command, "analysed text (.ana): its sentences can be chosen, and its words typed");
  withSentenceOptions(command, { showsTrees: true }).action(async (words: string[], options: ExploreOptions) => {
    const { writePage } = await import("./run.js");
    writePage(words.join(" "), withTextAsLexicon(options));
  });
  withExamples(command, "patr explore -o class.html", "patr explore -g my.grm -l my.lex -o page.html");
}
