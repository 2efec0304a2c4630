/** Places in the files, and the answer to "why?", as plain data for the page. */

import type { Gap } from "../../api/gaps.js";
import { type Sentence, wordsOf } from "../../api/load.js";
import type { Cause, ChoicePoint, TracedValue } from "../../api/why.js";
import { ALTERNATIVE_HEADING } from "../../messages/repairs.js";
import type { Location, Source } from "../../messages/source.js";
import { EMPTY_MARK } from "../../render/phrases.js";

/** A place in one of the page's files. It has no offset, since the editor's text is not normalised as the parser's is. */
export interface Place {
  /** An index into the page's files, or -1 for something that came from the command line. */
  readonly file: number;
  readonly name: string;
  readonly line: number;
  readonly column: number;
}

export type Locate = (location: Location) => Place;

export function placeOf({ source, at }: Location, sources: readonly Source[]): Place {
  // By name, since each record of analysed text is a source of its own.
  return { file: sources.findIndex(({ name }) => name === source.name), name: source.name, ...source.position(at) };
}

export interface Line {
  readonly text: string;
  readonly place?: Place;
}

export interface Reason {
  readonly message: string;
  readonly lines: readonly Line[];
  readonly marks?: Cause["marks"];
  /** What to write under the words that supplied the values. */
  readonly notes: readonly { readonly span: Cause["span"]; readonly text: string }[];
}

export function causeReason(
  { kind, message, marks, rule, path, values, details, avoidsClash, isAlternative }: Cause,
  locate: Locate,
): Reason {
  const feature = path && path.length > 1 ? `${path.at(-1)}: ` : "";
  const supplies = values.map((value) => ({ text: supplyText(value), place: locate(value.location) }));
  const ruleLine = rule ? [{ text: "The rule is at", place: locate(rule) }] : [];
  const further = details.map((text) => ({ text }));
  const notes = values.flatMap(({ span, value }) => (span ? { span, text: feature + value } : []));
  if (kind === "unknown-word") notes.push({ span: marks.focus, text: "unknown" });
  return {
    message: isAlternative ? `${ALTERNATIVE_HEADING} ${message}` : message,
    lines: avoidsClash ? [...ruleLine, ...further, ...supplies] : [...supplies, ...ruleLine, ...further],
    marks,
    notes,
  };
}

export function gapReason({ message, location, details }: Gap, locate: Locate): Reason {
  const lines = [...details.map((text) => ({ text })), { text: "The line to edit is", place: locate(location) }];
  return { message, lines, notes: [] };
}

function supplyText({ value, supplier, template, descriptor, definedIn }: TracedValue): string {
  if (definedIn !== undefined)
    return `The type ${value} comes from ${supplier}, through the definition of ${definedIn}`;
  return `The value ${value} comes from ${supplier}${template && template !== descriptor ? `, through the template ${template}` : ""}`;
}

export function choicePointReason(
  { span, category, options, moreOptions }: ChoicePoint,
  sentence: Sentence,
  locate: Locate,
): Reason {
  const lines: Line[] = options.map(({ description, difference, location }) => ({
    text: difference ? `${description}; differs in ${difference}` : description,
    place: locate(location),
  }));
  if (moreOptions > 0) lines.push({ text: `and ${moreOptions} more` });
  return { message: `${category} “${wordsOf(sentence, ...span) || EMPTY_MARK}”`, lines, notes: [] };
}
