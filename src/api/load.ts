/** Loading a grammar, and the loaded grammar that every other operation takes. */
import { forgetFilters } from "../earley/filters/filters.js";
import { type ParseOptions, type ParseResult, Parser } from "../earley/parser.js";
import { withoutFeatures } from "../grammar/bare.js";
import type { Grammar } from "../grammar/grammar.js";
import { type FurtherFiles, type Loaded, type LoadOptions, loadSources } from "../grammar/load.js";
import { type Diagnostic, Diagnostics } from "../messages/diagnostics.js";
import type { Source } from "../messages/source.js";
import { decode, sourceOf } from "../notation/decode.js";
import type { Sentence, SentenceInput, WordOptions } from "../words/sentence.js";
import type { Vocabulary } from "../words/vocabulary.js";

export { NOTATION_NAMES as NOTATIONS } from "../notation/declarations.js";
export { LineDecoder } from "../notation/decode.js";
export { encoded, encodingNamed } from "../notation/encodings.js";
export { CONFIG_FILES } from "../notation/tdl/notation.js";
export { isSkipped, type Sentence, wordsOf } from "../words/sentence.js";

export type LoadSettings = LoadOptions;

export const MARKERS = ["word", "category", "gloss", "rootGloss", "features"] as const;

export type { SentenceInput };

/** How a sentence's words are found and shown. Pass the whole object on, never its members. */
export interface SentenceOptions extends WordOptions {
  /** In trees, show the affix rules inside each word. */
  readonly morphemes?: boolean;
}

export interface NamedContent {
  readonly name: string;
  readonly content: string | Uint8Array;
}

export interface GrammarSources extends FurtherFiles {
  readonly grammars: readonly Source[];
  readonly lexicons: readonly Source[];
}

export interface LoadResult extends Omit<GrammarSources, "included">, Pick<Loaded, "included" | "linked"> {
  /** Undefined if there is any error. */
  readonly grammar: LoadedGrammar | undefined;
  /** In the order of the files and their lines. */
  readonly diagnostics: readonly Diagnostic[];
}

export class LoadedGrammar {
  private ownParser: Parser | undefined;

  constructor(
    readonly compiled: Grammar,
    /** What loading had to say, short of an error. */
    readonly warnings: readonly Diagnostic[] = [],
    /** The grammar files, the files that they include, then the lexicons. */
    readonly sources: readonly Source[] = [],
  ) {}

  /** Made at first use, since linting, converting and calculating need none. */
  get parser(): Parser {
    this.ownParser ??= new Parser(this.compiled);
    return this.ownParser;
  }

  get vocabulary(): Vocabulary {
    return this.parser.vocabulary;
  }

  /** Call this after interrupting a parse, which can leave the parser's tables half written. */
  dropParser(): void {
    this.ownParser = undefined;
    forgetFilters(this.compiled);
  }

  /** The bare phrase-structure rules. */
  withoutFeatures(): LoadedGrammar {
    return new LoadedGrammar(withoutFeatures(this.compiled), this.warnings, this.sources);
  }

  sentence(input: SentenceInput, options: SentenceOptions = {}): Sentence {
    return this.parser.sentence(input, options);
  }

  parse(input: SentenceInput, options: SentenceOptions = {}, parseOptions?: ParseOptions): ParseResult {
    return this.parser.parse(this.sentence(input, options), { morphemes: options.morphemes, ...parseOptions });
  }
}

/** Files that cannot be decoded are reported and left out. */
export function decodeFiles(files: readonly NamedContent[], diagnostics: Diagnostics, encoding?: string): Source[] {
  return files.flatMap(({ name, content }) =>
    typeof content === "string" ? sourceOf(name, content) : (decode(name, content, diagnostics, encoding) ?? []),
  );
}

/** Reads and compiles files as one grammar. `diagnostics` holds what decoding them found. */
export function load(sources: GrammarSources, settings: LoadSettings, diagnostics = new Diagnostics()): LoadResult {
  const { grammars, lexicons } = sources;
  if (diagnostics.hasErrors)
    return { grammar: undefined, diagnostics: diagnostics.all, grammars, lexicons, included: [], linked: new Set() };
  const {
    grammar,
    diagnostics: found,
    included,
    linked,
  } = loadSources(grammars, lexicons, settings, diagnostics, sources);
  return {
    grammar: grammar && new LoadedGrammar(grammar, found, [...grammars, ...included, ...lexicons]),
    diagnostics: found,
    grammars,
    lexicons,
    included,
    linked,
  };
}
