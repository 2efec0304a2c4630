import fc from "fast-check";
import { expect, test } from "vitest";
import { convertGrammar } from "../../src/convert/conversion.js";
import { listSentences } from "../../src/generate/listing.js";
import { affixGrammars } from "../support/affix-grammars.js";
import { grammarOf, parse, parserOf } from "../support/grammars.js";
import { check } from "../support/properties.js";

const converted = (grammar, target) => [...convertGrammar(grammar, [], target).pieces].join("");
const shape = (node) => (node.kind === "word" ? node.word : `(${node.category} ${node.children.map(shape).join(" ")})`);

test.each(["patr", "fcfg"])("a grammar with affixes keeps its sentences, counts and trees in %s", (target) => {
  let ambiguous = 0;
  check(40, affixGrammars, (text) => {
    const original = parserOf(text);
    const copy = parserOf(converted(original.grammar, target), { name: target === "patr" ? "out.grm" : "out.fcfg" });
    const lines = [...listSentences(original, 2)];
    expect([...listSentences(copy, 2)]).toEqual(lines);
    for (const line of lines.slice(0, 40)) {
      const [before, after] = [original, copy].map((parser) => [...parse(parser, line).trees()].map(shape).sort());
      expect(after).toEqual(before);
      if (before.length > 1) ambiguous++;
    }
  });
  expect(ambiguous).toBeGreaterThan(20);
});

test("any character of a class, spelling or guess survives conversion to patr", () => {
  const letter = fc.constantFrom(..."aé\\*[]/-><=:.,'\"(){}+#%→＊’ー😀");
  const text = fc.array(letter, { minLength: 1, maxLength: 3 });
  const escaped = (letters) => letters.map((it) => `\\${it}`).join("");
  const contents = ({ declarations: { letters, spellings, guesses } }) => [
    letters.map(({ members }) => members),
    spellings[0].lines.map(({ stem, forms }) => [stem, ...forms].map(({ parts }) => parts)),
    guesses.map(({ pattern }) => pattern.parts),
  ];
  check(200, text, text, text, (...texts) => {
    const [a, b, c] = texts.map(escaped);
    const grammar = grammarOf(
      `Letters L are ${a} ${b}\nSpelling s is\n  ${a} -> ${b}\\ ${c} / ${c}\n  ${c}* -> *${b}\nRule S -> N+s\nGuess ${a}*${c}: <cat> = N`,
    );
    expect(contents(grammarOf(converted(grammar, "patr")))).toEqual(contents(grammar));
  });
});
