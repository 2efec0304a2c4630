/**
 * What a grammar or lexicon file says, whatever its notation. Readers check syntax only; `grammar/` gives the meaning.
 * Each declaration names its `source`, and every `at` below it is an offset into that source.
 */
import type { Expression } from "../features/terms/expression.js";
import type { Location, Source } from "../messages/source.js";
import type { AnalysisMarker, AnaRecord } from "./ana/records.js";
import { type Conventions, DEFAULT_CONVENTIONS } from "./conventions.js";

/** Order matters: a file is in the first notation that recognizes it, and a grammar in the first that a file is in. */
export const NOTATION_NAMES = ["tdl", "patr", "textbook", "nltk"] as const;
export type Notation = (typeof NOTATION_NAMES)[number];

/**
 * The labels of NLTK's category and slash, which no feature of an author's can collide with. A category is a matrix
 * like any other, so `x_2[+f]` as a value is `[*type*: x_2  f: +]` and the slash of `A/?x` is `[*type*: ?x]`.
 */
export const NLTK_CATEGORY = "*type*";
export const NLTK_SLASH = "*slash*";

/** A list is a matrix with the labels `0`, `1`, ... and this one, which keeps lists of different lengths apart. */
export const LIST_LENGTH = "*length*";

export function isList(value: Value): boolean {
  return value.kind === "matrix" && value.features.some(({ label }) => label === LIST_LENGTH);
}

export type Value =
  | AtomValue
  | DefaultValue
  | MatrixValue
  | AlternativesValue
  | TagValue
  | NegatedValue
  | PathValue
  | TemplateUse
  | ExpressionValue
  | TestVariable;

/** An atom, or the type of that name where one is declared. */
export interface AtomValue {
  readonly kind: "atom";
  readonly text: string;
  /**
   * Set on a TDL string, and where NLTK tells a string from the number, sign or `None` that prints alike: `'3'`, `'+'`,
   * `'None'`.
   */
  readonly quoted?: boolean;
  readonly at: number;
}

/** `!v` */
export interface DefaultValue {
  readonly kind: "default";
  readonly text: string;
  readonly at: number;
}

/** `[f: v]`, `[]`, or with a type `verb[f: v]`. NLTK's list `[a, b]` has the labels `0`, `1`, ... and `*length*`. */
export interface MatrixValue {
  readonly kind: "matrix";
  readonly type?: string;
  readonly features: readonly Feature[];
  /** Templates and alternatives that stand among the features, `[sg case: nom]`. Each is unified with the matrix. */
  readonly includes?: readonly Value[];
  readonly at: number;
}

export interface Feature {
  readonly label: string;
  readonly value: Value;
  readonly at: number;
}

/** `{a b}` */
export interface AlternativesValue {
  readonly kind: "alternatives";
  readonly alternatives: readonly Value[];
  readonly at: number;
}

/** `$1`, `$1[...]`, and NLTK's `?x`, `(1)[...]` and `->(1)`. Equal names are one node throughout a declaration. */
export interface TagValue {
  readonly kind: "tag";
  /** With its sigil: `$1`, `?x`, `(1)`. */
  readonly name: string;
  /** Textbooks print `$1` as `[1]`. Where a template or type has this name, that is meant instead. */
  readonly unlessDeclared?: string;
  readonly value?: Value;
  readonly at: number;
}

/** `~v` */
export interface NegatedValue {
  readonly kind: "not";
  readonly value: Value;
  readonly at: number;
}

/** `<a b>`. In a rule the first label is a symbol's name; in a lexical rule it is `in` or `out`. */
export interface PathValue {
  readonly kind: "path";
  readonly labels: readonly string[];
  readonly at: number;
}

/** `[name]`, or a bare name among constraints. In an entry it may also name a lexical rule. */
export interface TemplateUse {
  readonly kind: "template";
  readonly name: string;
  readonly at: number;
}

/** A term, tuple or set. A hole `?x` is the tag of that name; `embedded` fills holes made for matrices in a tuple. */
export interface ExpressionValue {
  readonly kind: "expression";
  readonly expression: Expression;
  readonly embedded?: ReadonlyMap<string, Value>;
  readonly at: number;
}

/** `^1` to `^9`, in a logical test. */
export interface TestVariable {
  readonly kind: "variable";
  readonly index: number;
  readonly at: number;
}

export type Constraint = Equation | Choice;

