// A million sentences: whether memory stays flat, and what a second job gains.
import { measure, patrJob, race, summary } from "../processes.js";
import { duration, figure, size, times } from "../report.js";
import { describeVaried, variedEnglish } from "../varied-english.js";

const TABLE = {
  title: "A long batch on `english`",
  method:
    "Whole processes of `patr parse`, which write a line of JSON for each sentence to a file; every count is checked. " +
    "Memory counts as flat if ten times the sentences take at most a quarter more.",
  columns: ["Sentences", "Jobs", "Time", "Sentences a second", "Memory", "Compared", "Target", "Result"],
};

export const BATCH = {
  async million(bench) {
    const { report } = bench;
    const cases = variedEnglish(bench.quick ? 5000 : 1_000_000);
    const tenth = cases.slice(0, cases.length / 10);
    const job = (some, jobs) => patrJob(bench, ["-g", "english"], some, jobs);
    const rounds = bench.runsOr(1);
    const runs = [];
    while (runs.length < rounds) runs.push(await measure(bench, job(tenth, 1)));
    const short = summary(runs);
    const { first: two, second: one, ratio } = await race(bench, job(cases, 2), job(cases, 1), { rounds });

    const note = describeVaried(cases);
    const add = ({ length }, jobs, { seconds, megabytes }, ...rest) =>
      report.add(
        TABLE,
        [figure(length), jobs, duration(seconds), figure(length / seconds), size(megabytes), ...rest],
        note,
      );
    const growth = one.megabytes && one.megabytes / short.megabytes;
    add(tenth, 1, short, "", "", "");
    add(cases, 1, one, growth ? `${times(growth)} the memory` : "", "flat", report.verdict(growth && growth <= 1.25));
    add(cases, 2, two, `${times(ratio)} as fast`, "1.6× or more", report.verdict(ratio >= 1.6));
  },
};
