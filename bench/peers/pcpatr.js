import { copyFileSync, readFileSync, rmSync } from "node:fs";
import { basename, join } from "node:path";
import { checkAnswers, programNamed, scratchFile, sentenceFile } from "../inputs.js";

/** With no cases, it only loads the files. */
export function pcpatrJob(bench, { grammar, lexicon, comment = ";" }, cases) {
  const program = programNamed("pcpatr");
  // A take file cannot name a path with spaces.
  copyFileSync(grammar, join(bench.scratch, "peer.grm"));
  copyFileSync(lexicon, join(bench.scratch, "peer.lex"));
  const commands = [
    ...(comment === ";" ? [] : [`set comment ${comment}`]),
    "load grammar peer.grm",
    "load lexicon peer.lex",
    ...["tree off", "features off", "gloss off", "failures off", "ambiguities 1"].map((setting) => `set ${setting}`),
    ...(cases.length > 0 ? [`file parse ${basename(sentenceFile(bench, cases))} peer.out`] : []),
    "exit",
  ];
  scratchFile(bench, "peer.tak", `${commands.join("\n")}\n`);
  let miscounted = 0;
  return {
    name: "PC-PATR",
    get computes() {
      return miscounted > 0
        ? `On ${basename(grammar)}, PC-PATR's count is not the expected one for ${miscounted} of ${cases.length} sentences.`
        : "PC-PATR builds every parse, with the printing of trees and features turned off.";
    },
    command: [program, "-t", "peer.tak"],
    check(output) {
      if (cases.length === 0) {
        const said = [output, join(bench.scratch, "errors")].map((file) => readFileSync(file, "latin1")).join("");
        if (!/lexicon entries loaded/.test(said)) throw new Error("PC-PATR did not load the files");
        return;
      }
      const results = join(bench.scratch, "peer.out");
      const found = readFileSync(results, "latin1").matchAll(/^(\d+) parses? found|^\*+ Not able to parse/gm);
      rmSync(results);
      const counts = Array.from(found, ([, count = "0"]) => count);
      // PC-PATR miscounts a few sentences, so it must only agree on which ones parse, and the rest is reported.
      const parses = (count) => (count === "0" ? "no parse" : "a parse");
      checkAnswers("PC-PATR", cases, counts.map(parses), parses);
      miscounted = cases.filter(({ count }, index) => count !== undefined && count !== counts[index]).length;
    },
  };
}
