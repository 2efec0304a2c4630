/** The interface that each notation's folder implements, in its `notation.ts`. `notations.ts` lists them. */

import type { Diagnostics } from "../messages/diagnostics.js";
import type { Source } from "../messages/source.js";
import type { Limits } from "../support/limits.js";
import type { Conventions } from "./conventions.js";
import type { Declarations, Notation, RuleSymbol } from "./declarations.js";
import type { GrammarFiles } from "./files.js";

export interface NotationReader {
  readonly conventions: Conventions;
  /** The notations whose grammars may include a file in this one. */
  readonly mixesWith?: readonly Notation[];
  /** Whether a file is in this notation. Files run to megabytes, so it should make one quick pass at most. */
  recognizes(name: string, plainText: string): boolean;
  /** Appends the declarations of one grammar file. */
  read?(file: PlainFile, context: ReadContext): void;
  /** In place of `read`, for a notation in which one file names all the others. It gets the given files as they are. */
  readAll?(sources: readonly Source[], context: ReadContext): void;
  /** Called after all grammar and lexicon files are read, if `own`, the files in this notation, is not empty. */
  finish?(context: ReadContext, own: ReadonlySet<Source>, all: readonly Source[]): void;
  /**
   * The start symbol that a user asks for: a category, maybe with features. Undefined after reporting a fault,
   * and where the grammar has roots, which it then replaces.
   */
  readStart(source: Source, context: ReadContext): RuleSymbol | undefined;
}

/** A source, and its text with plain forms for the typographic characters that are notation. */
export interface PlainFile {
  readonly source: Source;
  readonly text: string;
  /** The same for the whole file, where `text` is only a stretch between `Include` statements. */
  readonly whole?: string;
}

/** What the readers of one grammar share: where declarations and faults go, and the bounds on their work. */
export interface ReadContext {
  readonly declarations: Declarations;
  readonly diagnostics: Diagnostics;
  readonly limits: Limits;
  readonly files: GrammarFiles;
  /** The comment character that the user chose. */
  readonly commentChar?: string;
  /** The comment character found in the grammar, for lexicons that do not show their own. */
  grammarCommentChar?: string;
}