/** `<path> = value`. A matrix or template that stands alone in a body is an equation on the empty path. */
export interface Equation {
  readonly kind: "equation";
  readonly path: readonly string[];
  readonly value: Value;
  readonly at: number;
}

/** `{ c c / c }` among constraints. `{[a] [b]}` standing alone in a body is an equation with an `alternatives` value. */
export interface Choice {
  readonly kind: "choice";
  readonly alternatives: readonly (readonly Constraint[])[];
  readonly at: number;
}

/** What a rule does once it is complete. */
export type Operation = PriorityUnion | Generalization | LogicalTest;

/** `<path> <= <path>` or `<path> <= atom` */
export interface PriorityUnion {
  readonly kind: "priority-union";
  readonly path: readonly string[];
  readonly value: PathValue | AtomValue;
  readonly at: number;
}

/** `<path> = generalize(<path> <path> ...)` */
export interface Generalization {
  readonly kind: "generalization";
  readonly path: readonly string[];
  readonly of: readonly PathValue[];
  readonly at: number;
}

/** `<path> == test` */
export interface LogicalTest {
  readonly kind: "test";
  readonly path: readonly string[];
  readonly formula: Formula;
  readonly at: number;
}

export type Formula =
  | { readonly kind: "subsumes"; readonly value: Value }
  | { readonly kind: "named"; readonly name: string; readonly at: number }
  | { readonly kind: "not"; readonly formula: Formula }
  | { readonly kind: "&" | "/" | "->" | "<->"; readonly left: Formula; readonly right: Formula };

export type RulePart = RuleSymbol | RuleWord | RuleGroup;

export interface RuleSymbol {
  readonly kind: "symbol";
  /** As paths spell it: `NP_1`. */
  readonly name: string;
  /** Without the index: `NP`. Undefined for `X`, which is any category. */
  readonly category: string | undefined;
  /** NLTK's brackets and slash. The category is left out, unless it is a variable. */
  readonly features?: Value;
  readonly at: number;
}

/** A symbol whose name is its category. */
export function plainSymbol(name: string, at: number, features?: Value): RuleSymbol {
  return { kind: "symbol", name, category: name, features, at };
}

/** A quoted word on a right side. */
export interface RuleWord {
  readonly kind: "word";
  readonly word: string;
  readonly at: number;
}

/** `{A / B C}`; with `optional`, `(A B)` or `(A / B)`. A right side `A B / C` is one group. */
export interface RuleGroup {
  readonly kind: "group";
  readonly optional: boolean;
  readonly alternatives: readonly (readonly RulePart[])[];
  readonly at: number;
}

export interface RuleDeclaration extends Location {
  readonly name?: string;
  /** Set if the declaration was made from an instance, which has all its constraints. */
  readonly instance?: InstanceDeclaration;
  /** Where the name is in the source, with its spacing as written. */
  readonly nameSpan?: readonly [start: number, end: number];
  readonly mother: RuleSymbol;
  readonly parts: readonly RulePart[];
  readonly constraints: readonly Constraint[];
  /** In written order. */
  readonly operations: readonly Operation[];
  /** Of an affix rule, whose right side is one symbol. `name` is the spelling's, and undefined for `+0`. */
  readonly affix?: { readonly name: string | undefined; readonly at: number };
  /** In a probabilistic grammar, the probability of this production among those of its mother. */
  readonly probability?: number;
}

/** A lexicon record, a `Word` statement, or an NLTK or textbook rule whose right side is a single word. */
export interface EntryDeclaration extends Location {
  readonly origin: "lexicon" | "word-statement" | "rule" | "analysis";
  /** Set if the declaration was made from an instance. Entries with different names are never one entry. */
  readonly name?: string;
  readonly instance?: InstanceDeclaration;
  /** May hold single spaces. */
  readonly word: string;
  /** Undefined where the body has to set it. */
  readonly category: string | undefined;
  /** An empty `\g` has already been replaced by the word. */
  readonly gloss?: string;
  readonly rootGloss?: string;
  /** Paths start at the entry itself, not at a symbol's name. */
  readonly body: readonly Constraint[];
  /** An earlier entry's body that says the same at another place. If it is set, `body` is a getter, which a spread leaves out. */
  readonly sameBody?: readonly Constraint[];
  /** As in `RuleDeclaration`. */
  readonly probability?: number;
  /** Of an entry that is made for an unknown word: by a `Guess`, or else `like` a word of the lexicon. */
  readonly guess?: { readonly like?: string };
  /** Of an entry from analysed text. */
  readonly analysed?: {
    readonly record: AnaRecord;
    /** Which of the record's analyses this is. */
    readonly index: number;
    /** In the order in which they apply. */
    readonly descriptors: readonly Descriptor[];
    readonly skipsClashes?: boolean;
  };
  /** Late entries that say the same at different places have one key, and are built once. */
  readonly sharedKey?: object;
}

