import { expect, test } from "vitest";
import { loadFiles } from "../../src/cli/io/grammar-files.js";
import { Workspace } from "../../src/features/workspace.js";
import { Describer } from "../../src/grammar/compile/describer.js";
import { readingsOfEntry } from "../../src/grammar/compile/entries.js";
import { Diagnostics } from "../../src/messages/diagnostics.js";
import { folderWith } from "../support/command.js";

const RULES = `Rule S -> N
Let N be <sem pred> = <gloss>  <num> = !sg
Let picky be {<lex> = b <a> = x / <lex> = ~c <a> = y / <a> = <sem>}
Define plural as <out cat> = N <out lex> = <in lex> <out sem> = <in sem> <out num> = pl
`;
const LISTS = ["picky plural", "<a> = <lex> <b> = ~d", "<gloss> = ~e"]
  .map((features) => `\\words a, b, c, d, sg, f, g h\n\\c N\n\\f ${features}\n`)
  .join("");

test.each([
  ["words that constraints name", RULES],
  ["kept disjunction", `Parameter Disjunction is kept\n${RULES}`],
  ["the bundled english", undefined],
])("a stamped entry equals one that is built by itself: %s", (_, rules) => {
  const path = rules ? `${folderWith({ "g.grm": rules, "g.lex": LISTS })}/g.grm` : "english";
  const grammar = loadFiles({ grammar: [path] }).grammar.compiled;
  const { lexicon, declarations, names, store, logic } = grammar;
  const describer = new Describer(new Workspace(store, logic), names, declarations, new Diagnostics());
  const differing = declarations.entries.filter((declaration) => {
    const stamped = lexicon.entriesOf(declaration.word).map(({ dag }) => dag);
    const built = readingsOfEntry(describer, declaration).map(({ dag }) => dag);
    const own = lexicon.entriesOf(declaration.word).filter((entry) => entry.declaration === declaration);
    return built.some((dag) => !stamped.includes(dag)) || own.some(({ dag, reading }) => built[reading] !== dag);
  });
  expect(declarations.entries.length).toBeGreaterThan(20);
  expect(differing.map(({ word }) => word)).toEqual([]);
});
