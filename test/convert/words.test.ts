import { expect, test } from "vitest";
import { convertGrammar } from "../../src/convert/conversion.js";
import { listSentences } from "../../src/generate/listing.js";
import { grammarOf, parserOf } from "../support/grammars.js";

const WORDS = ["ta'a", "ta’a", "l’", "‘a", "a-b", "a−b", "−", "a‐b"];

/** Each has the words in entries and, after `x`, in rules. */
const GRAMMARS = {
  "a.fcfg": [`S -> N\n${WORDS.map((word) => `N -> "${word}"\nS -> 'x' "${word}"`).join("\n")}`, undefined],
  "a.grm": [
    `Rule S -> N\n${WORDS.map((word) => `Rule S -> "x" "${word}"`).join("\n")}`,
    WORDS.map((word) => `\\w ${word}\n\\c N\n\\g ${word}\n`).join(""),
  ],
};

test.each(
  Object.keys(GRAMMARS).flatMap((name) => [
    [name, "patr"],
    [name, "fcfg"],
  ]),
)("words with typographic marks go from %s to %s as written", (name, target) => {
  const [text, lexicon] = GRAMMARS[name];
  const { pieces } = convertGrammar(grammarOf(text, { name, lexicon }), [], target);
  const converted = parserOf([...pieces].join(""), { name: target === "patr" ? "b.grm" : "b.fcfg" });
  const sentences = [...WORDS.toSorted(), ...WORDS.toSorted().map((word) => `x ${word}`)];
  for (const parser of [parserOf(text, { name, lexicon }), converted])
    expect([...listSentences(parser, 2)]).toEqual(sentences);
});
