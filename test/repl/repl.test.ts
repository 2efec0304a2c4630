import { expect, test } from "vitest";
import { patr } from "../support/command.js";
import { dialogueOf, testTranscripts } from "./transcripts.js";

testTranscripts(new URL("cases.txt", import.meta.url));

test("words, commands and the chart's options are completed", () => {
  const dialogue = dialogueOf("S -> 'dog' | 'dogs' | 'do\x1b' | 'cat'");
  expect(dialogue.completions("cat do")).toEqual([["dog", "dogs"], "do"]);
  expect(dialogue.completions(":word c")).toEqual([["cat "], "c"]);
  expect(dialogue.completions(" :w")).toEqual([[":why", ":word"], ":w"]);
  expect(dialogue.completions(":chart --st")).toEqual([["--state", "--stats"], "--st"]);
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
