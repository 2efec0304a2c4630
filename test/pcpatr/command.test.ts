import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith, patr } from "../support/command.js";

const GRAMMAR = "Rule S -> N V | a comment\n";
const TEXT = "\\a %2%< N caf\xe9 >%< V x >%\n\\cat %2%N%V%\n\\w caf\xe9\n\n\\a < V go >\n\\cat V\n\\w \x9ao\n\\n .\n\n";

function runIn(files, args, input = "") {
  const cwd = folderWith(files);
  const read = (name) => readFileSync(join(cwd, name), "latin1");
  return { ...patr(["pcpatr", ...args], { cwd, input }), read, files: readdirSync(cwd).sort() };
}

test("inputs lie beside the take file, outputs in the current folder, with the input's bytes and line ends", () => {
  const { status, stdout, stderr, read } = runIn(
    {
      "pcpatr.tak": "set comment |",
      "in/run.tak": "\ufeffLOG out | the log\r\nl g g\r\nf d t.ana t.and\r\nq\r\nlog never",
      "in/g.grm": GRAMMAR,
      "in/t.ana": Buffer.from(TEXT.replaceAll("\n", "\r\n"), "latin1"),
    },
    ["-Q", "-T", "in/run"],
  );
  expect({ status, stdout, stderr }).toEqual({ status: 0, stdout: "", stderr: "" });
  const records = TEXT.replace("%2%< N caf\xe9 >%< V x >%", "< N caf\xe9 >").replace("%2%N%V%", "N");
  expect(read("t.and")).toBe(`\\id Grammar file used: ${join("in", "g.grm")}\n${records}`.replaceAll("\n", "\r\n"));
  expect(read("out.log")).toContain("1 sentence  with 1 parse\n1 of 1 (100.0 %) parsed at least once\n");
});

const utf16 = (text) => Buffer.from(text, "utf16le");
/** The two `\w café` differ in their bytes, and `\xc3\xa9` would be "Ã©" in Windows-1252. */
const mixed = (text) =>
  Buffer.from(text.replace("\\w caf\xe9", "\\w caf\xc3\xa9").replace("\x9ao", "caf\xe9"), "latin1");

test.each([
  ["UTF-16LE", (text) => utf16(`\ufeff${text}`)],
  ["UTF-16BE with no byte-order mark", (text) => utf16(text).swap16()],
  ["lines of UTF-8 among lines of Windows-1252", mixed],
  ["the same after a byte-order mark", mixed, [0xef, 0xbb, 0xbf]],
])("text is written back byte for byte: %s", (_, bytesOf, mark = []) => {
  const files = { "g.grm": "Rule S -> N V", "t.ana": Buffer.concat([Buffer.from(mark), bytesOf(TEXT)]) };
  const records = TEXT.replace("%2%< N caf\xe9 >%< V x >%", "< N caf\xe9 >").replace("%2%N%V%", "N");
  const { read } = runIn(files, ["-g", "g"], "f d t.ana t.and");
  expect(read("t.and")).toBe(bytesOf(`\\id Grammar file used: g.grm\n${records}`).toString("latin1"));
});

test("a fault is reported at its line, and only an unknown command ends the file", () => {
  const take = [
    "system touch ran",
    "!touch ran",
    "set tree round",
    "l g missing",
    "f d t.ana old.and",
    "frob",
    "log never",
  ];
  const { status, stderr, files, read } = runIn({ "a.tak": take.join("\n"), "t.ana": TEXT, "old.and": "old" }, [
    "-t",
    "a",
  ]);
  expect(status).toBe(0);
  expect(files).toEqual(["a.tak", "old.and", "t.ana"]);
  expect(read("old.and")).toBe("old");
  for (const message of [
    `ERROR 106 on line 1 of a.tak:
    PC-PATR's command "system" is not supported
    A take file never runs a program. patr pcpatr --help lists the commands.`,
    `ERROR 106 on line 3 of a.tak:
    "set tree" cannot go on with "round"
    Choose from full, flat, indented, xml, off, on.`,
    `ERROR 109 on line 4 of a.tak:
    this command failed: cannot read missing.grm: there is no such file or folder
    Inputs are looked for beside the take file. Outputs and the log go to the current folder.`,
    `ERROR 106 on line 5 of a.tak:
    no grammar is loaded
    Put "load grammar FILE" before this command, and correct its errors.`,
    `ERROR 102 on line 6 of a.tak:
    there is no command "frob"
    It ends a take file. patr pcpatr --help lists the commands.`,
  ])
    expect(stderr).toContain(message);
});

test("standard input comes last, take files nest three deep, and no input is overwritten", () => {
  const files = { "g.grm": "Rule S -> N V", "t.ana": TEXT, "self.tak": "take self" };
  const commands = "frob\nset tree flat\nparse\ncaf\xe9 \x9ao\n\nf d t.ana t.ana\nlog t.ana\n";
  const { stderr, read } = runIn(files, ["-g", "g", "-a", "t", "-t", "self"], commands);
  expect(stderr.match(/>take self/g)).toHaveLength(3);
  expect(stderr).toContain("(S (N  caf\xe9");
  expect(stderr.match(/would overwrite the input t.ana/g)).toHaveLength(2);
  expect(read("t.ana")).toBe(Buffer.from(TEXT).toString("latin1"));
});

test("with a log, a pipe that nobody reads gets few of the messages", () => {
  const files = { "g.grm": "Rule S -> N V", "t.ana": "\\a %2%x%\n\\n .\n\n".repeat(100) };
  const { stderr, read } = runIn(files, ["-g", "g"], "log my\nf d t.ana t.and");
  expect(stderr.length).toBeLessThan(2500);
  expect(read("my.log").match(/^ERROR/gm)).toHaveLength(100);
});

test("a bad flag gives exit code 1", () => {
  expect(runIn({}, ["-x"]).status).toBe(1);
});
