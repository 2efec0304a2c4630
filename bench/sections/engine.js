// What the engine's memory and techniques buy.
import { casesOf, fewIfQuick, input } from "../inputs.js";
import { timeParsing } from "../parse-timing.js";
import { probe } from "../processes.js";
import { duration, figure, size, times } from "../report.js";
import { describeVaried, ENGLISH, variedEnglish } from "../varied-english.js";

const METHOD = "Parsing alone, timed inside a new process for each run; medians, with every count checked.";
const REPEATS = {
  title: "Where structures seldom repeat",
  method: METHOD,
  columns: ["Work", "Tables", "Parsing", "For each sentence", "Memory"],
};
const TECHNIQUES = {
  title: "What each technique buys",
  method: `${METHOD} One run each, unless \`--runs\` asks for more. The names are those of \`src/earley/techniques.ts\`.`,
  columns: ["Work", "Turned off", "Parsing", "Over all on", "Memory"],
};
const COPYING = {
  title: "Against unification by full copies",
  method:
    "Both ways unify the same pairs, and their results are checked equal. Nodes are those with arcs. Full copies are " +
    "the tests' textbook unifier, which is written to be plain, so its time also reflects its objects and maps.",
  columns: ["Way", "Nodes copied", "For each pair", "Time", "Nodes over ours", "Time over ours"],
};

function alvey(bench) {
  const cases = fewIfQuick(bench, casesOf(bench, "alvey"));
  return {
    title: `Alvey, ${cases.length} sentences`,
    settings: { grammar: input(bench, "alvey.fcfg"), exact: true },
    cases,
  };
}

function english({ quick }) {
  const cases = variedEnglish(quick ? 100 : 5000);
  return {
    title: `\`english\`, ${figure(cases.length)} sentences`,
    settings: ENGLISH,
    cases,
    note: describeVaried(cases),
  };
}

const withAndWithoutTables = (workFor) => async (bench) => {
  const { title, settings, cases, note } = workFor(bench);
  for (const forgets of [false, true]) {
    const { seconds, megabytes } = await timeParsing(bench, { ...settings, forgets }, cases, bench.runsOr(3));
    const tables = forgets ? "cleared before each sentence" : "kept";
    bench.report.add(
      REPEATS,
      [title, tables, duration(seconds), duration(seconds / cases.length), size(megabytes)],
      note,
    );
  }
};

export const ENGINE = {
  forget: withAndWithoutTables(alvey),
  english: withAndWithoutTables(english),

  async techniques(bench) {
    for (const workFor of [english, alvey]) {
      const { title, settings, cases, note } = workFor(bench);
      const time = (without) => timeParsing(bench, { ...settings, without }, cases, bench.runsOr(1));
      const all = await time(undefined);
      for (const without of [undefined, ...all.techniques]) {
        const { seconds, megabytes } = without ? await time(without) : all;
        const name = without ? `\`${without}\`` : "nothing";
        bench.report.add(
          TECHNIQUES,
          [title, name, duration(seconds), times(seconds / all.seconds), size(megabytes)],
          note,
        );
      }
    }
  },

  async copying(bench) {
    const { title, settings, cases } = alvey(bench);
    const request = {
      ...settings,
      sentences: cases.map(({ sentence }) => sentence),
      most: 10_000,
      passes: bench.runsOr(5),
    };
    const { met, pairs, failures, ours, full } = await probe(bench, "copying", request);
    const note =
      `${title}: ${figure(pairs)} pairs, taken evenly from the ${figure(met)} that the quick check and the tables ` +
      `leave to be unified; ${figure(failures)} of them fail.`;
    for (const [way, { nodes, seconds }] of Object.entries({ "Quasi-destructive": ours, "Full copies": full })) {
      const ratios = [times(nodes / ours.nodes), times(seconds / ours.seconds)];
      bench.report.add(COPYING, [way, figure(nodes), figure(nodes / pairs), duration(seconds), ...ratios], note);
    }
  },
};
