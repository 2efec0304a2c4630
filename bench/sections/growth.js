// How time and memory grow when the input is ten times the size.
import { hierarchyOf, PARENTS } from "../hierarchies.js";
import { scratchFile } from "../inputs.js";
import { timeParsing } from "../parse-timing.js";
import { duration, figure, size, times } from "../report.js";

const TABLE = {
  title: "Growth at ten times the size",
  method:
    "Timed inside a new process for each run, with every count checked. Parse times are of warm code. " +
    "A target counts as met up to half as much again as its law gives.",
  columns: ["What", "Sizes", "Small", "Large", "Growth", "Target", "Result"],
};
const SLACK = 1.5;
const LAWS = { constant: 1, linear: 10, cubic: 1000 };

function addRow({ report }, what, sizes, [small, large], show, law) {
  const verdict = report.verdict(large / small <= LAWS[law] * SLACK);
  report.add(TABLE, [
    what,
    sizes,
    show(small),
    show(large),
    times(large / small),
    `${law}: ${times(LAWS[law])}`,
    verdict,
  ]);
}

/** The number of binary trees with so many leaves. */
function catalan(leaves) {
  let count = 1n;
  for (let n = 1n; n < leaves; n++) count = (count * 2n * (2n * n - 1n)) / (n + 1n);
  return count;
}

const SHAPES = [
  { what: "Ambiguous", rules: "S -> S S | 'a'", words: 20, countOf: catalan, law: "cubic" },
  { what: "Left-recursive", rules: "S -> S 'a' | 'a'", words: 1000, countOf: () => 1, law: "linear" },
  { what: "Right-recursive", rules: "S -> 'a' S | 'a'", words: 1000, countOf: () => 1, law: "linear" },
];

const AGREEMENT = "Rule S -> N V\n  <N head agr> = <V head agr>\n  <S head> = <V head>\n";

/** Nouns `n0`, `n1`, ... and verbs `v0`, `v1`, ..., which agree where their numbers are both odd or both even. */
function lexiconOf(bytes) {
  let text = "";
  for (let index = 0; text.length < bytes; index++) {
    for (const category of ["N", "V"]) {
      const word = `${category.toLowerCase()}${index}`;
      text += `\\w ${word}\n\\c ${category}\n\\g ${word}\n\\f <head agr num> = ${index % 2 ? "pl" : "sg"}\n`;
      text += `   <head agr per> = 3\n   <head pred> = ${word}\n\n`;
    }
  }
  return text;
}

export const GROWTH = {
  async length(bench) {
    for (const { what, rules, words, countOf, law } of SHAPES) {
      const grammar = scratchFile(bench, "shape.cfg", `${rules}\n`);
      const lengths = [1, 10].map((factor) => (words * factor) / (bench.quick ? 4 : 1));
      const seconds = [];
      for (const [index, length] of lengths.entries()) {
        const cases = [{ sentence: "a ".repeat(length).trim(), count: String(countOf(length)) }];
        // The code is not warm for the first dozen passes, unless one pass is as long as the cubic one.
        const passes = law === "cubic" && index > 0 ? 11 : 101;
        seconds.push((await timeParsing(bench, { grammar, passes }, cases, bench.runsOr(3))).seconds);
      }
      const title = `${what}, \`${rules.replace("|", "\\|")}\``;
      addRow(bench, title, `${lengths.map(figure).join(" and ")} words`, seconds, duration, law);
    }
  },

  async types(bench) {
    const counts = bench.quick ? [100, 1000] : [1000, 10_000];
    for (const shape of Object.keys(PARENTS)) {
      for (const hasConstraints of [false, true]) {
        const seconds = [];
        for (const count of counts) {
          const grammar = scratchFile(bench, "types.grm", hierarchyOf(shape, count, hasConstraints));
          const run = await timeParsing(
            bench,
            { grammar, passes: 1 },
            [{ sentence: "a", count: "1" }],
            bench.runsOr(3),
          );
          seconds.push(run.loadSeconds);
        }
        const title = `Loading a ${shape} hierarchy ${hasConstraints ? "with" : "without"} constraints`;
        addRow(bench, title, `${counts.map(figure).join(" and ")} types`, seconds, duration, "linear");
      }
    }
  },

  async lexicon(bench) {
    const grammar = scratchFile(bench, "agreement.grm", AGREEMENT);
    const megabytes = bench.quick ? [0.04, 0.4] : [0.4, 4];
    const cases = Array.from({ length: 2000 }, (_, index) => {
      const [noun, verb] = [index % 100, Math.floor(index / 100)];
      return { sentence: `n${noun} v${verb}`, count: noun % 2 === verb % 2 ? "1" : "0" };
    });
    const time = (bytes, some, passes) => {
      const lexicon = scratchFile(bench, "agreement.lex", lexiconOf(bytes));
      return timeParsing(bench, { grammar, lexicon, passes }, some, bench.runsOr(3));
    };
    const bare = await time(1, [], 1);
    const [loads, parses] = [[], []];
    for (const amount of megabytes) {
      loads.push(await time(amount * 2 ** 20, [], 1));
      parses.push(await time(amount * 2 ** 20, cases, 21));
    }
    const sizes = `${megabytes.join(" and ")} MB of lexicon`;
    addRow(
      bench,
      "Parsing the same 2,000 sentences",
      sizes,
      parses.map((run) => run.seconds),
      duration,
      "constant",
    );
    addRow(
      bench,
      "Loading",
      sizes,
      loads.map((run) => run.loadSeconds),
      duration,
      "linear",
    );
    const memory = loads.map((run) => run.megabytes - bare.megabytes);
    addRow(
      bench,
      `Peak memory in loading, beyond the ${size(bare.megabytes)} for two words`,
      sizes,
      memory,
      size,
      "linear",
    );
  },
};
