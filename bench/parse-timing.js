import { checkAnswers } from "./inputs.js";
import { probe, summary } from "./processes.js";
import { median } from "./timing.js";

/** Times loading and parsing from inside new processes, and checks the counts. `settings` go to `probes/parsing.js`. */
export async function timeParsing(bench, settings, cases, runCount) {
  const runs = [];
  while (runs.length < runCount) {
    runs.push(await probe(bench, "parsing", { ...settings, sentences: cases.map(({ sentence }) => sentence) }));
    checkAnswers("patr", cases, runs.at(-1).counts);
  }
  return { ...runs[0], ...summary(runs), loadSeconds: median(runs.map(({ loadSeconds }) => loadSeconds)) };
}
