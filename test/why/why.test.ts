/** In a case's `--- expect` section, `> why words` and `> json words` are followed by the whole answer. */
import { describe, expect, test } from "vitest";
import { Explainer } from "../../src/diagnose/why/explainer.js";
import { explanationJson } from "../../src/render/json/why.js";
import { PLAIN } from "../../src/render/text/style.js";
import { explanationText } from "../../src/render/text/why.js";
import { caseFilesIn } from "../notation/case-files.js";
import { parse, parserOf } from "../support/grammars.js";

/** A text file cannot hold the escape character legibly, so it is written `<ESC>`. */
const withEscapes = (text) => text?.replaceAll("<ESC>", "\x1b");

function answers({ files: [[name, text], [, lexicon] = []], options, expected = "" }) {
  const parser = parserOf(withEscapes(text), { ...options, name, lexicon });
  const explainer = new Explainer(parser);
  return [...expected.matchAll(/^> (why|json) (.*)/gm)].flatMap(([line, format, words]) => {
    const explanation = explainer.explain(parse(parser, withEscapes(words)));
    return [line, format === "json" ? explanationJson(explanation) : explanationText(explanation, PLAIN)];
  });
}

describe.each(caseFilesIn(new URL("cases/", import.meta.url)))("$name", ({ cases }) => {
  test("has cases", () => expect(cases).not.toEqual([]));

  test.each(cases)("$title", (one) => {
    expect(one.expected, "a case must expect something").toBeTruthy();
    expect(answers(one).join("\n")).toBe(one.expected);
  });
});
