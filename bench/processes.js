// Times whole processes. A job is `{ name, command, statuses?, check? }`; `check` is given the file of its output.
import { spawnSync } from "node:child_process";
import { closeSync, createReadStream, openSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { buildSync } from "esbuild";
import { checkAnswers, onPath, ROOT, scratchFile, sentenceFile } from "./inputs.js";
import { median } from "./timing.js";

const TIME = onPath("time");
const hasGnuTime = TIME !== undefined && spawnSync(TIME, ["-f", "%M", "true"]).status === 0;

/** Where it is set, Node reads a file of certificates at every start. That would hide our start-up time in Node's. */
const { NODE_EXTRA_CA_CERTS: _, ...env } = process.env;

/** Wall time, and peak resident memory where GNU time can tell it. Checking the output is not timed. */
export async function measure({ scratch }, { name, command, statuses = [0], check }, withMemory = hasGnuTime) {
  const [output, errors, usage] = ["output", "errors", "usage"].map((file) => join(scratch, file));
  const [program, ...args] = withMemory ? [TIME, "-f", "%M", "-o", usage, ...command] : command;
  const descriptors = [output, errors].map((file) => openSync(file, "w"));
  const started = performance.now();
  const { status, signal, error } = spawnSync(program, args, { cwd: scratch, env, stdio: ["ignore", ...descriptors] });
  const seconds = (performance.now() - started) / 1000;
  for (const descriptor of descriptors) closeSync(descriptor);
  // GNU time turns the signal into a status.
  if (signal === "SIGINT" || status === 130) process.exit(130);
  if (!statuses.includes(status)) {
    const said = readFileSync(errors, "utf8").trim().slice(-400).replace(/\s+/g, " ");
    throw new Error(`${name} ended with ${error?.message ?? signal ?? `status ${status}`}: ${said}`);
  }
  await check?.(output);
  const megabytes = withMemory ? Number(/(\d+)\s*$/.exec(readFileSync(usage, "utf8"))[1]) / 1024 : undefined;
  return { seconds, megabytes };
}

/** The median time and the highest peak of several runs. */
export function summary(runs) {
  const megabytes = runs[0].megabytes && Math.max(...runs.map((run) => run.megabytes));
  return { seconds: median(runs.map(({ seconds }) => seconds)), megabytes };
}

/** Runs two jobs in turn. `ratio` is the median, over the rounds, of the second's time to the first's. */
export async function race(bench, first, second, { rounds, repeats = 1, withMemory }) {
  const pairs = [];
  while (pairs.length < rounds) {
    const runs = [];
    while (runs.length < repeats) runs.push(await measure(bench, first, withMemory));
    pairs.push([summary(runs), await measure(bench, second, withMemory)]);
  }
  return {
    first: summary(pairs.map(([run]) => run)),
    second: summary(pairs.map(([, run]) => run)),
    ratio: median(pairs.map(([a, b]) => b.seconds / a.seconds)),
  };
}

export const patrCommand = (...args) => [process.execPath, join(ROOT, "bin", "patr.js"), ...args];

/** `patr parse`, counting every parse of each case and listing none. */
export function patrJob(bench, args, cases, jobs = 1) {
  const counting = ["--format", "json", "--max-parses", "0", "--jobs", `${jobs}`, "-i", sentenceFile(bench, cases)];
  return {
    name: "patr",
    command: patrCommand("parse", ...args, ...counting),
    statuses: [0, 1],
    async check(output) {
      const counts = [];
      for await (const line of createInterface(createReadStream(output))) counts.push(/"count":(\w+)/.exec(line)?.[1]);
      checkAnswers("patr", cases, counts);
    },
  };
}

/** Calls the default export of a file in `probes/`, which may use the sources, in a new process. Data goes as JSON. */
export async function probe(bench, name, request) {
  const outfile = join(bench.scratch, `${name}.cjs`);
  const contents = `import run from "./probes/${name}.js";
    console.log(JSON.stringify(run(JSON.parse(require("node:fs").readFileSync(process.argv[2], "utf8")))));`;
  buildSync({ stdin: { contents, resolveDir: join(ROOT, "bench") }, bundle: true, platform: "node", outfile });
  let answer;
  await measure(bench, {
    name: `the ${name} probe`,
    command: [process.execPath, outfile, scratchFile(bench, "request.json", JSON.stringify(request))],
    check(output) {
      answer = JSON.parse(readFileSync(output, "utf8"));
    },
  });
  return answer;
}
