/** Input far beyond the ordinary gets its answer, or a refusal that names the limit and its flag. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { closeSync, existsSync, openSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { LineDecoder } from "../src/notation/decode.js";
import { BIN, folderWith, patr } from "./support/command.js";
import { run } from "./support/in-process.js";

const each = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join(" ");
const nested = (depth, open, core, close) => open.repeat(depth) + core + close.repeat(depth);
const withWord = (body, templates = "") => `Rule S -> A\n${templates}\nWord a: <cat> = A ${body}.\n`;
const using = (grammar, command, ...args) => run([command, "-g", "g", ...args], { g: grammar });

const WORDS = "\nWord a: <cat> = A.\nWord b: <cat> = B.\n";
const RIGHT_BRANCHING = `Rule S -> A S\nRule S -> B${WORDS}`;
const FORMATS = ["text", "bracket", "json", "svg", "latex", "dot"];

function expectRefusal({ status, stdout, stderr }, exitCode, limit, flag) {
  expect(stdout + stderr).toContain(`goes past the limit of ${limit}`);
  expect(stdout + stderr).toContain(`raise the limit with ${flag}.`);
  expect(stderr.length).toBeLessThan(1000);
  expect(status).toBe(exitCode);
}

describe("a file", () => {
  const NESTING = ["200 levels of nesting", "--max-nesting"];
  const EXPANSIONS = ["10000 expansions", "--max-expansions"];

  test.each([
    ["a matrix 200,000 deep", withWord(nested(200_000, "[f:", "x", "]")), NESTING],
    ["an NLTK matrix 200,000 deep", `S${nested(200_000, "[f=", "x", "]")} -> 'a'`, NESTING],
    ["a deep term", `S[SEM=<${nested(20_000, "fn(", "x", ")")}>] -> 'a'`, NESTING],
    ["a long path", withWord(`<${"f ".repeat(20_000)}> = x`), NESTING],
    ["a deep right side", `Rule S -> ${nested(20_000, "(", "A", ")")}`, NESTING],
    [
      "a long chain of templates",
      withWord("t0", `${each(300, (n) => `Let t${n} be t${n + 1}\n`)}Let t300 be [f: x]`),
      NESTING,
    ],
    [
      "forty two-way templates",
      withWord(
        each(40, (n) => `t${n}`),
        each(40, (n) => `Let t${n} be <f${n}> = {x y}\n`),
      ),
      EXPANSIONS,
    ],
    ["thousands of optional parts", `Rule S -> ${each(3000, (n) => `(A${n})`)}`, EXPANSIONS],
    [
      "forty choices between optional parts",
      `Rule S -> (A) (B) ${each(40, (n) => `<A f${n}> = {<B g> <B h>}`)}`,
      EXPANSIONS,
    ],
  ])("with %s is refused", async (_, grammar, [limit, flag]) => {
    expectRefusal(await using(grammar, "parse", "a"), 2, limit, flag);
  });

  test.each([
    ["why", "a"],
    ["chart", "a"],
    ["lint"],
    ["generate"],
    ["convert", "--to", "fcfg"],
    ["fs", "unify", "x"],
    ["explore", "-o", "-"],
  ])("past a limit is refused by %s", async (command, ...args) => {
    expectRefusal(await using(withWord(nested(300, "[f:", "x", "]")), command, ...args), 2, ...NESTING);
  });

  test("passes once the limit is raised", async () => {
    const grammar = withWord(nested(300, "[f:", "x", "]"));
    expect(await using(grammar, "parse", "a", "--max-nesting", "1000000")).toMatchObject({ status: 0, stderr: "" });
  });

  test("with templates that use each other names them", async () => {
    const { status, stderr } = await using(withWord("p", "Let p be q\nLet q be p"), "parse", "a");
    expect([status, stderr.split("\n")[0]]).toEqual([2, 'g:2:1: the template "p" uses itself: p uses q uses p']);
  });

  test("that is too large is refused", async () => {
    const answer = await using(`; ${"x".repeat(2 ** 19)}`, "parse", "a", "--max-file-size", "0.5");
    expectRefusal(answer, 2, "0.5 MB in a file", "--max-file-size");
  });

  test.skipIf(!existsSync("/dev/zero"))("without end is refused", async () => {
    expectRefusal(await run(["parse", "-g", "/dev/zero", "a"]), 2, "32 MB in a file", "--max-file-size");
  });

  test.each(["the city left\0\n:word city\n:chart --finished\n", "ab\0\n", "a\0b c d e f\0 g h\n"])(
    "with a stray zero is not taken for UTF-16: %j",
    (text) => {
      const decoder = new LineDecoder();
      expect([...decoder.push(Buffer.from(text)), ...decoder.end()]).toEqual([]);
      expect([decoder.guessed, decoder.binary]).toEqual([undefined, true]);
    },
  );

  test.each(["a", "Рита", "да нет", "猫 が 走る"])("of one short line in UTF-16 is read: %s", (line) => {
    for (const bytes of [Buffer.from(`${line}\n`, "utf16le"), Buffer.from(`${line}\n`, "utf16le").swap16()]) {
      expect(new LineDecoder().push(bytes)).toEqual([line]);
    }
  });
});

describe.each(["parse", "why", "chart", "check"])("%s stops at", (command) => {
  const answer = (grammar, sentence, ...flags) =>
    run([command, "-g", "g", ...flags, command === "check" ? "s" : sentence], { g: grammar, s: sentence });

  test("a term applied to itself", async () => {
    const grammar = "S[SEM=<?x(?x)>] -> A[SEM=?x]\nA[SEM=<\\P.P(P)>] -> 'a'";
    expectRefusal(await answer(grammar, "a", "--max-reductions", "500"), 3, "500 reduction steps", "--max-reductions");
  });

  test("a million words", async () => {
    expectRefusal(await answer(RIGHT_BRANCHING, "a ".repeat(1e6)), 3, "20000 words in a sentence", "--max-words");
  });

  test.each([
    ["sheer ambiguity", "S -> S S | 'a'"],
    ["too many meanings", "S[M=[L=?x, R=?y]] -> S[M=?x] S[M=?y]\nS[M=a] -> 'a'"],
  ])("%s", async (_, grammar) => {
    expectRefusal(await answer(grammar, "a ".repeat(60), "--max-states", "500"), 3, "500 chart states", "--max-states");
  });
});

describe("a structure that doubles forty times", () => {
  const grammar = withWord("t40", `Let t0 be [f: x]\n${each(40, (n) => `Let t${n + 1} be [l: [t${n}] r: [t${n}]]\n`)}`);

  test("is counted, but not listed", async () => {
    expect((await using(grammar, "parse", "a", "--max-parses", "0")).stdout).toBe("a: 1 parse\n");
    expectRefusal(await using(grammar, "parse", "a", "--features", "all"), 3, "1000000 chart states", "--max-states");
  });

  test.each([
    ["fs generalize t40 t39", 3],
    ["fs subsumes t39 t40", 3],
    ["convert --to fcfg", 2],
  ])("is refused by %s", async (line, exitCode) => {
    const [command, ...args] = line.split(" ");
    expectRefusal(await using(grammar, command, ...args), exitCode, "1000000 chart states", "--max-states");
  });

  test("is abridged in a chart", async () => {
    const { status, stdout } = await using(grammar, "chart", "a", "--format", "json");
    expect([status, stdout.includes('"r":"…"')]).toEqual([0, true]);
  });
});

describe("kept disjunctions", () => {
  const KEPT = "Parameter Disjunction is kept";

  test("may number a hundred on one word", async () => {
    const grammar = withWord(
      each(100, (n) => `<f${n}> = {[p: x] [p: y]}`),
      KEPT,
    );
    expect((await using(grammar, "parse", "a", "--max-parses", "0")).stdout).toBe("a: 1 parse\n");
  });

  test("that make a hard puzzle are refused", async () => {
    const pigeons = each(12, (pigeon) => `{ ${each(11, (hole) => `${hole ? "/" : ""} <h${hole}> = p${pigeon}`)} }`);
    const answer = await using(withWord(pigeons, KEPT), "parse", "a", "--max-expansions", "100");
    expectRefusal(answer, 2, "100 expansions", "--max-expansions");
  });
});

test.each(FORMATS)("a tree 5,000 deep is written as %s", async (format) => {
  const { status, stdout, stderr } = await using(RIGHT_BRANCHING, "parse", "-f", format, `${"a ".repeat(5000)}b`);
  expect([status, stderr]).toEqual([0, ""]);
  expect(stdout.match(/\bA\b/g).length).toBeGreaterThanOrEqual(5000);
});

test("words and features may be named like JavaScript's own", async () => {
  const grammar = `Rule S -> constructor __proto__ <S __proto__> = <constructor toString> <S constructor> = <__proto__ lex>
    Let valueOf be <toString __proto__> = hasOwnProperty
    Word constructor: <cat> = constructor valueOf.
    Word __proto__: <cat> = __proto__.`;
  const { stdout } = await using(grammar, "parse", "-f", "json", "constructor __proto__");
  expect(new Map(Object.entries(JSON.parse(stdout).parses[0].tree.features))).toEqual(
    new Map<string, unknown>([
      ["cat", "S"],
      ["__proto__", JSON.parse('{"$id":1,"__proto__":"hasOwnProperty"}')],
      ["constructor", "__proto__"],
    ]),
  );
  expect((await using(grammar, "parse", "toString")).stderr).toBe('unknown word "toString" (word 1).\n');
});

test.each([...FORMATS.map((format) => `parse -f ${format}`), "why", "chart --features"])(
  "escape characters in a word never reach the terminal: %s",
  async (command) => {
    const word = "zq\x1b[31m\x07\x9b";
    const files = { g: "Rule S -> A", l: `\\w ${word}\n\\c A\n\\g \x1b]0;x\x07` };
    for (const sentence of [word, `${word} ${word}`, `${word}x`]) {
      const { stdout, stderr } = await run([...command.split(" "), "-g", "g", "-l", "l", sentence], files);
      expect(stdout + stderr).toContain("zq");
      expect((stdout + stderr).replaceAll("\n", "")).not.toMatch(/\p{Cc}/u);
    }
  },
);

describe("output", () => {
  const PARSE = ["parse", "-g", "agreement", "the flight left"];

  test.skipIf(!existsSync("/dev/full"))("to a full disk is an error", () => {
    const full = openSync("/dev/full", "w");
    const { status, stderr } = patr(PARSE, { stdio: ["pipe", full, "pipe"] });
    closeSync(full);
    expect([status, stderr]).toEqual([2, "patr: cannot write the output: the disk is full\n"]);
  });

  test("to a closed pipe ends the run quietly", async () => {
    const child = spawn(process.execPath, [BIN, ...PARSE]);
    child.stdout.destroy();
    const [complaints, [status]] = await Promise.all([child.stderr.toArray(), once(child, "close")]);
    expect([status, complaints.join("")]).toEqual([141, ""]);
  });

  test("to a missing folder is an error, and leaves nothing behind", async () => {
    const folder = folderWith();
    const path = join(folder, "missing", "g.fcfg");
    const { status, stderr } = await using(RIGHT_BRANCHING, "convert", "--to", "fcfg", "-o", path);
    expect([status, stderr]).toEqual([2, `patr: cannot write ${path}: there is no such file or folder\n`]);
    expect(readdirSync(folder)).toEqual([]);
  });
});

describe("under a small heap", () => {
  const withHeap = (line, files) =>
    patr(line.split(" "), { cwd: folderWith(files), env: { ...process.env, NODE_OPTIONS: "--max-old-space-size=96" } });
  const lexicon = each(50_000, (n) => `\n\\w w${n}\n\\c ${"NV"[n % 2]}\n\\f sg\n`);
  const files = { "g.grm": "Rule S -> N V\nLet sg be <agr num> = sg <agr per> = 3", "g.lex": lexicon };

  test.each([
    ["generate -n 3", /^(?:w\d+ w\d+\n){3}$/],
    ["generate --start V --max-length 1", /\nw9999\n$/],
    ["convert --to fcfg", /'w49999'\n$/],
    ["convert --to patr", /\nWord w49999:/],
  ])("a lexicon that loads is not too large for %s", { timeout: 60_000 }, (command, output) => {
    const { status, stdout, stderr } = withHeap(`${command} -g g.grm`, files);
    expect([status, stderr, output.test(stdout)]).toEqual([0, "", true]);
  });

  test("work that outgrows it ends with a message", { timeout: 60_000 }, () => {
    const grammar = each(100, (rule) => `\nRule S -> B${rule} ${each(12, (n) => `(A${n})`)}`);
    expect(withHeap("convert -g g.grm --to fcfg", { "g.grm": grammar })).toEqual({
      status: 3,
      stdout: "",
      stderr: expect.stringMatching(/^patr: this needs more memory than Node\.js may use\. .*NODE_OPTIONS.*\n$/),
    });
  });
});