/** The use of a template by an analysis: its category, a feature descriptor or a property. */
export interface Descriptor extends Equation {
  readonly marker: AnalysisMarker;
  readonly name: string;
}

/** `Letters V are a e i o u` */
export interface LettersDeclaration extends Location {
  readonly name: string;
  readonly members: readonly string[];
}

/** One side of a spelling's line, or the pattern of a `Guess`. It has at least one part. */
export interface WrittenPattern {
  readonly parts: readonly (
    | { readonly kind: "text"; readonly text: string }
    | { readonly kind: "star" }
    | { readonly kind: "class"; readonly name: string; readonly at: number }
  )[];
  readonly at: number;
  readonly length: number;
}

/** `stem -> form / form` */
export interface SpellingLineDeclaration extends Location {
  readonly kind: "change";
  readonly stem: WrittenPattern;
  readonly forms: readonly WrittenPattern[];
}

export interface SpellingDeclaration extends Location {
  readonly name: string;
  /** A bare name includes that spelling's lines. */
  readonly lines: readonly (
    | SpellingLineDeclaration
    | { readonly kind: "include"; readonly name: string; readonly at: number }
  )[];
}

export interface GuessDeclaration extends Location {
  readonly pattern: WrittenPattern;
  readonly body: readonly Constraint[];
}

/** The entry that a `Guess` gives a word. It stands at the place of the `Guess`. */
export function guessedEntry({ source, at, body }: GuessDeclaration, word: string): EntryDeclaration {
  return { source, at, origin: "word-statement", word, category: undefined, body, guess: {} };
}

/** The same for the readings of one entry, and for all the entries that one `Guess` gives. */
export function statementKeyOf(entry: EntryDeclaration): object {
  return entry.guess ? entry.body : entry;
}

export interface TemplateDeclaration extends Location {
  readonly name: string;
  readonly body: readonly Constraint[];
}

export interface LexicalRuleDeclaration extends Location {
  readonly name: string;
  /** In the order in which they run: those with `=`, then those with `=>`. Paths keep their leading `out` and `in`. */
  readonly assignments: readonly Equation[];
}

/** `Constraint name is test` */
export interface NamedTestDeclaration extends Location {
  readonly name: string;
  readonly formula: Formula;
}

export interface TypeDeclaration extends Location {
  readonly name: string;
  readonly parents: readonly { readonly name: string; readonly at: number }[];
  readonly body: readonly Constraint[];
  /** Later statements that add parents or constraints. Each has its own file and its own tags. */
  readonly addenda?: readonly TypeDeclaration[];
  readonly documentation?: string;
}

/**
 * A named feature structure that is no type. An entry's words and a rule's daughters are values inside it, which it may
 * inherit, so they are known only once its types are expanded.
 */
export interface InstanceDeclaration extends Location {
  /** As written. Names that differ only in case are the same name. */
  readonly name: string;
  /** Roots and labels are `other`. */
  readonly status: "entry" | "rule" | "lexical-rule" | "other";
  /** The types named at its top level. */
  readonly parents: TypeDeclaration["parents"];
  readonly body: readonly Constraint[];
  /** Of a lexical rule that changes letters: the name of its `SpellingDeclaration`. */
  readonly affix?: { readonly name: string; readonly at: number };
  readonly documentation?: string;
}

/** The settings of a grammar whose rules and entries are instances. Types are in lower case, features in upper case. */
export interface InstanceSettings {
  /** The type above all others, which no file declares. */
  readonly topType: string;
  /** The type above all strings. */
  readonly stringType: string;
  /** Readers write lists out with these types and features. */
  readonly lists: Readonly<Record<"list" | "cons" | "null" | "diffList" | "first" | "rest" | "items" | "last", string>>;
  /** Where an entry has its list of words. */
  readonly orthographyPath: readonly string[];
  /** Where a rule has its list of daughters. */
  readonly daughtersPath: readonly string[];
  /** Features that are dropped at the top of a rule's result. */
  readonly deletedDaughters: readonly string[];
  /** Features that are ignored, at any depth, when states are packed. */
  readonly packingRestrictor: readonly string[];
  /** A parse must unify with one of these. */
  readonly roots: readonly InstanceDeclaration[];
  /** The instances that name the nodes of a tree, in the order in which they are tried. */
  readonly labels: readonly InstanceDeclaration[];
  /** Where a label has its text. */
  readonly labelPath: readonly string[];
  /** The most affixes on one word, if the grammar says. */
  readonly maxAffixes: number | undefined;
  /** Undefined if the grammar does not say where its semantics is. */
  readonly mrs: MrsSettings | undefined;
}

