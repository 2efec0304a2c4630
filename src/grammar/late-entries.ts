/**
 * Entries that are made after loading, such as guessed words. They have no bound, so they stay out of the grammar's
 * store. Each lives in the store of whoever made it, and any other store builds its own copy from the entry's declaration.
 */
import type { Structure } from "../features/store.js";
import type { Workspace } from "../features/workspace.js";
import { Diagnostics } from "../messages/diagnostics.js";
import type { EntryDeclaration } from "../notation/declarations.js";
import { Describer } from "./compile/describer.js";
import { readingsOfEntry } from "./compile/entries.js";
import type { Grammar } from "./grammar.js";
import type { Entry } from "./lexicon.js";

/** Both methods may reset the workspace. */
export class LateEntries {
  private describer: Describer | undefined;
  private readonly readings = new WeakMap<EntryDeclaration, readonly Entry[]>();
  private readonly sharedDags = new WeakMap<object, readonly Structure[]>();

  constructor(
    private readonly workspace: Workspace,
    private readonly grammar: Grammar,
  ) {}

  /** The readings of a declaration, in this workspace's store. Faults were reported when the grammar was loaded. */
  entriesOf(declaration: EntryDeclaration): readonly Entry[] {
    const entries = this.readings.get(declaration) ?? this.build(declaration);
    this.readings.set(declaration, entries);
    return entries;
  }

  /** The DAG of any entry, late or not, in this workspace's store. */
  dagOf({ store, dag, declaration, reading }: Entry): Structure {
    if (!store) return this.workspace.store.fromBase(dag);
    if (store === this.workspace.store) return dag;
    const key = declaration?.sharedKey;
    if (!key) return this.entriesOf(declaration as EntryDeclaration)[reading].dag;
    const dags = this.sharedDags.get(key) ?? this.build(declaration).map((entry) => entry.dag);
    this.sharedDags.set(key, dags);
    return dags[reading];
  }

  private build(declaration: EntryDeclaration): Entry[] {
    const { workspace, grammar } = this;
    this.describer ??= new Describer(workspace, grammar.names, grammar.declarations, new Diagnostics());
    this.describer.diagnostics = new Diagnostics();
    return readingsOfEntry(this.describer, declaration).map((entry) => ({ ...entry, store: workspace.store }));
  }
}
