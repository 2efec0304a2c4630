import { expect, test } from "vitest";
import { LoadedGrammar } from "../../src/api/load.js";
import { DEFAULT_SETTINGS, PcPatr, readCommand } from "../../src/api/pcpatr.js";
import { readAnalysedText } from "../../src/notation/ana/reader.js";
import { grammarOf } from "../support/grammars.js";
import { run } from "../support/in-process.js";

const GRAMMAR = `Let sg be <agr num> = sg  Let pl be <agr num> = pl
Rule {a  & b} S -> N V  <N agr> = <V agr>  <S agr> = <N agr>  <S open> = <V open>`;
const LEXICON = [
  "\\w goats\n\\c N\n\\g goat.PL\n\\f pl",
  "\\w rest\n\\c V\n\\f pl",
  "\\w rests\n\\c V\n\\f sg",
  "\\w ran\n\\c V\n\\g run\n\\w ran\n\\c V\n\\g flee",
  "\\w sheep\n\\c N\n\\f <agr num> = !pl",
].join("\n");

const settingsOf = (commands) =>
  Object.assign(
    { ...DEFAULT_SETTINGS },
    ...commands.map((line) => readCommand(`set ${line}`, DEFAULT_SETTINGS).changes),
  );
const engineOf = (grammar = GRAMMAR, options = {}) =>
  new PcPatr(new LoadedGrammar(grammarOf(grammar, { lexicon: LEXICON, ...options })));
const parsed = (line, commands, engine = engineOf()) => engine.parse(line, settingsOf(commands), false).output;
function disambiguated(text, commands, engine = engineOf()) {
  const report = engine.disambiguate(readAnalysedText("t.ana", text)[0], settingsOf(commands), true);
  return { ...report, output: report.records.map((line) => line.text).join("") + report.output };
}

test.each([
  ["goats rest", ["tree flat", "features off"], "\n1:\n(S (N  goats  'goat.PL')(V  rest))\n\n1 parse found\n"],
  ["goats rest", ["TREE ind", "gloss off"], "S \n    N  goats\n    V  rest\n"],
  ["goats rest", [], "   ___|____\n   N      V\n"],
  ["goats rest", ["tree off", "features flat"], "\nS: [cat: S agr: [num: pl]]\n\n1 parse found"],
  ["goats rest", ["features flat", "trim off"], "S: [cat: S agr: [num: pl] open: []]"],
  ["goats rest", ["features flat", "features all"], "V_3 (lexicon): [cat: V agr: [num: pl] lex: rest]"],
  ["goats ran", ["tree flat", "amb 1"], "(S (N+  goats  'goat.PL')(V  ran"],
  ["goats ran", ["amb 1"], "2 parses found (1 printed)"],
  ["goats ran", ["recognize-only on"], "\n1 parse found"],
  ["goats rests", [], "**** Not able to parse this sentence ****\n**** No output available ****\n"],
  ["goats rests", ["unif off", "tree flat"], "1:\n(S- (N  goats  'goat.PL')(V  rests))"],
  ["goats rests", ["fail on", "tree xml"], 'off unification ****\n<Analysis count="1" fail="true">'],
  ["rest goats rest", ["fail on", "tree flat"], "(? (V  rest)(S (N  goats  'goat.PL')(V  rest)))"],
  ["Goats rest", [], '"Goats" is not in the lexicon\n    Words are split at spaces and matched as written.'],
])("%s, with %j", (line, commands, expected) => {
  expect(parsed(line, commands)).toContain(expected);
});

test("a default that is not promoted gives way in parsing, and shows where nothing overrides it", () => {
  const keeping = engineOf(GRAMMAR, { keepsDefaults: true });
  expect(parsed("sheep rests", [])).toContain("Not able");
  expect(parsed("sheep rests", ["features flat"], keeping)).toContain("[num: sg]");
  expect(parsed("sheep ran", ["features flat"], keeping)).toContain("[num: pl]");
});

test("a record may start with another field than its word", () => {
  const lexicon = "\\id 1\n\\c N\n\\w goats\n\\id 2\n\\w rest\n\\c V";
  const engine = engineOf(GRAMMAR, { lexicon, markers: { record: "\\id" } });
  expect(parsed("goats rest", ["tree flat"], engine)).toContain("(S (N  goats)(V  rest))");
});

