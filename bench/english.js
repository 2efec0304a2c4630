// The scores of the bundled `english` that docs/english.md gives.
// Usage: node bench/english.js FOLDER [FIRST LAST]
// FOLDER holds BLiMP's files (*.jsonl), CoLA's (*.tsv), or both. FIRST and LAST choose the pairs of each BLiMP file.
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./inputs.js";
import { median } from "./timing.js";

const [folder, first = 1, last = Infinity] = process.argv.slice(2);
if (!folder) {
  console.error("Usage: node bench/english.js FOLDER [FIRST LAST]");
  process.exit(2);
}

const filesEnding = (suffix) => readdirSync(folder).filter((file) => file.endsWith(suffix));
const linesOf = (file) => readFileSync(join(folder, file), "utf8").split(/\r?\n/).filter(Boolean);
const share = (flags) => `${((100 * flags.filter(Boolean).length) / flags.length).toFixed(1)}%`.padStart(6);

/** The number of parses of each sentence, from one process with one job. */
function countsOf(sentences) {
  const command = [
    join(ROOT, "bin", "patr.js"),
    "parse",
    "-g",
    "english",
    "-j",
    "1",
    "-f",
    "json",
    "--max-parses",
    "0",
  ];
  const start = performance.now();
  const run = spawnSync(process.execPath, command, {
    input: sentences.join("\n"),
    encoding: "utf8",
    maxBuffer: 2 ** 30,
  });
  const each = (performance.now() - start) / sentences.length;
  const results = run.stdout.split("\n").filter(Boolean);
  if (results.length !== sentences.length) throw new Error(`patr answered ${results.length} sentences: ${run.stderr}`);
  console.log(`${sentences.length} sentences, ${each.toFixed(2)} ms each, loading included`);
  return results.map((line) => Number(JSON.parse(line).count));
}

function scoreBlimp(pairs) {
  const counts = countsOf(pairs.flatMap((pair) => [pair.sentence_good, pair.sentence_bad]));
  const isRight = pairs.map((_, index) => counts[2 * index] > 0 && counts[2 * index + 1] === 0);
  for (const term of [...new Set(pairs.map((pair) => pair.linguistics_term))].sort())
    console.log(`${share(isRight.filter((_, index) => pairs[index].linguistics_term === term))}  ${term}`);
  console.log(`${share(isRight)}  all ${pairs.length} pairs`);
  console.log(`Parses of the median good sentence: ${median(counts.filter((_, index) => index % 2 === 0))}\n`);
}

function scoreCola(file) {
  const rows = linesOf(file).map((line) => line.split("\t"));
  const counts = countsOf(rows.map(([, , , sentence]) => sentence));
  for (const [label, name] of [
    ["1", "good"],
    ["0", "bad"],
  ]) {
    const parsed = counts.filter((_, index) => rows[index][1] === label).map((count) => count > 0);
    console.log(`${share(parsed)}  of the ${parsed.length} ${name} sentences of ${file} parse`);
  }
}

const pairs = filesEnding(".jsonl").flatMap((file) => linesOf(file).slice(first - 1, Number(last)));
const tables = filesEnding(".tsv");
if (pairs.length + tables.length === 0) throw new Error(`${folder} holds no .jsonl or .tsv file`);
if (pairs.length > 0) scoreBlimp(pairs.map((line) => JSON.parse(line)));
for (const file of tables) scoreCola(file);
