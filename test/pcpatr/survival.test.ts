import fc from "fast-check";
import { expect, test } from "vitest";
import { numberedParses } from "../../src/diagnose/pcpatr/parses.js";
import { survivingAnalyses } from "../../src/diagnose/pcpatr/survivors.js";
import { analysisAt } from "../../src/earley/forest/analysis.js";
import { survivingEntries } from "../../src/earley/forest/survival.js";
import { Parser } from "../../src/earley/parser.js";
import { loadSources } from "../../src/grammar/load.js";
import { readAnalysedText } from "../../src/notation/ana/reader.js";
import { sourceOf } from "../../src/notation/decode.js";
import { limitsFrom } from "../../src/support/limits.js";
import { parse, parserOf } from "../support/grammars.js";
import { check } from "../support/properties.js";
import { patrGrammars, SENTENCES } from "../support/random-grammars.js";

test("the entries that survive on the forest are those of the listed parses", () => {
  let pruned = 0;
  check(40, patrGrammars({ any: 1, groups: 1, unions: 1 }), ({ text }) => {
    const { grammar } = loadSources([sourceOf("random", text)], [], {
      limits: limitsFrom({ maxStates: 1500 }),
    });
    const parser = grammar && new Parser(grammar);
    for (const line of parser ? SENTENCES : []) {
      const { forest, count, sentence } = parse(parser, line);
      if (!forest || count > 200n) continue;
      const listed = sentence.tokens.map(() => new Set());
      for (let index = 0n; index < count; index++)
        for (const { entry, state } of analysisAt(forest.root, index)) if (entry) listed[state.start].add(entry);
      expect(survivingEntries(forest)).toEqual(listed);
      if (listed.some(({ size }, word) => size < sentence.matches[word].length)) pruned++;
    }
  });
  expect(pruned).toBeGreaterThan(3);
});

const AGREEING = `Let a be <f> = a  Let b be <f> = b  Let c be <g> = c  Let d be <g> = d  Let e be {[f: a] [g: d]}
  Rule S -> N V  <S f> = <V f>  <N g> = <V g>
  Rule S -> S_1 N  <S f> = <S_1 f>  <S f> = <N f>
  Rule S -> V S_1  <S f> = <S_1 f>  <V f> = a
  Rule N -> N_1 N_2  <N f> = <N_1 f>  <N_1 g> = <N_2 g>`;

function sentenceOf(words) {
  const field = (parts) => `%${parts.length}%${parts.join("%")}%`;
  const records = words.map((analyses) =>
    [
      `\\a ${field(analyses.map(([category]) => `< ${category} x >`))}`,
      `\\cat ${field(analyses.map(([category]) => category))}`,
      `\\fd ${field(analyses.map(([, descriptors]) => descriptors))}`,
      "\\w x\n",
    ].join("\n"),
  );
  return readAnalysedText("random.ana", records.join("\n"))[0];
}

test("an analysis survives if and only if some choice of one analysis for each word parses with it", () => {
  const parser = parserOf(AGREEING);
  const resultOf = (words) => parser.parse(parser.sentence(sentenceOf(words)));
  const analysis = fc.tuple(fc.constantFrom("N", "V"), fc.constantFrom("", "a", "b", "a c", "b d", "c", "d", "e"));
  const sentences = fc.array(fc.array(analysis, { minLength: 1, maxLength: 3 }), { minLength: 2, maxLength: 4 });
  let parsed = 0;
  check(120, sentences, (words) => {
    const choices = words.reduce((all, word) => all.flatMap((it) => word.map((_, index) => [...it, index])), [[]]);
    const good = choices.filter((choice) => resultOf(choice.map((index, word) => [words[word][index]])).count > 0n);
    const result = resultOf(words);
    const expected = words.map((_, word) => new Set(good.map((choice) => choice[word])));
    expect(survivingAnalyses(result.sentence, result)).toEqual(good.length > 0 ? expected : undefined);
    if (good.length > 0) parsed++;
  });
  expect(parsed).toBeGreaterThan(30);
});

test("a constituent is marked as in all parses if each listed parse has its number", () => {
  const parser = parserOf(AGREEING);
  const words = [
    [["N", "c"]],
    [["N", ""]],
    [["N", "a"]],
    [
      ["V", "a"],
      ["V", "b"],
    ],
    [["N", ""]],
  ];
  const result = parser.parse(parser.sentence(sentenceOf(words)));
  const nodesOf = (node) => [node, ...node.daughters.flatMap(nodesOf)];
  const parses = numberedParses(parser.items, result, [...result.trees()]).roots.map(nodesOf);
  expect(parses).toHaveLength(4);
  for (const { number, isInAll } of parses.flat())
    expect(isInAll).toBe(parses.every((nodes) => nodes.some((node) => node.number === number)));
  expect(parses[0].filter(({ isInAll }) => isInAll)).toHaveLength(4);
});
