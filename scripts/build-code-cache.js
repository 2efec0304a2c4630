// Saves the bytecode of one bundle: `node build-code-cache.js BUNDLE`. V8 compiles a function when it is first called,
// so some typical commands are run first. Bytecode for all the rest would take longer to read than it saves.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { cacheFileOf, cacheOf, compile } from "../bin/code-cache.js";

const FILES = {
  "a.grm": `Let sg be <head num> = sg
Let pl be [head: [num: {pl du}]] <head case> = !nom
Let acc be <head case> = acc
Let odd be <head kind> = odd
Rule {clause} S -> (Conj) N {V / V N_1}
  <S head> = <V head>
  <N head> = [case: nom]
  {<N head num> = sg / <N head num> = pl}
  <S head kind> <= plain
  <N head> == ~[case: acc] -> ([num: sg] / [num: pl])
  <N head> == ~[kind: odd]
  <S head> == ~[num: du]
  <S head> <= <N head>
  <Absent head> = <S head>
`,
  "a.lex": "\\w it\n\\c N\n\\g it\n\\f sg\n\n\\w runs\n\\c V\n\\f <head tense> = present\n",
  "a.fcfg":
    "# Features\n%start S\nS[T=?t] -> N[NUM=?n] V[NUM=?n, T=?t, -AUX]\nN[NUM=sg] -> 'it'\nV[NUM=sg, T=[A=b]] -> 'runs' | 'is'\n",
  "a.cfg": "S -> N V | S 'and' S | S 'and' V\nN -> 'it'\nV -> 'runs' | 'is'\n",
  // As in real texts, some sentences fail: one by a clash, and one by a logical constraint.
  "a.ana": ["sg", "pl", "acc", "odd"]
    .map(
      (descriptor) =>
        `\\a < N it >\n\\cat N\n\\fd ${descriptor}\n\\w it\n\n\\a %2%< V run >%< N run >%\n\\cat %2%V%N%\n\\fd %2%sg%sg%\n\\w runs\n\\n .\n\n`,
    )
    .join(""),
  "a.tak":
    "log a.log\nload grammar a.grm\nset features all\nset tree xml\nset write-ample-parses on\nfile disambiguate a.ana a.and\nexit\n",
  "a.txt": "it runs\nruns it\nit runs and it is and it runs\nit rusn.\n",
};
const BATCH = ["--format", "json", "-i", "a.txt"];
const COMMANDS = {
  "main-parse.cjs": [
    ["parse", "this flight serves breakfast"],
    ["parse", "-g", "hpsg", "the dog sleeps"],
    ...["a.grm", "a.fcfg", "a.cfg"].map((grammar) => ["parse", "-g", grammar, ...BATCH]),
    ["parse", "-g", "a.cfg", "--max-parses", "0", ...BATCH],
  ],
  "main-pcpatr.cjs": [["pcpatr", "-t", "a.tak"]],
  "main.cjs": [
    ["why", "these flight serves breakfast"],
    ["check", "-g", "a.fcfg", "a.txt"],
    ...["a.grm", "hpsg"].map((grammar) => ["lint", "-g", grammar]),
    ["chart", "-g", "a.grm", "it runs"],
  ],
};

const [node, , bundle] = process.argv;
const folder = mkdtempSync(join(tmpdir(), "patr-build-"));
process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
for (const [name, text] of Object.entries(FILES)) writeFileSync(join(folder, name), text);
process.chdir(folder);
// Bytecode is tied to V8's flags. It is read before a command changes any, so here the commands must not reach them.
process.getBuiltinModule = undefined;

const source = readFileSync(bundle);
const { script, run } = compile(bundle, source);
for (const command of COMMANDS[basename(bundle)]) {
  process.argv = [node, "patr", ...command];
  run();
  await new Promise((resolve) => process.once("beforeExit", () => setImmediate(resolve)));
}
process.chdir(tmpdir());
writeFileSync(cacheFileOf(bundle), cacheOf(source, script.createCachedData()));
process.exitCode = 0;
