/** The answer to "why?". Users' text in it is raw: whoever shows it must escape it. */
import type { ParseResult } from "../../earley/parser.js";
import type { Location } from "../../messages/source.js";
import type { GapSearch } from "../gaps/gap-finder.js";

/** Token indexes: from the first to just past the last. */
export type Span = readonly [start: number, end: number];

export interface Explanation {
  readonly result: ParseResult;
  /** For a rejected sentence, likeliest first. But for alternatives, they belong to one analysis of the whole sentence. */
  readonly causes: readonly Cause[];
  /** Changes of one word, or of the order of two, after which the sentence parses; best first. */
  readonly repairs: readonly Repair[];
  /** For an ambiguous sentence, where its parses differ, widest first. */
  readonly choicePoints: readonly ChoicePoint[];
  /** If the sentence was said to be bad, what let it through. */
  readonly gapSearch?: GapSearch;
  /** The search left a chart unfinished, so a likelier cause or another repair may exist. */
  readonly isCutShort: boolean;
}

export interface Cause {
  readonly kind: "unknown-word" | "clash" | "test" | "no-rule" | "start";
  readonly span: Span;
  /** One line. */
  readonly message: string;
  /** The words to underline: those that the rule had joined already, and those that it could not take. */
  readonly marks: { readonly context?: Span; readonly focus: Span };
  readonly rule?: Location;
  /** Starts with the name of one of the rule's symbols. */
  readonly path?: readonly string[];
  /** The two sides of a clash, or the values that a failed test read. */
  readonly values: readonly TracedValue[];
  /** Further lines. */
  readonly details: readonly string[];
  /** A word is missing. The last detail is the clash that there is without it, and the values are those of that clash. */
  readonly avoidsClash?: boolean;
  /** It belongs to another account than the causes before it, which is nearly as likely. */
  readonly isAlternative?: boolean;
}

export interface Repair {
  readonly kind: "replace" | "insert" | "delete" | "swap";
  /** The tokens that change. That of an insertion is empty. */
  readonly span: Span;
  /** The mended sentence. */
  readonly sentence: string;
  /** The change, in words. */
  readonly change: string;
}

export interface TracedValue {
  readonly value: string;
  /** The word that supplied it, or that selects the rule that did; as typed. */
  readonly word?: string;
  readonly span?: Span;
  /** The word's entry, or the rule's equation. */
  readonly location: Location;
  /** What supplied it, in words: `"serves"`, or `the rule NP -> N`. */
  readonly supplier: string;
  /** Later words that supplied the same value. */
  readonly agreeing?: readonly { readonly word: string; readonly span: Span; readonly location: Location }[];
  /** The template in which it is written, if any. */
  readonly template?: string;
  /** In a TDL grammar, the type in whose definition it is written, if any. */
  readonly definedIn?: string;
  /** Of a word from analysed text: the `\a` of its analysis, and the descriptor that brought the value. */
  readonly analysis?: string;
  readonly descriptor?: string;
}

export interface ChoicePoint {
  readonly span: Span;
  readonly category: string;
  readonly options: readonly ChoiceOption[];
  /** How many were left out. */
  readonly moreOptions: number;
}

export interface ChoiceOption {
  /** The rule with the words of each daughter, or the entry. */
  readonly description: string;
  readonly location: Location;
  /** What distinguishes it from the other options, where the description does not. */
  readonly difference?: string;
}
