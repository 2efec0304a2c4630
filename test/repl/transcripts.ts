/**
 * A case is `=== title`, then `--- NAME` and a grammar unless it keeps the one before, then `--- transcript`: lines typed
 * after `patr> `, each followed by the whole answer. What goes to standard error is marked with `! `.
 */
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { LoadedGrammar } from "../../src/api/load.js";
import { Dialogue } from "../../src/cli/repl/dialogue.js";
import { PLAIN } from "../../src/render/text/style.js";
import { grammarOf } from "../support/grammars.js";

const DISPLAY = { columns: 80, outputStyle: PLAIN, errorStyle: PLAIN };
const PROMPT = "patr> ";

export function dialogueOf(text, name = "test.grm", isInteractive = false) {
  const live = { grammar: new LoadedGrammar(grammarOf(text, { name })), text: [] };
  return new Dialogue(live, { features: "top", maxParses: 10 }, isInteractive);
}

export function answerOf(dialogue, line) {
  const replies = [...dialogue.repliesTo(line, DISPLAY)];
  return replies.map((reply) => reply.output ?? `${reply.note.replace(/^/gm, "! ")}\n`).join("");
}

export function testTranscripts(file) {
  const cases = readFileSync(file, "utf8").split(/^=== /m).slice(1);
  test("the file has cases", () => expect(cases).not.toEqual([]));
  let latest = [];
  for (const text of cases) {
    const [head, transcript] = text.split("--- transcript\n");
    latest = /^--- ([^\n]*)\n(.*)/ms.exec(head)?.slice(1) ?? latest;
    const [name, grammar] = latest;
    test(head.split("\n", 1)[0], () => {
      const dialogue = dialogueOf(grammar, name);
      const typed = transcript.split("\n").filter((line) => line.startsWith(PROMPT));
      expect(typed).not.toEqual([]);
      const actual = typed.map((line) => `${line}\n${answerOf(dialogue, line.slice(PROMPT.length))}`).join("");
      expect(actual.trimEnd()).toBe(transcript.trimEnd());
    });
  }
}
