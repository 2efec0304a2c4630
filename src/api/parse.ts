/** Parsing one sentence. */
import type { ParseResult as EngineResult, Parse, ParseOptions, Status } from "../earley/parser.js";
import { Stopped } from "../earley/stopped.js";
import type { Message } from "../messages/diagnostics.js";
import { NO_DERIVATION, NO_MRS } from "../messages/semantics.js";
import { cycleWarning } from "../render/text/result.js";
import { type Sentence, textOfInput } from "../words/sentence.js";
import { type Probabilities, probabilitiesOf, type Tree, treeData } from "./data.js";
import { type Finding, findingOf, limitError, withLimitErrors, wrongArgument } from "./findings.js";
import type { LoadedGrammar, SentenceInput, SentenceOptions } from "./load.js";

export { followView, type View } from "../features/view.js";
export type { Parse, Status };
export { Stopped };

export interface ListedParses {
  readonly result: EngineResult;
  readonly trees: readonly Parse[];
}

/** Parses a sentence and lists its first trees. A limit met while listing them makes it a result with that limit. */
export function listParses(
  grammar: LoadedGrammar,
  input: SentenceInput,
  options: SentenceOptions & { readonly maxParses: number },
  wanted: Pick<ParseOptions, "features" | "namesOnly"> = {},
): ListedParses {
  const result = grammar.parse(input, options, { countsOnly: options.maxParses === 0, ...wanted });
  try {
    return { result, trees: [...result.trees(options.maxParses)] };
  } catch (stopped) {
    if (!(stopped instanceof Stopped)) throw stopped;
    return { result: { ...result, status: "limit", count: undefined, probability: undefined, stopped }, trees: [] };
  }
}

/** Why the grammar's parses cannot be written in this format, if they cannot. */
export function formatRefusal({ compiled: { definitions } }: LoadedGrammar, format: string): string | undefined {
  if (format === "mrs" && !definitions?.settings.mrs) return NO_MRS;
  return format === "derivation" && !definitions ? NO_DERIVATION : undefined;
}

/** The result for a sentence whose parse was ended from outside. */
export function stoppedParse(sentence: Sentence, reason: Message): ListedParses {
  const nothing = { count: undefined, forest: undefined, cycle: undefined, *trees() {} };
  return { result: { ...nothing, sentence, status: "limit", stopped: new Stopped(reason) }, trees: [] };
}

/** What the library says of every sentence that it parses. */
export interface ParseSummary extends Probabilities {
  readonly tokens: readonly string[];
  /** Where each token is in the sentence as given, for `slice`. An array of tokens counts as joined by spaces. */
  readonly offsets: readonly (readonly [start: number, end: number])[];
  readonly status: Status;
  /** Exact, however large. Null at a limit. */
  readonly count: bigint | null;
  readonly unknown: readonly string[];
  /** The words that the lexicon lacks, and that were given guessed entries. */
  readonly guessed: readonly string[];
  /** Which limit was reached, in words. */
  readonly limit?: string;
  /** What the parse showed about the grammar: a cycle of rules, or the rule that went past a limit. */
  readonly findings: readonly Finding[];
  /** JSON has no `bigint`, so `JSON.stringify` writes `count` as a string of digits. */
  toJSON(): object;
}

export interface ParseResult extends ParseSummary {
  /** Each parse, built only when it is asked for, in the same order on every run. May throw a `LimitError`. */
  trees(): IterableIterator<Tree>;
  /** The parse at this index of `trees()`, from 0. Undefined past the last. May throw a `LimitError`. */
  tree(index: number | bigint): Tree | undefined;
}

export function summaryOf(input: SentenceInput, result: EngineResult): ParseSummary {
  const { sentence, status, count, stopped, cycle, probability } = result;
  const tokens = sentence.tokens.map((token) => token.text);
  const [rule, message] = stopped ? [stopped.rule, stopped.reason] : [cycle, cycleWarning(probability !== undefined)];
  return {
    tokens,
    offsets: offsetsIn(textOfInput(input), sentence),
    status,
    count: count ?? null,
    ...probabilitiesOf(result),
    unknown: sentence.unknown.map((index) => tokens[index]),
    guessed: sentence.guessed.map(({ text }) => text),
    ...(stopped && { limit: stopped.message }),
    findings: rule
      ? [findingOf({ ...message, source: rule.declaration.source, at: rule.declaration.at, length: 1 })]
      : [],
    toJSON,
  };
}

export function toJSON(this: Pick<ParseSummary, "count">): object {
  return { ...this, count: this.count?.toString() ?? null, toJSON: undefined };
}

export function parse(grammar: LoadedGrammar, input: SentenceInput, options: SentenceOptions): ParseResult {
  const result = grammar.parse(input, options);
  return {
    ...summaryOf(input, result),
    *trees() {
      for (const tree of withLimitErrors(result.trees())) yield treeData(tree);
    },
    tree(index) {
      if ((typeof index !== "bigint" && !Number.isInteger(index)) || index < 0)
        throw wrongArgument("The index of a tree", "a whole number, 0 or more", index);
      const [tree] = withLimitErrors(result.trees(1, BigInt(index)));
      return tree && treeData(tree);
    },
  };
}

export function count(grammar: LoadedGrammar, input: SentenceInput, options: SentenceOptions): bigint {
  const result = grammar.parse(input, options, { countsOnly: true });
  if (result.stopped) throw limitError(result.stopped.reason);
  return result.count ?? 0n;
}

/** Where each token stands in `line`. The sentence's own offsets are into the NFC of the line, which may be shorter. */
function offsetsIn(line: string, { text, tokens }: Sentence): [start: number, end: number][] {
  if (text === line) return tokens.map((token) => [token.at, token.at + token.text.length]);
  const inLine: number[] = [];
  // Normalizing joins a character only with the marks, or the Hangul vowels and finals, that follow it.
  for (const { 0: cluster, index } of line.matchAll(/.[\p{M}\u1160-\u11ff]*/gsu)) {
    const { length } = cluster.normalize("NFC");
    for (let unit = 0; unit < length; unit++) inLine.push(index + Math.min(unit, cluster.length));
  }
  return tokens.map((token) => [inLine[token.at], inLine[token.at + token.text.length] ?? line.length]);
}
