import type { Command } from "commander";
import { withExamples, withInputOption, withSentenceOptions, withTextAsLexicon } from "../../options.js";
import type { ExploreOptions } from "./run.js";

export function defineExplore(program: Command): void {
  const command = program
    .command("explore")
    .description("write a self-contained web page for exploring the grammar")
    .argument("[words...]", "the page's first sentence")
    .requiredOption("-o, --output <file>", "the page to write, or - for standard output")
    .option("--force", "replace the file even if it is read-only or of another kind");
  withInputOption(command, "analysed text (.ana): its sentences can be chosen, and its words typed");
  withSentenceOptions(command, { showsTrees: true }).action(async (words: string[], options: ExploreOptions) => {
    const { writePage } = await import("./run.js");
    writePage(words.join(" "), withTextAsLexicon(options));
  });
  withExamples(
    command,
    'patr explore -o page.html "this flight serves breakfast"',
    "patr explore -g my.grm -l my.lex -o class.html",
  );
}
