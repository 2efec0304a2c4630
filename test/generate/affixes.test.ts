import { expect, test } from "vitest";
import { atomOf } from "../../src/features/special-arcs.js";
import { listSentences } from "../../src/generate/listing.js";
import { sampleSentences } from "../../src/generate/sampling.js";
import { MOTHER } from "../../src/grammar/layout.js";
import { hasStraySpace, Paradigm } from "../../src/words/paradigm.js";
import { affixGrammars } from "../support/affix-grammars.js";
import { parse, parserOf } from "../support/grammars.js";
import { check } from "../support/properties.js";

function take(lines, count) {
  const taken = [];
  for (const line of lines) if (taken.push(line) === count) break;
  return taken;
}

/** The same grammar with an entry for each form, and no affix rules. */
function withFormsListed(text, { grammar, vocabulary }) {
  const entries = grammar.lexicon.entries().filter(({ declaration }) => declaration);
  const words = entries.flatMap((entry) => {
    const paradigm = new Paradigm(vocabulary, entry);
    const { workspace } = paradigm.inflector;
    const { symbols } = workspace;
    return [...paradigm]
      .filter(({ text }) => !hasStraySpace(text))
      .map(({ text, dag, category }) => {
        workspace.reset();
        const atom = atomOf(
          workspace,
          workspace.get(workspace.get(workspace.load(dag), MOTHER), symbols.knownLabel("f")),
        );
        return `Word "${text}": <cat> = ${symbols.text(category)} ${atom ? `<f> = ${symbols.text(atom)}` : ""}`;
      });
  });
  return [...text.split("\n").filter((line) => /^Rule [^+]*$/.test(line)), ...words].join("\n");
}

test("a grammar with affixes lists the same sentences as one with its forms listed, and samples from them", () => {
  let sentences = 0;
  check(60, affixGrammars, (text) => {
    const parser = parserOf(text);
    const listed = [...listSentences(parserOf(withFormsListed(text, parser)), 2)];
    expect([...listSentences(parser, 2)]).toEqual(listed);
    expect(listed).toEqual(expect.arrayContaining(take(sampleSentences(parser, 1, 2), 5)));
    sentences += listed.length;
  });
  expect(sentences).toBeGreaterThan(500);
});

const ENDLESS = `
Spelling re is
  * -> re*
Spelling un is
  * -> un*
Rule S -> "go" / "to" V
Rule V -> V_1+re
Rule V -> V_1+un
Word do: <cat> = V`;

test("affixes without end stop a listing at the first length that has room for them", () => {
  const lines = listSentences(parserOf(ENDLESS), 2);
  expect(lines.next().value).toBe("go");
  expect(() => lines.next()).toThrow('new forms of "do", so listing them goes past the limit of 24 affixes');
});

test("affixes without end are sampled", () => {
  const lines = take(sampleSentences(parserOf(ENDLESS), 1), 20);
  for (const line of lines) expect(line).toMatch(/^go$|^to (re|un)*do$/);
  expect(new Set(lines).size).toBeGreaterThan(15);
});

/** Each stem has 8 to the power of `slots` whole forms. */
function agglutinating(stems, slots) {
  const lines = [`Rule S -> N${slots}`];
  for (let slot = 1; slot <= slots; slot++) {
    for (const vowel of "aeiouyäö") {
      const suffix = "klmn"[slot - 1] + vowel;
      lines.push(`Spelling ${suffix} is\n  * -> *${suffix}`, `Rule N${slot} -> N${slot - 1}+${suffix}`);
    }
  }
  for (let stem = 0; stem < stems; stem++) lines.push(`Word s${stem}: <cat> = N0`);
  return lines.join("\n");
}

test("a stem with thousands of forms is listed", () => {
  expect(new Set(listSentences(parserOf(agglutinating(1, 4)), 1)).size).toBe(8 ** 4);
});

test("thousands of stems with thousands of forms each are sampled, and their listing ends at a limit", () => {
  const parser = parserOf(agglutinating(3000, 4), { limits: { maxStates: 20_000 } });
  expect(new Set(take(sampleSentences(parser, 1), 50).map((line) => /\d+/.exec(line)[0])).size).toBeGreaterThan(40);
  expect(() => take(listSentences(parser, 1), 1)).toThrow("sentences of 1 word goes past the limit of 20000");
});

test("a Guess supplies no words, not even a form that an affix rule refuses", () => {
  const stems = Array.from({ length: 40 }, (_, number) => `Word n${number}: <cat> = Noun`);
  const rules = "Spelling s is\n  * -> *s\nRule S -> N\nRule N -> Noun+s <Noun lex> = n1\nGuess *: <cat> = N";
  const parser = parserOf([rules, ...stems].join("\n"));
  expect(parse(parser, "n2s").status).toBe("parsed");
  expect([...listSentences(parser, 1)]).toEqual(["n1s"]);
  expect(take(sampleSentences(parser, 1), 2)).toEqual(["n1s", "n1s"]);
});

test("the first rule of a category is sampled most, and the last is still sampled", () => {
  const words = Array.from({ length: 200 }, (_, index) => `Word w${index}: <cat> = Noun`);
  const rules = ["a", "b", "c", "d"].map((word) => `Rule S -> "${word}" N`);
  const parser = parserOf(["Spelling s is\n  * -> *s", ...rules, "Rule N -> Noun+s", ...words].join("\n"));
  const sample = take(sampleSentences(parser, 1), 100);
  const share = (word) => sample.filter((line) => line.startsWith(word)).length;
  expect(share("a")).toBeGreaterThan(50);
  expect(share("d")).toBeGreaterThan(0);
});
