/** The words of a `\words` record share one description, which is built once and then stamped with each word. */
import { isTag, type Store, type Stored } from "../../features/store.js";
import type { Atom } from "../../features/symbols.js";
import type { Declarations, EntryDeclaration } from "../../notation/declarations.js";
import { mentionsIn } from "../../notation/mentions.js";
import type { Entry } from "../lexicon.js";
import type { Describer } from "./describer.js";

/** Stands for the word while a description is built. No file can write it, since it holds a line end. */
const ANY_WORD = "\nword";

type Stamp = (word: Atom) => Stored;

export class WordLists {
  private previous: EntryDeclaration | undefined;
  private model: readonly { entry: Entry; stamp: Stamp }[] | undefined;
  /** The atoms that some description names. Such a word may meet or fail a constraint that the others do not. */
  private named: ReadonlySet<string> | undefined;

  constructor(
    private readonly describer: Describer,
    private readonly build: (describer: Describer, declaration: EntryDeclaration) => Entry[],
  ) {}

  /** What `build` would give. Call it for the declarations in their order. */
  readingsOf(declaration: EntryDeclaration): Entry[] {
    const { describer, previous } = this;
    const { word, body, gloss } = declaration;
    this.previous = declaration;
    if (previous?.body !== body || previous.category !== declaration.category) {
      this.model = undefined;
      return this.build(describer, declaration);
    }
    this.named ??= atomsNamedIn(describer.declarations);
    // Types and kept alternatives put atoms where a stamp does not reach.
    const isPlain = !describer.keepsAlternatives && describer.declarations.types.length === 0;
    if (!isPlain || declaration.origin !== "lexicon" || gloss !== word || this.named.has(word))
      return this.build(describer, declaration);
    this.model ??= this.modelOf(declaration);
    const atom = describer.workspace.symbols.atom(word);
    return this.model.map(({ entry: { category, reading }, stamp }) => ({
      word,
      category,
      dag: stamp(atom),
      declaration,
      reading,
    }));
  }

  private modelOf(declaration: EntryDeclaration): { entry: Entry; stamp: Stamp }[] {
    const { workspace, diagnostics } = this.describer;
    const reported = diagnostics.all.length;
    const entries = this.build(this.describer, { ...declaration, word: ANY_WORD, gloss: ANY_WORD });
    // The record's faults were reported for its first word.
    diagnostics.all.length = reported;
    const hole = workspace.symbols.atom(ANY_WORD);
    return entries.map((entry) => ({ entry, stamp: stampOf(workspace.store, entry.dag, hole) ?? (() => entry.dag) }));
  }
}

function atomsNamedIn(declarations: Declarations): Set<string> {
  const entries = declarations.entries.filter(({ body }, index, all) => body !== all[index - 1]?.body);
  const { atoms, templates } = mentionsIn({ ...declarations, rules: [], entries });
  return new Set([...atoms, ...templates].map(({ name }) => name));
}

/** Makes copies of a stored value with another atom in the place of `hole`. Undefined if the value does not hold it. */
function stampOf(store: Store, value: Stored, hole: Atom): Stamp | undefined {
  if (value === hole) return (word) => word;
  if (value <= 0 || isTag(value)) return undefined;
  const arcs = Array.from({ length: store.arcCount(value) }, (_, arc) => store.valueAt(value, arc));
  const changes = arcs.flatMap((old, arc) => {
    const stamp = stampOf(store, old, hole);
    return stamp ? { arc, stamp } : [];
  });
  if (changes.length === 0) return undefined;
  const isTable = store.sharedCount(value) > 0;
  return (word) => {
    for (let index = 0; index < changes.length; index++) arcs[changes[index].arc] = changes[index].stamp(word);
    store.draft(arcs.length);
    for (let arc = 0; arc < arcs.length; arc++) store.addArc(store.labelAt(value, arc), arcs[arc]);
    return isTable ? store.internTable() : store.intern();
  };
}
