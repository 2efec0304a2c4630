import fc from "fast-check";
import { expect, test } from "vitest";
import { loadFiles } from "../../src/cli/io/grammar-files.js";
import { Store } from "../../src/features/store.js";
import { Workspace } from "../../src/features/workspace.js";
import { Describer } from "../../src/grammar/compile/describer.js";
import { readingsOfEntry } from "../../src/grammar/compile/entries.js";
import { EntryModels } from "../../src/grammar/compile/entry-models.js";
import { LateEntries } from "../../src/grammar/late-entries.js";
import { loadSources } from "../../src/grammar/load.js";
import { Diagnostics } from "../../src/messages/diagnostics.js";
import { Source } from "../../src/messages/source.js";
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

test("copies of models have the structures and the faults of entries that are built one by one", () => {
  const atom = fc.constantFrom("a", "b", "c", "d", "e", "sg", "N", "V");
  const constraint = fc
    .tuple(
      fc.constantFrom("<p> = @", "<q> = !@", "<p> = <lex>", "<cat> = @", "<q> = [r: @]", "<lex> = ~@", "<p> = {@ f}"),
      atom,
    )
    .map(([text, value]) => text.replace("@", value));
  const body = fc.array(fc.oneof(constraint, constraint, fc.constantFrom("picky", "plural", "missing")), {
    maxLength: 2,
  });
  const record = fc
    .tuple(atom, fc.constantFrom("\\c N\n", "\\c V\n", ""), atom, body)
    .map(
      ([word, category, gloss, features]) =>
        `\\w ${word}\n${category}\\g ${gloss}\n\\f <n> = 1 ${features.join(" ")}\n`,
    );
  let deferred = 0;
  const agree = (records) => {
    const { grammar } = loadSources([new Source("g.grm", RULES)], [new Source("g.lex", records.join(""))]);
    const { declarations, names, store, logic } = grammar;
    const outcome = (readerFor) => {
      const describer = new Describer(new Workspace(store, logic), names, declarations, new Diagnostics());
      const entries = declarations.entries.flatMap(readerFor(describer));
      return [
        entries.map(({ word, category, dag, reading }) => [word, category, dag, reading]),
        describer.diagnostics.all.map(({ message, at }) => [message, at]),
      ];
    };
    const copied = outcome((describer) => {
      const models = new EntryModels(describer, readingsOfEntry);
      return (declaration) => {
        const readings = models.readingsOf(declaration);
        if (Array.isArray(readings)) return readings;
        const built = readings.build();
        expect(built.map(({ category }) => category)).toEqual(readings.categories);
        deferred++;
        return built;
      };
    });
    expect(copied).toEqual(outcome((describer) => (declaration) => readingsOfEntry(describer, declaration)));
  };
  fc.assert(fc.property(fc.array(record, { minLength: 150, maxLength: 200 }), agree), { seed: 3, numRuns: 10 });
  expect(deferred).toBeGreaterThan(20);
});

test("a store that was copied before a word was looked up gets the entry that it would have built", () => {
  const grammar = loadFiles({ grammar: ["english"] }).grammar.compiled;
  const workspace = new Workspace(new Store(grammar.store), grammar.logic);
  // The copy and the grammar's store now give the next numbers to different atoms.
  workspace.symbols.atom("an atom of the copy alone");
  const lateEntries = new LateEntries(workspace, grammar);
  const entries = grammar.lexicon.entries().filter(({ declaration }, index) => declaration && index % 7 === 0);
  expect(entries.filter(({ dag }) => dag >= workspace.store.inherited).length).toBeGreaterThan(500);
  const differing = entries.filter(
    (entry) => lateEntries.dagOf(entry) !== lateEntries.entriesOf(entry.declaration)[entry.reading].dag,
  );
  expect(differing.map(({ word }) => word)).toEqual([]);
});

test("an entry that is copied from another store equals one that is built from its declaration", () => {
  const constraint = fc
    .tuple(
      fc.constantFrom("<p> = @", "<p> = <q>", "<q> = [r: @]", "<@> = a", "<p> = ~@", "<s> = {@ f}", "picky", "N"),
      fc.constantFrom("a", "sg", "new", "newer", "newest"),
    )
    .map(([text, value]) => text.replace("@", value));
  const body = fc.array(constraint, { minLength: 1, maxLength: 3 }).map((parts) => parts.join(" "));
  const seen = { copied: 0, built: 0 };
  const agree = (bodies) => {
    const { grammar } = loadSources([new Source("g.grm", `${RULES}Word a: <cat> = N <p> = ~b <q r> = b <s> = b`)], []);
    const [maker, taker] = [0, 1].map(() => new Workspace(new Store(grammar.store), grammar.logic));
    const [made, taken] = [maker, taker].map((workspace) => new LateEntries(workspace, grammar));
    // The two stores now give the next numbers to different atoms and features.
    taker.symbols.atom("an atom of the taker alone");
    taker.symbols.label("newest");
    const words = bodies.map((text, index) => `Word w${index}: <cat> = N ${text}\n`).join("");
    const { entries } = loadSources([new Source("late.grm", RULES + words)], []).grammar.declarations;
    for (const entry of entries.flatMap((declaration) => made.entriesOf(declaration))) {
      const dag = taken.dagOf(entry);
      expect(dag).toBe(taken.entriesOf(entry.declaration)[entry.reading].dag);
      seen[taker.store.copyOf(maker.store, entry.dag) === undefined ? "built" : "copied"]++;
    }
  };
  fc.assert(fc.property(fc.array(body, { minLength: 10, maxLength: 20 }), agree), { seed: 4, numRuns: 20 });
  for (const [way, entries] of Object.entries(seen)) expect(entries, way).toBeGreaterThan(30);
});