/** How to read Minimal Recursion Semantics from a parse. */
export interface MrsSettings {
  /** From the top of a sign to its semantics. The other paths start there. */
  readonly path: readonly string[];
  readonly topPath: readonly string[];
  readonly indexPath: readonly string[];
  readonly relationsPath: readonly string[];
  readonly handleConstraintsPath: readonly string[];
  /** Undefined if the grammar does not use individual constraints. */
  readonly individualConstraints:
    | { readonly path: readonly string[]; readonly left: string; readonly right: string }
    | undefined;
  readonly deletedRoles: readonly string[];
  /** Whether the top is a new handle that is qeq the one at `topPath`. */
  readonly inventsTop: boolean;
  /** The type above all variables. */
  readonly variableType: string;
  /** What a handle is called after the variable property mapping. */
  readonly handleSort: string;
  readonly vpm: VariableMapping | undefined;
  /** Other tools compare predicates letter for letter, so an MRS has them as they are written, and not in NFC. */
  readonly uncomposed: ReadonlyMap<string, string>;
}

/** A variable property mapping, in the direction from the grammar to the MRS. */
export interface VariableMapping {
  /** From a variable's type to its sort. */
  readonly sorts: readonly MappingLine[];
  /** From the values at `paths` inside a variable to its properties of these `names`. */
  readonly properties: readonly {
    readonly paths: readonly (readonly string[])[];
    readonly names: readonly string[];
    readonly lines: readonly MappingLine[];
  }[];
}

/** Besides types, `*` is any value, `!` is no value, and `[e]` is any variable of the type `e`. */
export interface MappingLine {
  readonly from: readonly string[];
  readonly to: readonly string[];
  /** Whether a subtype does not fit. */
  readonly isExact: boolean;
}

/** How a grammar wants a line split into tokens: each rewrite is applied in turn, then the line is cut. */
export interface TokenizerDeclaration {
  /** `pattern` has the flags `g` and `d`. A number in `replacement` stands for that group. */
  readonly rewrites: readonly { readonly pattern: RegExp; readonly replacement: readonly (string | number)[] }[];
  /** What stands between tokens, and is dropped. It has the flag `g`. */
  readonly separator: RegExp;
}

/** A later setting replaces an earlier one. */
export interface Parameters {
  start?: Location & { readonly symbol: RuleSymbol };
  restrictor?: readonly (readonly string[])[];
  attributeOrder?: readonly string[];
  categoryFeature?: string;
  lexicalFeature?: string;
  glossFeature?: string;
  rootGlossFeature?: string;
  disjunction?: "kept" | "expanded";
  /** The defaults of a finished entry stay defaults, but for its category. */
  keepsDefaults?: boolean;
  /** Set if rules and entries are instances. Every node then has a type, and carries that type's whole constraint. */
  instances?: InstanceSettings;
  tokenizer?: TokenizerDeclaration;
}

/** Everything that the files of one grammar declare, in file order. Readers append to it. */
export class Declarations {
  /** For display only, such as an editor's highlighting. What depends on the notation is in `conventions`. */
  notation: Notation = "patr";
  conventions: Conventions = DEFAULT_CONVENTIONS;
  /** The grammar files, included ones too, without the lexicons. */
  sources: readonly Source[] = [];
  readonly parameters: Parameters = {};
  readonly rules: RuleDeclaration[] = [];
  readonly entries: EntryDeclaration[] = [];
  readonly templates: TemplateDeclaration[] = [];
  readonly lexicalRules: LexicalRuleDeclaration[] = [];
  readonly namedTests: NamedTestDeclaration[] = [];
  readonly types: TypeDeclaration[] = [];
  readonly instances: InstanceDeclaration[] = [];
  readonly letters: LettersDeclaration[] = [];
  readonly spellings: SpellingDeclaration[] = [];
  readonly guesses: GuessDeclaration[] = [];
}
