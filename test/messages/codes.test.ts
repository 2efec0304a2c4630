import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { CATALOGUE, isQuotedIn, messagesIn, ROOT, textsIn } from "./catalogue.js";

const codes = [...new Set(CATALOGUE.map(({ code }) => code))].sort();

test("every code is a plain string in kebab case", () => {
  expect(codes).toContain("syntax");
  expect(codes.filter((code) => !/^[a-z]+(-[a-z]+)*$/.test(code ?? ""))).toEqual([]);
});

test("docs/messages.md has one line for every code, and for no other", () => {
  const rows = readFileSync(join(ROOT, "docs/messages.md"), "utf8").matchAll(/^\| `([^`]+)` \|(?: \S.*? \|){3}$/gm);
  expect([...rows].map(([, code]) => code).sort()).toEqual(codes);
});

test("for every code, a test expects a whole message with its hint (add one to test/messages/cases.txt)", () => {
  const tests = textsIn("test", /\.(txt|test\.ts)$/);
  const isTested = (code) => CATALOGUE.some((message) => message.code === code && isQuotedIn(tests, message));
  expect(codes.filter((code) => !isTested(code))).toEqual([]);
});

test("a code alone, or a message without its hint, does not count as a test", () => {
  const [message] = messagesIn(`const odd = (name: string) => error("odd", \`\${name} is odd\`, "Make it even.");`);
  const texts = ["odd", "3 is odd", "3 is odd\n  Make it even."];
  expect(texts.map((text) => isQuotedIn([text], message))).toEqual([false, false, true]);
});
