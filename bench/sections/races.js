// Whole processes against their peers.
import { readFileSync } from "node:fs";
import { casesOf, fewIfQuick, input } from "../inputs.js";
import { nltkJob } from "../peers/nltk.js";
import { pcpatrJob } from "../peers/pcpatr.js";
import { referenceJob, swiplJob } from "../peers/swipl.js";
import { patrCommand, patrJob, race } from "../processes.js";
import { duration, size, times } from "../report.js";

const TABLE = {
  title: "Against other parsers",
  method:
    "Whole processes run in turn, loading included, with one job and no cache on disk. `patr` counts every parse and " +
    "lists none. Every run's answers are checked, on both sides. Times are medians, the ratio is the median of each " +
    "round's peer time over ours, and memory is the highest peak.",
  columns: ["Work", "Peer", "Rounds", "patr", "Memory", "Peer's time", "Peer's memory", "Ratio", "Target", "Result"],
};

/** For a peer that takes minutes, a round is one run of it against the median of three of ours. */
const SLOW = { rounds: 1, repeats: 3 };
/** Of the Alvey sentences, NLTK gets those whose number is a multiple of this. */
const NLTK_STRIDE = 20;

export const atLeast = (ratio) => ({ target: `${times(ratio)} or more`, isMet: (result) => result.ratio >= ratio });

export async function compare(bench, work, ours, peer, { target, isMet, rounds, repeats, withMemory, note }) {
  const plan = { rounds: bench.runsOr(rounds), repeats: bench.quick ? 1 : repeats, withMemory };
  const result = await race(bench, ours, peer, plan);
  const sides = [result.first, result.second].flatMap(({ seconds, megabytes }) => [duration(seconds), size(megabytes)]);
  const count = plan.repeats > 1 ? `${plan.rounds} (ours ${plan.repeats} times in each)` : plan.rounds;
  const cells = [work, peer.name, count, ...sides, times(result.ratio), target, bench.report.verdict(isMet(result))];
  bench.report.add(TABLE, cells, note ?? peer.computes);
}

function nltkRace(title, stem, ratio) {
  return (bench) => {
    const [grammar, cases] = [input(bench, `${stem}.cfg`), fewIfQuick(bench, casesOf(bench, stem))];
    const jobs = [patrJob(bench, ["-g", grammar, "--exact"], cases), nltkJob(bench, grammar, cases)];
    return compare(bench, `${title}, ${cases.length} sentences`, ...jobs, { rounds: 5, repeats: 3, ...atLeast(ratio) });
  };
}

function pcpatrRace(bench, work, stem, cases, { comment, args = [], ...settings }) {
  const [grammar, lexicon] = [input(bench, `${stem}.grm`), input(bench, `${stem}.lex`)];
  const ours = patrJob(bench, ["-g", grammar, "-l", lexicon, ...args], cases);
  return compare(bench, work, ours, pcpatrJob(bench, { grammar, lexicon, comment }, cases), settings);
}

export const RACES = {
  async "alvey-prolog"(bench) {
    const [grammar, cases] = [input(bench, "alvey.fcfg"), fewIfQuick(bench, casesOf(bench, "alvey"))];
    const jobs = [patrJob(bench, ["-g", grammar, "--exact"], cases), await swiplJob(bench, grammar, cases)];
    await compare(bench, `Alvey, ${cases.length} sentences`, ...jobs, {
      rounds: 9,
      target: "10× or more, in at most 250 MB",
      isMet: ({ ratio, first }) => ratio >= 10 && first.megabytes && first.megabytes <= 250,
    });
  },

  "alvey-nltk"(bench) {
    const [grammar, all] = [input(bench, "alvey.fcfg"), casesOf(bench, "alvey")];
    const cases = bench.all
      ? all
      : all.filter((_, index) => (index + 1) % NLTK_STRIDE === 0).slice(0, bench.quick && 1);
    const peer = nltkJob(bench, grammar, cases);
    const sampled = {
      target: `1,000× or more, on all ${all.length}`,
      isMet: () => undefined,
      note:
        `For Alvey against NLTK both sides get the same sample: every ${NLTK_STRIDE}th sentence, ${cases.length} in all. ` +
        "Loading weighs far more in it than in the whole set, and nothing is extrapolated: `--all` runs the whole set.",
    };
    const work = bench.all ? `Alvey, ${all.length} sentences` : `Alvey, a sample of ${cases.length} sentences`;
    const ours = patrJob(bench, ["-g", grammar, "--exact"], cases);
    return compare(bench, work, ours, peer, { ...SLOW, ...(bench.all ? atLeast(1000) : sampled) });
  },

  "alvey-pcpatr"(bench) {
    const cases = fewIfQuick(bench, casesOf(bench, "alvey"));
    const work = `Alvey in PATR notation, ${cases.length} sentences`;
    return pcpatrRace(bench, work, "alvey-patr", cases, { args: ["--exact"], ...SLOW, ...atLeast(80) });
  },

  paws(bench) {
    const cases = fewIfQuick(bench, casesOf(bench, "../paws/english"));
    const work = `\`paws/english\`, ${cases.length} sentences`;
    return pcpatrRace(bench, work, "../paws/english", cases, { comment: "|", rounds: 7, ...atLeast(2) });
  },

  "paws-load": (bench) =>
    pcpatrRace(bench, "`paws/english`, loading only", "../paws/english", [], {
      comment: "|",
      rounds: 7,
      ...atLeast(0.4),
    }),

  atis: nltkRace("ATIS", "atis", 40),
  commandtalk: nltkRace("CommandTalk", "commandtalk", 25),

  startup(bench) {
    const [{ sentence, count }] = casesOf(bench, "../sil/shieber1");
    const ours = {
      name: "patr",
      command: patrCommand("parse", "-g", input(bench, "../sil/shieber1.grm"), sentence),
      check(output) {
        if (!readFileSync(output, "utf8").includes(`${count} parse`))
          throw new Error(`patr did not parse "${sentence}"`);
      },
    };
    const peer = { name: "`node -e 0`", command: [process.execPath, "-e", "0"] };
    return compare(bench, "One sentence on `sil/shieber1`", ours, peer, {
      rounds: 101,
      withMemory: false,
      ...atLeast(0.5),
      note: "For one sentence, `patr` draws the tree and its features. A ratio of 0.5× is twice the time of `node -e 0`.",
    });
  },

  async translation(bench) {
    const [grammar, cases] = [input(bench, "alvey.fcfg"), fewIfQuick(bench, casesOf(bench, "alvey"))];
    const reference = referenceJob(bench, input(bench, "alvey.pl"), cases);
    const rounds = bench.runsOr(1);
    const { first, second, ratio } = await race(bench, await swiplJob(bench, grammar, cases), reference, { rounds });
    const table = {
      title: "The Prolog translation",
      method: "The translation that the benchmark writes should be no slower than the ready-made `alvey.pl`.",
      columns: ["Sentences", "Rounds", "Written here", "`alvey.pl`", "Its time over ours"],
    };
    bench.report.add(table, [cases.length, rounds, duration(first.seconds), duration(second.seconds), times(ratio)]);
  },
};
