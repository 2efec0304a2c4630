/** Words that come with their analyses, and so need no lexicon. Each analysis gives late entries. */
import { Store } from "../features/store.js";
import { Workspace } from "../features/workspace.js";
import { type CompiledAnalysis, compileAnalysis, withDescriptors } from "../grammar/compile/analyses.js";
import { Describer } from "../grammar/compile/describer.js";
import { readingsOfEntry } from "../grammar/compile/entries.js";
import type { Grammar } from "../grammar/grammar.js";
import { categoryName } from "../grammar/layout.js";
import type { Entry } from "../grammar/lexicon.js";
import { type Diagnostic, Diagnostics } from "../messages/diagnostics.js";
import { type AnalysisOptions, declarationsOf } from "../notation/ana/entries.js";
import type { AnaRecord } from "../notation/ana/records.js";
import type { EntryDeclaration } from "../notation/declarations.js";

/** What equal analyses share, wherever they stand. It refers to no record, so a file's lines are not kept alive. */
interface Built extends Omit<CompiledAnalysis, "entries"> {
  readonly readings: readonly Pick<Entry, "category" | "dag" | "reading">[];
  readonly store: Store;
}

/** Everything is forgotten once the distinct analyses have this many characters. */
const MAX_REMEMBERED_CHARACTERS = 1 << 22;

export class AnalysedWords {
  private describer: Describer | undefined;
  private readonly built = new Map<string, Built>();
  private rememberedCharacters = 0;
  /** For a grammar without features, whose words still have the categories that templates give them. */
  private readonly withFeatures: AnalysedWords | undefined;

  constructor(private readonly grammar: Grammar) {
    this.withFeatures = grammar.withFeatures && new AnalysedWords(grammar.withFeatures);
  }

  /** The entries of all the analyses of a record. Adds to `warnings` what is wrong with their descriptors. */
  entriesOf(file: string, record: AnaRecord, options: AnalysisOptions, warnings: Diagnostic[]): Entry[] {
    if (this.withFeatures) return this.bare(this.withFeatures.entriesOf(file, record, options, warnings));
    const { rootGloss, propertyIsFeature, skipsClashes } = options;
    return declarationsOf(file, record, this.grammar.declarations, options).flatMap((declaration, index) => {
      const key = JSON.stringify([record.word, record.analyses[index], rootGloss, propertyIsFeature, skipsClashes]);
      return this.entriesFrom(declaration, key, warnings);
    });
  }

  /** One entry for each category. */
  private bare(entries: readonly Entry[]): Entry[] {
    const categories = new Set<string>();
    return entries.flatMap((entry) => {
      const category = categoryName((entry.store as Store).symbols, entry.category);
      if (categories.has(category)) return [];
      categories.add(category);
      const { analysed, ...rest } = entry.declaration as Required<EntryDeclaration>;
      return this.entriesFrom(
        { ...rest, category, body: [], analysed: { ...analysed, descriptors: [] } },
        category,
        [],
      );
    });
  }

  private entriesFrom(declared: EntryDeclaration, key: string, warnings: Diagnostic[]): Entry[] {
    const built = this.built.get(key) ?? this.build(declared, key);
    const { word, source, analysed } = declared as Required<EntryDeclaration>;
    for (const { message, descriptor } of built.faults) {
      const { at, name } = analysed.descriptors[descriptor];
      warnings.push({ ...message, source, at, length: name.length });
    }
    const declaration = { ...withDescriptors(declared, built.applied), sharedKey: built };
    const { store } = built;
    return built.readings.map(({ category, dag, reading }) => ({ word, category, dag, declaration, reading, store }));
  }

  private build(declaration: EntryDeclaration, key: string): Built {
    this.rememberedCharacters += key.length;
    if (this.rememberedCharacters > MAX_REMEMBERED_CHARACTERS) {
      this.built.clear();
      this.describer = undefined;
      this.rememberedCharacters = 0;
    }
    const { store, logic, names, declarations } = this.grammar;
    this.describer ??= new Describer(new Workspace(new Store(store), logic), names, declarations, new Diagnostics());
    const { entries, applied, faults } = compileAnalysis(this.describer, declaration, readingsOfEntry);
    const readings = entries.map(({ category, dag, reading }) => ({ category, dag, reading }));
    const built = { readings, applied, faults, store: this.describer.workspace.store };
    this.built.set(key, built);
    return built;
  }
}