test("a phrase whose value its mother overwrote hands nothing down", () => {
  const grammar = `Let pl be <agr num> = pl  Let sg be <agr num> = sg
    Rule S -> NP V  <S agr> = <NP agr>  <S agr case> = nom  <S agr num> <= dual
    Rule NP -> N  <NP agr> = <N agr>`;
  const text = parsed("goats rest", ["features all", "features flat"], engineOf(grammar));
  expect(text).toContain("S_1: [cat: S agr: $1[case: nom num: dual]]\n\nNP_2: [cat: NP agr: $1]");
  expect(text).toContain("N_3 (unified): [cat: N agr: [num: pl]");
});

const GOATS = "\\a < N goat > PL\n\\cat N\n\\fd =pl\n\\w goats\n\n";
const RESTS = "\\a %2%< N rest > PL%< V rest > 3S%\n\\cat %2%N%V%\n\\fd %2%=pl%=%\n\\p %2%1=%2=sg%\n\\w rests\n\n";

test("analyses that no parse uses go, and all stay if there is no parse", () => {
  const pruned = `${GOATS}\\a < V rest > 3S\n\\cat V\n\\p 2=sg\n\\fd =\n\\w rests\n\n`;
  expect(disambiguated(GOATS + RESTS, []).output).toBe(pruned);
  expect(disambiguated(GOATS + RESTS, ["property on", "unification off"]).output).toBe(pruned);
  const { output, logged } = disambiguated(GOATS + RESTS, ["property on", "write on"]);
  expect(output).toContain("\\a %2%< N rest > PL%< V rest > 3S%\n");
  expect(output).toContain("\\w rests\n\n\\failure **** No output available ****\n\\parse\n\\endparse\n\n");
  expect(logged).toMatch(/^1 goats rests\n\*.*\n\*.*\n {4}.*needs <N agr num> = <V agr num>/);
});

test("text stays as it was written, in the records and in the XML", () => {
  const word = "\\a < N give up > <&\n\\cat N\n\\w cafe\u0301<&\n\\f a\\n\n\t\\\\endparse\n\n";
  const { output } = disambiguated(word + RESTS, ["write on", "tree xml"]);
  expect(output.startsWith(word)).toBe(true);
  expect(output).toContain('<Morph id="m1.1.1">give up</Morph>');
  expect(output).toContain('<Format id="fmt1">a\n&#92;endparse</Format>');
  expect(output).toContain('<F name="lex"><Str>cafe\u0301&lt;&amp;</Str></F>');
  expect(output).toContain('<Node cat="S" rule="a  &amp; b" id="s1_1._1">');
  expect(output).not.toContain("\u00e9");
});

test("a damaged record is written back unchanged", () => {
  const damaged = "\\w rests\n\\a %2%< N rest >%< V rest >%\n\\xx note\n\\cat %3%N%V%A%\n\n";
  const { output, faults } = disambiguated(GOATS + damaged, []);
  expect(output).toBe(GOATS + damaged);
  expect(faults.map(({ code }) => code)).toEqual(["damaged-record"]);
});

test("parse --format xml takes any notation", async () => {
  const files = { "g.fcfg": "S[SEM=<\\x.(big(x) & old(x))>, A=?a, B=?a] -> N 'b'\nN -> 'a'" };
  const { stdout, stderr } = await run(["parse", "-g", "g.fcfg", "--format", "xml", "a b"], files);
  expect(stderr + stdout).toBe(`<Analysis count="1">
  <Parse>
    <Node cat="S" id="s0_1._1">
      <Fs>
        <F name="cat"><Str>S</Str></F>
        <F name="A"><Any id="s0_1.co1"/></F>
        <F name="B" fVal="s0_1.co1"></F>
        <F name="SEM"><Str>\\x.(big(x) &amp; old(x))</Str></F>
      </Fs>
      <Leaf cat="N" id="s0_1._2">
        <Fs>
          <F name="cat"><Str>N</Str></F>
        </Fs>
        <Lexfs>
          <F name="cat"><Str>N</Str></F>
        </Lexfs>
        <Str>a</Str>
      </Leaf>
      <Leaf cat="b" id="s0_1._3">
        <Str>b</Str>
      </Leaf>
    </Node>
  </Parse>
</Analysis>
`);
});
