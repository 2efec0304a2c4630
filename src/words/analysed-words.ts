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
import type { Source } from "../messages/source.js";
import { type AnalysisOptions, categoryOf, declarationOf } from "../notation/ana/entries.js";
import { type AnaRecord, sourceOfRecord } from "../notation/ana/records.js";
import type { Constraint, Descriptor, EntryDeclaration } from "../notation/declarations.js";

/** What equal analyses share, wherever they stand. It refers to no record, so a file's lines are not kept alive. */
interface Built extends Omit<CompiledAnalysis, "entries"> {
  readonly readings: readonly Pick<Entry, "category" | "dag" | "reading">[];
  readonly store: Store;
}

/** Everything is forgotten once the distinct analyses have this many characters. */
const MAX_REMEMBERED_CHARACTERS = 1 << 21;

/** An analysis at one place in a text. Parsing needs only its `sharedKey`, so the rest is worked out when asked for. */
class Occurrence implements EntryDeclaration {
  readonly origin = "analysis";
  private declared: EntryDeclaration | undefined;

  constructor(
    readonly word: string,
    readonly record: AnaRecord,
    readonly index: number,
    readonly sharedKey: Built,
    private readonly declare: (index: number) => EntryDeclaration,
  ) {}

  get analysed(): this {
    return this;
  }

  get category(): string {
    return categoryOf(this.record, this.index);
  }

  get source(): Source {
    return this.whole.source;
  }

  get at(): number {
    return this.whole.at;
  }

  get body(): readonly Constraint[] {
    return this.whole.body;
  }

  get descriptors(): readonly Descriptor[] {
    return this.whole.analysed?.descriptors ?? [];
  }

  private get whole(): EntryDeclaration {
    this.declared ??= withDescriptors(this.declare(this.index), this.sharedKey.applied);
    return this.declared;
  }
}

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
    const word = record.word.normalize("NFC");
    const prefix = `${options.rootGloss} ${options.propertyIsFeature} ${options.skipsClashes} ${word}`;
    let source: Source | undefined;
    const declare = (index: number): EntryDeclaration => {
      source ??= sourceOfRecord(file, record);
      return declarationOf(record, index, source, this.grammar.declarations, options);
    };
    const entries: Entry[] = [];
    for (let index = 0; index < Math.max(1, record.analyses.length); index++) {
      const { a, cat, d, u, fd, p } = record.analyses[index] ?? {};
      const key = [prefix, a, cat, d, u, fd, p].join("\n");
      const built = this.built.get(key) ?? this.build(declare(index), key);
      const declaration = new Occurrence(word, record, index, built, declare);
      for (const { message, descriptor } of built.faults) {
        const { at, name } = declaration.descriptors[descriptor];
        warnings.push({ ...message, source: declaration.source, at, length: name.length });
      }
      entries.push(...entriesFrom(built, declaration));
    }
    return entries;
  }

  /** One entry for each category. */
  private bare(entries: readonly Entry[]): Entry[] {
    const categories = new Set<string>();
    return entries.flatMap((entry) => {
      const category = categoryName((entry.store as Store).symbols, entry.category);
      if (categories.has(category)) return [];
      categories.add(category);
      const { word, source, at, record, index } = entry.declaration as Occurrence;
      const analysed = { record, index, descriptors: [] };
      const declaration: EntryDeclaration = { origin: "analysis", word, source, at, category, body: [], analysed };
      const built = this.built.get(category) ?? this.build(declaration, category);
      return entriesFrom(built, { ...declaration, sharedKey: built });
    });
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

function entriesFrom({ readings, store }: Built, declaration: EntryDeclaration): Entry[] {
  const { word } = declaration;
  return readings.map(({ category, dag, reading }) => ({ word, category, dag, declaration, reading, store }));
}
