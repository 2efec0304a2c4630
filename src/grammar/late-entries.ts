/**
 * Entries that are made after loading, such as guessed words. They have no bound, so they stay out of the grammar's
 * store. Each lives in the store of whoever made it. Any other store copies it, or failing that builds it from its declaration.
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
  /** By a declaration or its `sharedKey`, and then by reading. */
  private readonly dags = new WeakMap<object, Structure[]>();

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
    const own = this.workspace.store;
    // A deferred entry adds only text atoms to the grammar's store, so it can always be copied.
    if (!store) return own.copyOf(this.grammar.store, dag) as Structure;
    if (store === own) return dag;
    const late = declaration as EntryDeclaration;
    const key = late.sharedKey ?? late;
    let dags = this.dags.get(key);
    if (!dags) {
      dags = [];
      this.dags.set(key, dags);
    }
    if (dags[reading] === undefined) {
      const copy = own.copyOf(store, dag);
      if (copy !== undefined) dags[reading] = copy;
      else for (const entry of this.build(late)) dags[entry.reading] = entry.dag;
    }
    return dags[reading];
  }

  private build(declaration: EntryDeclaration): Entry[] {
    const { workspace, grammar } = this;
    this.describer ??= new Describer(workspace, grammar.names, grammar.declarations, new Diagnostics());
    this.describer.diagnostics = new Diagnostics();
    return readingsOfEntry(this.describer, declaration).map((entry) => ({ ...entry, store: workspace.store }));
  }
}
