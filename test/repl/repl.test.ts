import { expect, test } from "vitest";
import { folderWith, patr } from "../support/command.js";
import { answerOf, dialogueOf, testTranscripts } from "./transcripts.js";

testTranscripts(new URL("cases.txt", import.meta.url));

test("words, commands and the chart's options are completed", () => {
  const dialogue = dialogueOf("S -> 'dog' | 'dogs' | 'do\x1b' | 'cat'");
  expect(dialogue.completions("cat do")).toEqual([["dog", "dogs"], "do"]);
  expect(dialogue.completions(":word c")).toEqual([["cat "], "c"]);
  expect(dialogue.completions(" :w")).toEqual([[":why", ":word"], ":w"]);
  expect(dialogue.completions(":chart --st")).toEqual([["--state", "--stats"], "--st"]);
  expect(dialogue.completions(":start ")).toEqual([["S "], ""]);
  expect(dialogue.completions(":f n")).toEqual([["none "], "n"]);
  expect(dialogue.completions(":set --gu")).toEqual([["--guess "], "--gu"]);
  expect(dialogue.completions("cat ")).toEqual([[], ""]);
});

test("a long list of completions is cut without lengthening what they share", () => {
  const words = [...Array.from({ length: 300 }, (_, index) => `'aa${index}'`), "'ab'"];
  const [offered] = dialogueOf(`S -> ${words.join(" | ")}`).completions("a");
  expect([offered.length, offered[0], offered.at(-1)]).toEqual([200, "aa0", "ab"]);
});

test("piped input gets answers and no prompt, up to :quit", () => {
  const input = "the city left\r\nthe town left\r\n:quit\r\nthe flight left\r\n";
  expect(patr(["repl", "-g", "agreement", "--max-parses", "0"], { input })).toEqual({
    status: 0,
    stdout: "the city left: 1 parse\nthe town left: no parse (unknown words)\n",
    stderr: 'unknown word "town" (word 2).\n',
  });
});

test("help and quit need no colon, unless piped input has them as sentences of the grammar", () => {
  const [typed, piped] = [true, false].map((isInteractive) => dialogueOf("S -> 'help'", "g.cfg", isInteractive));
  expect(answerOf(typed, "help")).toBe(answerOf(typed, ":help"));
  expect(answerOf(typed, "help.")).toContain("1 parse");
  expect(answerOf(piped, "help")).toMatch(/1 parse.*type :help/s);
  expect([answerOf(piped, " Quit"), piped.isOver]).toEqual(["", true]);
});

test(":start, :reset and :lint work on the grammar's files", () => {
  const cwd = folderWith({ "g.txt": "S -> NP V\nNP -> cats\nV -> nap\nAdv -> here" });
  const input = ["cats", ":start NP", "cats", ":start Nope", "cats", ":reset", "cats nap", ":lint"].join("\n");
  const { stdout, stderr } = patr(["repl", "-g", "g.txt", "--max-parses", "0"], { input, cwd });
  expect(stdout).toMatch(
    /^cats: no parse\ncats: 1 parse\ncats: 1 parse\ncats nap: 1 parse\ng.txt:4:\d+: warning: .*"Adv"/,
  );
  expect(stderr).toMatch(
    /:start NP parses them as that\n.*The start symbol is NP.\n.*Nope.*Nothing has changed.\n.*1 warning\n$/s,
  );
});
