// Where loading is most of the work: one sentence, a FieldWorks run, and a very large lexicon.
import { readFileSync, rmSync } from "node:fs";
import { join, resolve } from "node:path";
import { input, Missing, programNamed, scratchFile } from "../inputs.js";
import { patrCommand } from "../processes.js";
import { times } from "../report.js";
import { atLeast, compare } from "./races.js";

function parsesOnce(name, command) {
  const check = (output) => {
    if (!readFileSync(output, "utf8").includes(": 1 parse")) throw new Error(`${name} did not find one parse`);
  };
  return { name, command, check };
}

const GRAMMAR = `Let sg be <head agr num> = sg
Let pl be <head agr num> = pl
Let N be <head agr per> = !3
Rule S -> N V  <N head agr> = <V head agr>  <S head> = <V head>
`;

/** Even words are nouns and odd ones verbs, and every third is plural. Each has a gloss of its own. */
function lexiconOf(bytes) {
  let text = "";
  for (let index = 0; text.length < bytes; index++)
    text += `\\w word${index}\n\\c ${"NV"[index % 2]}\n\\g gloss${index}\n\\f ${index % 3 ? "sg" : "pl"}\n\n`;
  return text;
}

export const LOADING = {
  "english-startup"(bench) {
    const ours = parsesOnce("patr", patrCommand("parse", "this flight serves breakfast"));
    const peer = { name: "`node -e 0`", command: [process.execPath, "-e", "0"] };
    return compare(bench, "One sentence on `english`", ours, peer, {
      rounds: 21,
      withMemory: false,
      ...atLeast(1 / 3),
    });
  },

  farsi(bench) {
    const folder = input(bench, "../../wanted/flex/farsi");
    for (const name of ["Invoker.grm", "Invoker.ana", "run.tak"])
      scratchFile(bench, name, readFileSync(join(folder, name)));
    let firstRecords;
    const check = () => {
      const file = join(bench.scratch, "Invoker.and");
      const lines = readFileSync(file, "latin1").match(/^(?:\\[aw] .*|<Analysis count="\d+")/gm);
      // The order of a word's analyses is free.
      const kept = lines?.map((line) => line.split("%").sort().join("%")).join("\n");
      rmSync(file);
      firstRecords ??= kept;
      if (!kept || kept !== firstRecords)
        throw new Error("the two programs keep different analyses, or count differently");
    };
    const ours = { name: "patr", command: patrCommand("pcpatr", "-t", "run.tak"), check };
    const peer = { name: "PC-PATR", command: [programNamed("pcpatr"), "-t", "run.tak"], check };
    return compare(bench, "FieldWorks' `farsi`, through `patr pcpatr`", ours, peer, {
      rounds: 7,
      ...atLeast(1),
      note: "On `farsi` both write the pruned text and a log, with XML. `patr` also searches for the cause of each failure.",
    });
  },

  "large-lexicon"(bench) {
    if (!bench.release) throw new Missing("--release is not given");
    const megabytes = bench.quick ? 0.3 : 30;
    const [grammar, lexicon] = [
      scratchFile(bench, "large.grm", GRAMMAR),
      scratchFile(bench, "large.lex", lexiconOf(megabytes * 2 ** 20)),
    ];
    const args = ["parse", "-g", grammar, "-l", lexicon, "word0 word3"];
    const release = resolve(process.env.INIT_CWD ?? ".", bench.release, "bin/patr.js");
    const jobs = [
      parsesOnce("patr", patrCommand(...args)),
      parsesOnce("The release", [process.execPath, release, ...args]),
    ];
    return compare(bench, `A lexicon of ${megabytes} MB, and one sentence`, ...jobs, {
      rounds: 1,
      target: `${times(4)} or more, in half the memory`,
      isMet: ({ ratio, first, second }) => first.megabytes && ratio >= 4 && first.megabytes <= second.megabytes / 2,
    });
  },
};
