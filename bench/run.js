// The benchmark: `npm run bench -- DIR`. Tables go to standard output as Markdown, and progress to standard error.
import { mkdtempSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { InvalidArgumentError, program } from "commander";
import { Missing } from "./inputs.js";
import { hardware, Report } from "./report.js";
import { ANALYSED_TEXT } from "./sections/analysed-text.js";
import { BATCH } from "./sections/batch.js";
import { ENGINE } from "./sections/engine.js";
import { GROWTH } from "./sections/growth.js";
import { LOADING } from "./sections/loading.js";
import { RACES } from "./sections/races.js";
import { TYPED } from "./sections/typed.js";

const SECTIONS = new Map(
  Object.entries({ ...RACES, ...LOADING, ...TYPED, ...ENGINE, ...GROWTH, ...BATCH, ...ANALYSED_TEXT }),
);
const NAMES = [...SECTIONS.keys()];

function sectionNames(text) {
  const unknown = text.split(",").find((name) => !SECTIONS.has(name));
  if (unknown !== undefined)
    throw new InvalidArgumentError(`There is no "${unknown}". Choose from ${NAMES.join(", ")}.`);
  return text.split(",");
}

function runCount(text) {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError("Give a whole number, 1 or more.");
  return Number(text);
}

program
  .name("npm run bench --")
  .argument("<dir>", "the folder of the large grammars; paws/ and sil/ are looked for beside it")
  .option("--only <names>", `sections, with commas between: ${NAMES.join(", ")}`, sectionNames)
  .option("--runs <n>", "runs to take the median of (default: each section's own; 1 for the slow ones)", runCount)
  .option("--matrix <dir>", "a folder of unpacked Grammar Matrix grammars, each with its cases.json")
  .option("--release <dir>", "a built checkout of an earlier release, to race on a large lexicon")
  .option("--all", "give NLTK all the Alvey sentences, which takes it about 25 minutes")
  .option("--quick", "small samples and one run: shows that the benchmark works, and proves no target")
  .parse();

const options = program.opts();
const large = resolve(process.env.INIT_CWD ?? ".", program.args[0]);
if (!statSync(large, { throwIfNoEntry: false })?.isDirectory()) program.error(`error: ${large} is not a folder`);
if (options.all && options.quick) program.error("error: give either --all or --quick");

const scratch = mkdtempSync(join(tmpdir(), "patr-bench-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));
process.on("SIGINT", () => process.exit(130));

const report = new Report(options.quick);
const bench = { ...options, large, scratch, report, runsOr: (usual) => options.runs ?? (options.quick ? 1 : usual) };
const machine = hardware();
for (const name of options.only ?? NAMES) {
  const started = performance.now();
  process.stderr.write(`${name}: `);
  let outcome = "done";
  try {
    await SECTIONS.get(name)(bench);
  } catch (fault) {
    outcome = fault instanceof Missing ? "skipped" : "FAILED";
    report.omissions.push(`\`${name}\` ${outcome}: ${fault.message}`);
    if (!(fault instanceof Missing)) process.exitCode = 1;
  }
  process.stderr.write(`${outcome} after ${((performance.now() - started) / 1000).toFixed(0)} s\n`);
}
console.log(report.text(machine));
