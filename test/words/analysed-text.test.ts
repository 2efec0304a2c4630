import { describe, expect, test } from "vitest";
import { AnaReader, readAnalysedText } from "../../src/api/analysed-text.js";
import { loadGrammar, readAnalyses, render } from "../../src/api/index.js";
import { LineDecoder, load } from "../../src/api/load.js";
import { Dialogue } from "../../src/cli/repl/dialogue.js";
import { morphemesOf } from "../../src/notation/ana/morphemes.js";
import { sourceOf } from "../../src/notation/decode.js";
import { PLAIN } from "../../src/render/text/style.js";
import { folderWith, patr } from "../support/command.js";
import { run } from "../support/in-process.js";

const GRAMMAR = `Let n be <cat> = !N
Let sg be <num> = sg
Let pl be <num> = pl
Let either be {[k: a] [k: b] [k: a]}
Let subject_sg be <subj> = [sg]
Let object_sg be <obj> = [sg]
Define past as <out tense> = past
Rule S -> N (V (N_1))
  <N num> = <V subj num>
  <N_1 num> = <V obj num>
`;
const record = (fields) =>
  `${Object.entries(fields).reduce((text, [key, value]) => `${text}\\${key} ${value}\n`, "")}\n`;
const GOATS = record({ a: "< n goat > PL", cat: "n", fd: "=pl", w: "goats" });
const GOAT = record({ a: "< n goat >", cat: "n", fd: "sg", w: "goat" });
const SEES = record({ a: "%2%< n see >%< V see > S O%", cat: "%2%n%V%", fd: "%2%%=subject_sg=object_sg%", w: "sees" });
const ended = (text) => `${text.trimEnd()}\n\\n .\n\n`;
const TEXT = ended(GOAT + SEES + GOAT) + ended(GOAT + SEES + GOATS);
const loaded = (text = GRAMMAR) => load({ grammars: [sourceOf("g.grm", text)], lexicons: [] }, {}).grammar;

describe("reading", () => {
  test("text stays as written, however the bytes arrive", () => {
    const text = `\ufeff\\id x\r\n\r\n\\a < n cafe\u0301 >\r\n\\w a\u2028b \r\n\\f \\\\p\\n\r\n\tmore\r\n\\n ?\r\n\r\n\\a %0%z%`;
    const [decoder, reader] = [new LineDecoder(undefined, true), new AnaReader("t.ana")];
    const sentences = [...Buffer.from(text)].flatMap((byte) => reader.push(decoder.push(Uint8Array.of(byte))));
    sentences.push(...reader.push(decoder.end()), ...reader.end());
    expect(decoder.lineEnd).toBe("\r\n");
    expect(sentences.map(({ records }) => records)).toMatchObject([
      [
        {
          line: 3,
          analyses: [{ a: "< n cafe\u0301 >" }],
          fields: { w: { text: "a\u2028b ", line: 4 }, f: { text: "\\\\p\\nmore" } },
        },
      ],
      [{ line: 9, word: "z", analyses: [] }],
    ]);
  });

  test("Toolbox's header, wrapped lines and missing empty lines change nothing", () => {
    const wrapped = `\\_sh v3.0  400  Text\n\n${TEXT.replaceAll("\n\n", "\n").replaceAll(" S O", "\nS O")}`;
    const analyses = (text) => readAnalysedText("t", text).map(({ records }) => records.map((it) => it.analyses));
    expect(analyses(wrapped)).toEqual(analyses(TEXT));
  });

  test.each([
    ["\\a %2%< n a >%< n b >\n\\w x", 1],
    ["\\a 2%< n a >%< n b >%\n\\w x", 1],
    ["\\a %2%< n a >%< n b >%\n\\cat %3%n%n%n%", 2],
    ["\\a < n a >\n\\w x\n\\w y", 3],
    ["stray", 1],
  ])("%j is damaged, and is kept whole", (text, line) => {
    const [damaged, next] = readAnalysedText("t", `${text}\n\n${GOAT}`).flatMap(({ records }) => records);
    expect(damaged).toMatchObject({ lines: text.split("\n"), analyses: [], damage: { line } });
    expect(next.analyses).toHaveLength(1);
  });

  test.each([
    [{ a: "BIG < n dog adj house > PL" }, "BIG|dog|house|PL"],
    [{ a: "< v give up > PST" }, "give up|PST"],
    [{ a: "< v run out of > PST", d: "run out of-ed" }, "run out of|PST"],
    [{ a: "< n sea lion n pup > 1>3" }, "sea lion|pup|1>3"],
  ])("the morphemes of %j", (analysis, glosses) => {
    expect(
      morphemesOf(analysis)
        .map(({ gloss }) => gloss)
        .join("|"),
    ).toBe(glosses);
  });
});

