// Typed grammars from the Grammar Matrix's regression tests, against ACE.
import { existsSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { casesOf, checkAnswers, fewIfQuick, input, Missing, onPath, sentenceFile } from "../inputs.js";
import { aceJob } from "../peers/ace.js";
import { referenceJob } from "../peers/swipl.js";
import { measure, patrCommand, patrJob, race, summary } from "../processes.js";
import { duration, size, times } from "../report.js";
import { median } from "../timing.js";

const TABLE = {
  title: "Typed grammars",
  method:
    "Whole processes run in turn, with one job and no compiled grammar on disk. `patr` runs twice: counting the " +
    "readings, and also printing the MRS of each. ACE compiles the grammar, parses, and prints each MRS. Every run's " +
    "counts are checked. Times are medians, and a ratio is the median of each round's peer time over ours.",
  columns: ["Work", "Peer", "Rounds", "Counts", "With MRSs", "Memory", "Peer's time", "Peer's memory"].concat([
    "Ratio",
    "With MRSs",
    "Target",
    "Result",
  ]),
};
const FIRST_ANSWER = {
  title: "Loading a typed grammar",
  method:
    "`patr` loads the grammar, and draws one sentence's tree, MRS and features. It runs in turn with `node -e 0`.",
  columns: ["Work", "Rounds", "patr", "`node -e 0`", "Ours over Node's", "Target", "Result"],
};

/** The grammars that take longest, each with its share of ACE's time for them all. */
const SHARES = {
  Sahaptin: 0.13,
  "wh-dev-rus": 0.27,
  "wh-apn": 0.46,
  "clausalmods-uranina": 0.1,
  "free-one-aux-max-v": 0.04,
};
/** ACE has taken 2.0 to 2.3 times as long for those five as SWI-Prolog for `alvey.pl`. */
const ACE_OVER_PROLOG = 2;
const MAX_MEGABYTES = 620;
const MAX_START_UPS = 5;

function grammarNamed(bench, name) {
  if (!bench.matrix) throw new Missing("no folder of Matrix grammars was given with --matrix");
  const folder = resolve(process.env.INIT_CWD ?? ".", bench.matrix, name);
  if (!existsSync(folder)) throw new Missing(`there is no ${name} in ${bench.matrix}`);
  const all = JSON.parse(readFileSync(join(folder, "cases.json"), "utf8"));
  const cases = fewIfQuick(bench, all).map(({ sentence, count }) => ({ sentence, count: `${count}` }));
  return { folder, cases };
}

function mrsJob(bench, folder, cases) {
  const readings = cases.reduce((sum, { count }) => sum + Number(count), 0);
  const listing = ["--format", "mrs", "--max-parses", `${readings + 1}`, "--jobs", "1"];
  return {
    name: "patr",
    command: patrCommand("parse", "-g", folder, ...listing, "-i", sentenceFile(bench, cases)),
    statuses: [0, 1],
    check(output) {
      const printed = readFileSync(output, "utf8").match(/^\[ /gm)?.length ?? 0;
      checkAnswers("patr", [{ sentence: "all the sentences", count: readings }], [printed]);
    },
  };
}

/** For each round, the measures of `counts`, `mrs` and `peer`. `peerFor` gives the peer's name, and a way to run it. */
async function run(bench, name, rounds, peerFor) {
  const { folder, cases } = grammarNamed(bench, name);
  const [counting, listing] = [patrJob(bench, ["-g", folder], cases), mrsJob(bench, folder, cases)];
  const peer = peerFor(bench, folder, cases, name);
  const runs = [];
  while (runs.length < rounds) {
    const [counts, mrs] = [await measure(bench, counting), await measure(bench, listing)];
    runs.push({ counts, mrs, peer: await peer.run(runs.length) });
  }
  return { work: `\`${name}\`, ${cases.length} sentences`, peer: peer.name, runs };
}

function ace(bench, folder, cases) {
  const job = aceJob(bench, folder, cases);
  return { name: job.name, run: () => measure(bench, job) };
}

/** Stands in for `ace`: times SWI-Prolog once for each round, and estimates from that. */
function yardstick(bench) {
  const job = referenceJob(bench, input(bench, "alvey.pl"), fewIfQuick(bench, casesOf(bench, "alvey")));
  const measured = [];
  return (_bench, _folder, _cases, name) => ({
    name: `ACE, estimated from ${job.name}`,
    async run(round) {
      measured[round] ??= await measure(bench, job);
      return { seconds: measured[round].seconds * ACE_OVER_PROLOG * SHARES[name] };
    },
  });
}

function addRow(bench, { work, peer, runs }, least) {
  const [counts, mrs, theirs] = ["counts", "mrs", "peer"].map((side) => summary(runs.map((round) => round[side])));
  const ratios = ["counts", "mrs"].map((side) => median(runs.map((it) => it.peer.seconds / it[side].seconds)));
  const megabytes = counts.megabytes && Math.max(counts.megabytes, mrs.megabytes);
  bench.report.add(TABLE, [
    ...[work, peer, runs.length, duration(counts.seconds), duration(mrs.seconds), size(megabytes)],
    ...[duration(theirs.seconds), size(theirs.megabytes), ...ratios.map(times)],
    `${times(least)} or more, in at most ${MAX_MEGABYTES} MB`,
    bench.report.verdict(ratios[0] >= least && megabytes && megabytes <= MAX_MEGABYTES),
  ]);
}

function total(measures) {
  const megabytes = measures[0].megabytes && Math.max(...measures.map((it) => it.megabytes));
  return { seconds: measures.reduce((sum, { seconds }) => sum + seconds, 0), megabytes };
}

export const TYPED = {
  async matrix(bench) {
    const peerFor = onPath("ace") ? ace : yardstick(bench);
    const results = [];
    for (const name of Object.keys(SHARES)) results.push(await run(bench, name, bench.runsOr(3), peerFor));
    for (const result of results) addRow(bench, result, 1);
    const runs = results[0].runs.map((first, round) =>
      Object.fromEntries(Object.keys(first).map((side) => [side, total(results.map((it) => it.runs[round][side]))])),
    );
    addRow(bench, { work: "The sum of these", peer: results[0].peer, runs }, 2);
  },

  async german(bench) {
    addRow(bench, await run(bench, "German", bench.runsOr(15), ace), 1);
  },

  async "german-load"(bench) {
    const { folder, cases } = grammarNamed(bench, "German");
    const [{ sentence, count }] = cases;
    const ours = {
      name: "patr",
      command: patrCommand("parse", "-g", folder, sentence),
      statuses: [0, 1],
      check(output) {
        const answer = /: (\d+) parse/.exec(readFileSync(output, "utf8"))?.[1] ?? "0";
        checkAnswers("patr", [{ sentence, count }], [answer]);
      },
    };
    const node = { name: "node", command: [process.execPath, "-e", "0"] };
    const rounds = bench.runsOr(31);
    const { first, second, ratio } = await race(bench, node, ours, { rounds, withMemory: false });
    const verdict = bench.report.verdict(ratio <= MAX_START_UPS);
    const figures = [duration(second.seconds), duration(first.seconds), times(ratio)];
    const target = `at most ${times(MAX_START_UPS)}`;
    bench.report.add(FIRST_ANSWER, ["`German`, its first sentence", rounds, ...figures, target, verdict]);
  },
};
