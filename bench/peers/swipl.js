import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { checkAnswers, programNamed, scratchFile } from "../inputs.js";
import { probe } from "../processes.js";
import { prologAtom } from "./prolog-atom.js";

const factsFor = (cases) => cases.map(({ sentence }) => `s([${sentence.split(" ").map(prologAtom)}]).\n`).join("");
const recognition = (count) => (count === "0" ? "no" : "yes");

function job(bench, file, text, check) {
  const program = programNamed("swipl");
  const version = /\d+(?:\.\d+)+/.exec(spawnSync(program, ["--version"], { encoding: "utf8" }).stdout)?.[0];
  return {
    name: `SWI-Prolog ${version}`,
    computes: "SWI-Prolog runs a tabled translation of the grammar, and only says whether each sentence parses.",
    command: [program, "-g", "main", "-t", "halt", scratchFile(bench, file, text)],
    check: (output) => check(readFileSync(output, "utf8")),
  };
}

export async function swiplJob(bench, grammar, cases) {
  const text = (await probe(bench, "prolog", { grammar })) + factsFor(cases);
  const check = (output) => checkAnswers("SWI-Prolog", cases, output.match(/\w+/g) ?? [], recognition);
  return job(bench, "translation.pl", text, check);
}

/** A ready-made translation that holds its sentences as `s/1` and prints how many of them parse. */
export function referenceJob(bench, file, cases) {
  const text = readFileSync(file, "utf8").replace(/^s\(.*\n/gm, "") + factsFor(cases);
  const parsed = cases.filter(({ count }) => count !== "0").length;
  return job(bench, "reference.pl", text, (output) => {
    if (Number.parseInt(output, 10) !== parsed) throw new Error(`${file} printed ${output.trim()}, not ${parsed}`);
  });
}
