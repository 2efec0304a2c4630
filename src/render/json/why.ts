/** An explanation as plain data, which the library returns, and as the JSON of that data. */
import type { Gap } from "../../diagnose/gaps/gap.js";
import type { Cause, ChoicePoint, Explanation, Repair, Span } from "../../diagnose/why/explanation.js";
import { type Place, placeOf } from "../../messages/source.js";
import { quoted } from "./structure.js";

/** One reason why a sentence has no parse. */
export interface CauseData extends Pick<Cause, "kind" | "span" | "message" | "path"> {
  readonly rule?: Place;
  /** The two sides of a clash, or the values that a failed test read. */
  readonly values?: readonly (Place & {
    readonly value: string;
    /** The word that supplied the value; absent if a rule or type did. */
    readonly word?: string;
    readonly span?: Span;
    /** The template in which the value is written, if any. */
    readonly template?: string;
    /** In a TDL grammar, the type in whose definition it is written, if any. */
    readonly definedIn?: string;
    /** Of a word from analysed text: the `\a` of its analysis, and the descriptor that brought the value. */
    readonly analysis?: string;
    readonly descriptor?: string;
    /** Later words that supplied the same value. */
    readonly agreeing?: readonly (Place & { readonly word: string; readonly span: Span })[];
  })[];
  /** Further lines of the message. */
  readonly details?: readonly string[];
  /** It belongs to another account than the causes before it, which is nearly as likely. */
  readonly alternative?: true;
}

/** A change of one word, or of the order of two. `sentence` is the mended sentence, which parses. */
export type RepairData = Pick<Repair, "kind" | "span" | "sentence">;

export const repairData = ({ kind, span, sentence }: Repair): RepairData => ({ kind, span, sentence });

/** A phrase that the parses of a sentence build in different ways. */
export interface ChoicePointData {
  readonly span: Span;
  readonly cat: string;
  readonly options: readonly (Place & { readonly description: string; readonly difference?: string })[];
}

/** A place where the grammar could have refused the sentence. `file` and `line` are those to edit. */
export interface GapData extends Place {
  readonly message: string;
  readonly span: Span;
  /** Further lines of the message. */
  readonly details: readonly string[];
}

export function gapData({ message, location, span, details }: Gap): GapData {
  return { message, ...placeOf(location), span, details };
}

function withoutUndefined<Data extends object>(data: Data): Data {
  return Object.fromEntries(Object.entries(data).filter(([, value]) => value !== undefined)) as Data;
}

export function causeData({ kind, span, message, rule, path, values, details, isAlternative }: Cause): CauseData {
  const traced = values.map(({ value, word, span, location, template, definedIn, agreeing, analysis, descriptor }) => {
    const others = agreeing?.map((other) => ({ word: other.word, span: other.span, ...placeOf(other.location) }));
    return withoutUndefined({
      value,
      word,
      span,
      ...placeOf(location),
      template,
      definedIn,
      analysis,
      descriptor,
      agreeing: others,
    });
  });
  return {
    ...withoutUndefined({ kind, span, message, rule: rule && placeOf(rule), path }),
    ...(traced.length > 0 && { values: traced }),
    ...(details.length > 0 && { details }),
    ...(isAlternative && { alternative: true }),
  };
}

export function choicePointData({ span, category, options }: ChoicePoint): ChoicePointData {
  const described = options.map(({ description, location, difference }) =>
    withoutUndefined({ description, ...placeOf(location), difference }),
  );
  return { span, cat: category, options: described };
}

export function explanationJson({ result, causes, repairs, choicePoints, gapSearch, isCutShort }: Explanation): string {
  const rest = {
    causes: causes.map(causeData),
    partings: choicePoints.map(choicePointData),
    gaps: gapSearch?.gaps.map(gapData),
    cutShort: isCutShort,
    repairs: repairs.map(repairData),
  };
  const { sentence, status, count, stopped } = result;
  const tokens = sentence.tokens.map(({ text }) => quoted(text));
  const limit = stopped ? `"limit":${quoted(stopped.message)},` : "";
  return `{"sentence":${quoted(sentence.text)},"tokens":[${tokens}],"status":"${status}","count":${count ?? null},${limit}${quoted(rest).slice(1)}`;
}
