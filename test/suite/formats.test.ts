import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { faultText } from "../../src/render/suite/report.js";
import { PLAIN } from "../../src/render/text/style.js";
import { isFault } from "../../src/suite/item.js";
import { readSuite } from "../../src/suite/reader.js";
import { Vocabulary } from "../../src/words/vocabulary.js";
import { grammarOf } from "../support/grammars.js";

const vocabulary = new Vocabulary(grammarOf("S -> 'kim' 'left'", { name: "test.cfg" }));
const cases = readFileSync(new URL("formats.txt", import.meta.url), "utf8")
  .split(/^=== /m)
  .slice(1);

test.each(cases.map((text) => [text.split("\n", 1)[0], text]))("%s", (title, text) => {
  const [, file, judgment] = /.*: (.*?)(?: (bad))?$/.exec(title);
  const [content, expected] = text.slice(title.length + 1).split(/^---\n/m);
  const items = readSuite(file, content.replaceAll("→", "\t").split("\n"), { vocabulary, expect: judgment });
  const found = items.map((it) => (isFault(it) ? faultText(it, PLAIN) : `${it.line} ${it.expected} ${it.sentence}`));
  expect(found.join("\n")).toBe(expected.trimEnd());
});
