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

function addRow({ report }, what, sizes, [small, large], show, law, slack = SLACK) {
  const verdict = report.verdict(large / small <= LAWS[law] * slack);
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

const SUFFIX_SLOTS = 10;
/** A run of letters that is different for each number. */
const lettersFor = (number) =>
  number.toString(20).replace(/./g, (digit) => "bcdfghjklmnpqrstvwxz"[parseInt(digit, 20)]);
const stemsOf = (count) =>
  Array.from({ length: count }, (_, index) => `\\w ${lettersFor(index)}o\n\\c L0\n\\f <num> = sg\n\n`).join("");
const suffixOf = (slot, nth) => `${"aeiuy"[nth % 5]}${lettersFor(slot * 10 + nth)}`;

/** Ten slots of nine suffixes and a zero each: 100 affix rules, and ten thousand million forms of every stem. */
function suffixing() {
  let text = `Rule S -> L${SUFFIX_SLOTS}\nLetters V are a e i o u\n`;
  for (let slot = 0; slot < SUFFIX_SLOTS; slot++) {
    for (let nth = 0; nth < 10; nth++) {
      const [name, suffix] = [nth === 0 ? 0 : `s${slot}${nth}`, suffixOf(slot, nth)];
      if (nth > 0) text += `Spelling ${name} is\n  *[V] -> *[V]'${suffix}\n  * -> *${suffix}\n`;
      text += `Rule L${slot + 1} -> L${slot}+${name}\n  <L${slot + 1} num> = <L${slot} num>\n`;
    }
  }
  return text;
}

export const GROWTH = {
  async words(bench) {
    const counts = bench.quick ? [500, 5000] : [5000, 50_000];
    const grammar = scratchFile(bench, "suffixing.grm", suffixing());
    const cases = Array.from({ length: 500 }, (_, index) => {
      const suffixes = [1, 4, 8].map((slot) => suffixOf(slot, 1 + ((index + slot) % 9)));
      return { sentence: `${lettersFor(index)}o'${suffixes.join("")}`, count: "1" };
    });
    const runs = bench.runsOr(5);
    const lexicons = counts.map((count) => scratchFile(bench, `stems${count}.lex`, stemsOf(count)));
    const affixed = [];
    for (const lexicon of lexicons)
      affixed.push(await timeParsing(bench, { grammar, lexicon, passes: 1 }, cases, runs));
    const sizes = `${counts.map(figure).join(" and ")} stems`;
    const seconds = affixed.map((run) => run.seconds);
    addRow(
      bench,
      "Parsing 500 new words of three suffixes, with 100 affix rules",
      sizes,
      seconds,
      duration,
      "constant",
    );

    const stemsAlone = scratchFile(bench, "stems.grm", "Rule S -> L0\n");
    const alone = await timeParsing(bench, { grammar: stemsAlone, lexicon: lexicons[1], passes: 1 }, [], runs);
    const loads = [alone.loadSeconds, affixed[1].loadSeconds];
    addRow(bench, `Loading ${figure(counts[1])} stems`, "0 and 100 affix rules", loads, duration, "constant", 1.2);

    // The last character is unknown, so the text is split and nothing is parsed.
    const han = scratchFile(bench, "han.cfg", "S -> W | W S\nW -> '一' | '二' | '一二' | '二一' | '一二一'\n");
    const lengths = [100, 1000];
    const splits = [];
    for (const length of lengths) {
      const text = [{ sentence: `${"一二".repeat(length / 2)} 三`, count: "0" }];
      splits.push((await timeParsing(bench, { grammar: han, passes: 301 }, text, runs)).seconds);
    }
    addRow(bench, "Splitting text without spaces", "100 and 1,000 characters", splits, duration, "linear");
  },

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
