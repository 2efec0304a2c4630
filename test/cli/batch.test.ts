import { expect, test } from "vitest";
import { runBatch } from "../../src/cli/batch/batch.js";

test("on one thread, each answer is written before the next input is begun", async () => {
  const events = [];
  const job = { loadTime: 0, answer: (input) => events.push(`answer ${input}`) };
  async function* chunks() {
    yield ["a", "b", "c"];
  }
  await runBatch(job, chunks(), 1, async (inputs) => void events.push(`write ${inputs}`));
  expect(events).toEqual(["answer a", "write a", "answer b", "write b", "answer c", "write c"]);
});
