import { expect, test } from "vitest";
import { loadGrammar } from "../../src/api/index.js";

const faulty = (count) => "Rule S -> A <A a> = =\n".repeat(count);

function errorOf(files) {
  try {
    loadGrammar(files);
  } catch (error) {
    return error;
  }
}

test("after 20 faults in a file the rest are counted, and no warning hides an error", () => {
  const { message, findings } = errorOf([
    { name: "a.grm", content: "Let t be [a: b, c: d]\n".repeat(30) + faulty(22) },
    { name: "b.grm", content: faulty(20) },
  ]);
  expect(message.match(/^a\.grm:\d+:\d+: expected/gm)).toHaveLength(20);
  expect(message.match(/^b\.grm:/gm)).toHaveLength(20);
  expect(message.match(/.* more .*/g)).toEqual(["a.grm has 2 more errors and 30 more warnings."]);
  expect(findings).toHaveLength(72);
});

test("the library loads leniently", () => {
  const grammar = loadGrammar(`${faulty(1)}Word a: <cat> = A`, { lenient: true });
  expect(grammar.warnings.map(({ code }) => code)).toEqual(["syntax"]);
  expect(grammar.parse("a").count).toBe(1n);
});
