import { expect, test } from "vitest";
import { runBatch } from "../../src/cli/batch/batch.js";
import { folderWith, patr } from "../support/command.js";

test("on one thread, each answer is written before the next input is begun", async () => {
  const events = [];
  const job = { loadTime: 0, answer: (input) => events.push(`answer ${input}`) };
  async function* chunks() {
    yield ["a", "b", "c"];
  }
  await runBatch(job, chunks(), 1, async (inputs) => void events.push(`write ${inputs}`));
  expect(events).toEqual(["answer a", "write a", "answer b", "write b", "answer c", "write c"]);
});

test.skipIf(process.platform === "win32")("notes on an input escape the control characters in its name", () => {
  const cwd = folderWith({ "g.grm": "Rule S -> A\nWord a: <cat> = A", "\x1b[2J": Buffer.from("caf\xe9\n", "latin1") });
  const { stderr } = patr(["parse", "-g", "g.grm", "-i", "\x1b[2J"], { cwd });
  expect(stderr.match(/^\S+/gm)).toEqual(["\\x1b[2J:", "\\x1b[2J:1:"]);
});