describe("a word's structure", () => {
  const grammar = loadGrammar(GRAMMAR);
  const structures = (fields, options?) =>
    [...grammar.parse(readAnalyses(record(fields))[0], options).trees()].map(({ children: [word] }) =>
      render(word.features, "bracket"),
    );
  const BARE = { a: "< n a >", cat: "n", w: "a" };

  test("has the fields as atoms, and the templates", () => {
    const fields = { a: "X < n a n b > Y", cat: "n n=n", d: "x-a-b-y", u: "", p: "= =", fd: "===pl past", w: "<&>" };
    expect(structures(fields, { rootGloss: "rightheaded" })).toMatchInlineSnapshot(`
      [
        "[cat: N lex: <&> gloss: "X a b Y" rootgloss: b num: pl decomposition: x-a-b-y featureDescriptors: "===pl past"]",
      ]
    `);
  });

  test("equal alternatives merge within an analysis, but not across analyses", () => {
    expect(structures({ ...BARE, fd: "either" })).toHaveLength(2);
    expect(structures({ ...BARE, a: "%2%< n a >%< n a >%", cat: "%2%n%n%" })).toHaveLength(2);
  });

  test("a clash drops the analysis, or else the rest of its field", () => {
    const fields = { ...BARE, fd: "sg pl either", p: "object_sg" };
    expect(structures(fields)).toEqual([]);
    const kept = structures(fields, { skipsClashes: true, propertyIsFeature: true });
    expect(kept).toEqual([expect.stringMatching(/num: sg.*obj: \[num: sg\]/)]);
  });

  test("a category that the grammar lacks can fill an X, whatever was parsed before", () => {
    const pairs = loaded("Rule S -> X_1 X_2\n <X_1 cat> = <X_2 cat>");
    const sentence = (...cats) => readAnalysedText("t", cats.map((cat) => record({ ...BARE, cat })).join(""))[0];
    pairs.sentence(sentence("unparsed", "other"));
    expect([pairs.parse(sentence("q", "q")).count, pairs.parse(sentence("q", "r")).count]).toEqual([1n, 0n]);
  });

  test("equal analyses later in the text cost no unification", () => {
    const grammar = loaded();
    const [first, , again] = readAnalysedText("t", TEXT + TEXT);
    grammar.parse(first);
    const { unifications } = grammar.parser.items;
    expect(grammar.parse(again).count).toBe(1n);
    expect(grammar.parser.items.unifications).toBe(unifications);
  });

  test("the bare rules keep the categories that templates give", () => {
    expect(loaded().withoutFeatures().parse(readAnalysedText("t", TEXT)[1]).count).toBe(1n);
  });
});

test("why tells apart two descriptors that use one template, at the line of this occurrence", () => {
  const grammar = loadGrammar(GRAMMAR);
  const [good, bad] = readAnalyses(TEXT);
  expect(grammar.why(good)).toEqual([]);
  expect(grammar.why(bad)[0].values).toMatchObject([
    { word: "sees", analysis: "< V see > S O", descriptor: "object_sg", template: "sg", file: "text.ana", line: 24 },
    { word: "goats", analysis: "< n goat > PL", descriptor: "pl", line: 29 },
  ]);
});

describe("the commands", () => {
  const files = { "g.grm": GRAMMAR, "t.ana": TEXT, "bad.ana": ended("\\a %2%x%\n\\w x") + TEXT, "t.txt": TEXT };
  const answer = (...args) => run([...args, "-g", "g.grm"], files);

  test("a damaged record is reported, and the rest is parsed", async () => {
    expect(await answer("parse", "-i", "bad.ana", "--max-parses", "0")).toMatchInlineSnapshot(`
      {
        "status": 2,
        "stderr": "bad.ana:1:1: this \\a does not list as many parts as it says, or lacks a %
        \\a %2%x%
        ^^
        Two analyses are written %2%first%second%.
      bad.ana:1: "x" has a damaged record (word 1).
      ",
        "stdout": "1. x: no parse
      2. goat sees goat: 1 parse
      3. goat sees goats: no parse
      ",
      }
    `);
  });

  test("a text is known by its content too, and workers give the same answers", async () => {
    const { stdout } = await answer("parse", "-i", "t.txt");
    expect(stdout).toContain("1. goat sees goat: 1 parse");
    expect(patr(["parse", "-g", "g.grm", "t.ana", "-j", "2"], { cwd: folderWith(files) }).stdout).toBe(stdout);
  });

  test("check takes a text as a suite, and chart one sentence", async () => {
    expect(await answer("check", "t.ana")).toMatchObject({
      status: 1,
      stdout: expect.stringContaining("descriptor object_sg"),
    });
    expect((await answer("chart", "-i", "t.ana", "--sentence", "2")).stdout).toContain("goats");
    expect((await answer("chart", "-i", "t.ana", "--sentence", "3")).stderr).toBe(
      "patr: there is no sentence 3: t.ana has 2 sentences.\n",
    );
  });

  test("in the REPL, a number stands for a sentence of the text", () => {
    const dialogue = new Dialogue(
      { grammar: loaded(), text: readAnalysedText("t.ana", TEXT) },
      { features: "none", maxParses: 0 },
    );
    const replyTo = (line) =>
      [...dialogue.repliesTo(line, { columns: 80, outputStyle: PLAIN, errorStyle: PLAIN })]
        .map((it) => it.output ?? it.note)
        .join("");
    expect(replyTo(":text")).toBe("1. goat sees goat: 1 parse\n2. goat sees goats: no parse\n");
    expect(replyTo("2")).toContain("2. goat sees goats: no parse");
    expect(replyTo(":why")).toContain("t.ana:24");
  });
});
