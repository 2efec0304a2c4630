// `patr pcpatr` on analysed text: whether memory stays flat, and whether pruning lists combinations.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { scratchFile } from "../inputs.js";
import { measure, patrCommand, summary } from "../processes.js";
import { duration, figure, size, times } from "../report.js";

const TABLE = {
  title: "Analysed text",
  method:
    "Whole processes of `patr pcpatr`, which write the pruned text and a log, each with ten parses of every sentence as XML; " +
    "the surviving analyses are checked. Memory counts as flat if ten times the sentences take at most a quarter more.",
  columns: ["Text", "Parses of a sentence", "Time", "Memory", "Compared", "Target", "Result"],
};

const CLASSES = [1, 2, 3, 4, 5, 6, 7];
/** Nouns of one class form compounds in any bracketing, and the verb picks the class. */
const GRAMMAR = `${CLASSES.map((number) => `Let c${number} be <class> = ${number}`).join("\n")}
Rule S -> NP V  <NP class> = <V class>
Rule NP -> N  <NP class> = <N class>
Rule NP -> NP_1 NP_2  <NP class> = <NP_1 class>  <NP class> = <NP_2 class>`;

function record(word, analyses, after = "") {
  const field = (partOf) => `%${analyses.length}%${analyses.map(partOf).join("%")}%`;
  const glosses = field(([category], index) => `< ${category} ${word}.${index} >`);
  return `\\a ${glosses}\n\\cat ${field(([category]) => category)}\n\\fd ${field(([, number]) => `c${number}`)}\n\\w ${word}\n${after}\n`;
}

/** Each word has 14 analyses. Two of each noun's survive, and one of the verb's. */
function sentence(length, nameOf) {
  const noun = [...CLASSES, ...CLASSES].map((number) => ["N", number]);
  const verb = [["V", 1], ...noun.slice(1)];
  const nouns = Array.from({ length: length - 1 }, (_, index) => record(nameOf(index), noun));
  return nouns.join("") + record("verb", verb, "\\n .\n");
}

function parseCount(length) {
  let catalan = 1n;
  for (let n = 0n; n < BigInt(length - 2); n++) catalan = (catalan * (4n * n + 2n)) / (n + 2n);
  return catalan * 2n ** BigInt(length - 1);
}

async function pruning(bench, sentences, length) {
  const text = Array.from({ length: sentences }, (_, number) =>
    sentence(length, (index) => `noun${(number * length + index) % 500}`),
  );
  scratchFile(bench, "text.grm", GRAMMAR);
  scratchFile(bench, "text.ana", text.join(""));
  const commands = ["log text", "load grammar text", "set tree xml", "set write-ample-parses on"];
  scratchFile(bench, "text.tak", [...commands, "file disambiguate text.ana text.and"].join("\n"));
  const check = () => {
    const output = readFileSync(join(bench.scratch, "text.and"), "utf8");
    const expected = {
      "\\fd %2%c1%c1%\n": sentences * (length - 1),
      "\\cat V\n\\fd c1\n": sentences,
      [`<Analysis count="${parseCount(length)}">`]: sentences,
    };
    for (const [part, count] of Object.entries(expected))
      if (output.split(part).length - 1 !== count) throw new Error(`the output should have ${part} ${count} times`);
  };
  const runs = [];
  while (runs.length < bench.runsOr(1))
    runs.push(await measure(bench, { name: "patr", command: patrCommand("pcpatr", "-t", "text"), check }));
  return summary(runs);
}

export const ANALYSED_TEXT = {
  async analysed(bench) {
    const { report } = bench;
    const add = (text, length, { seconds, megabytes }, ...rest) =>
      report.add(TABLE, [text, Number(parseCount(length)).toPrecision(2), duration(seconds), size(megabytes), ...rest]);
    const most = bench.quick ? 100 : 10_000;
    const [short, long] = [await pruning(bench, most / 10, 3), await pruning(bench, most, 3)];
    const growth = long.megabytes && long.megabytes / short.megabytes;
    add(`${figure(most / 10)} sentences`, 3, short, "", "", "");
    const compared = growth ? `${times(growth)} the memory` : "";
    add(`${figure(most)} sentences`, 3, long, compared, "flat", report.verdict(growth && growth <= 1.25));

    // The parser's tables are still filling at the smallest size, so a longer text shows whether memory has levelled off.
    const longer = await pruning(bench, most * 4, 3);
    const rise = longer.megabytes && longer.megabytes / long.megabytes;
    add(`${figure(most * 4)} sentences`, 3, longer, rise ? `${times(rise)} the memory` : "", "", "");

    const [half, whole] = [await pruning(bench, 1, 15), await pruning(bench, 1, 30)];
    const slowing = whole.seconds / half.seconds;
    add("15 words", 15, half, "", "", "");
    add("30 words", 30, whole, `${times(slowing)} the time`, "cubic: 8× or less", report.verdict(slowing <= 8));
  },
};
