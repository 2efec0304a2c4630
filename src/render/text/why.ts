import type { Cause, ChoicePoint, Explanation, Repair, Span, TracedValue } from "../../diagnose/why/explanation.js";
import { ALTERNATIVE_HEADING, BRIEF_SEARCH, CUT_SHORT, mendedHint, REPAIRS_HEADING } from "../../messages/repairs.js";
import * as say from "../../messages/results.js";
import { fileAndLine } from "../../messages/source.js";
import { padTo, visible, widthOf } from "../../support/terminal-text.js";
import { type Sentence, wordsOf } from "../../words/sentence.js";
import { gapParagraphs } from "./gaps.js";
import { countText, stoppedText } from "./result.js";
import type { Style } from "./style.js";

/** How many words are shown on each side of the one that is pointed at. */
const WINDOW = 14;

export function explanationText(
  { result, causes, repairs, choicePoints, gapSearch, isCutShort }: Explanation,
  style: Style,
): string {
  const { sentence, stopped, status } = result;
  const { analysed } = sentence;
  const number = analysed ? style.dim(`${analysed.number}. `) : "";
  const heading = `${number}${style.bold(visible(wordsOf(sentence, 0, sentence.tokens.length, 40)))}: ${countText(result)}`;
  if (stopped) return `${heading}\n${stoppedText(stopped, style)}`;
  if (status !== "parsed") {
    const blocks = causes.map((cause, nth) => {
      const heading = cause.isAlternative && !causes[nth - 1].isAlternative ? [ALTERNATIVE_HEADING] : [];
      return [...heading, ...markedWords(sentence, cause, style), ...causeBody(cause, style)].join("\n");
    });
    if (repairs.length > 0) blocks.push(repairLines(repairs, style).join("\n"));
    const title = analysed
      ? `${style.bold(`Sentence ${analysed.number}`)} ${style.dim(visible(`(${analysed.file}:${analysed.records[0].line})`))}\n`
      : "";
    return title + [...blocks, ...(isCutShort ? [style.dim(CUT_SHORT)] : [])].join("\n\n");
  }
  if (gapSearch) return [heading, ...gapParagraphs(gapSearch, style)].join("\n\n");
  const blocks = choicePoints.map((point) => choicePointLines(sentence, point, style).join("\n"));
  return [heading, ...blocks, ...(isCutShort ? [style.dim(say.MORE_CHOICE_POINTS)] : [])].join("\n\n");
}

/** One cause in a line or two. */
export function causeLines({ message, values, details, avoidsClash }: Cause, style: Style): string[] {
  const sources = values.map(({ value, supplier }) => `${style.bold(visible(value))} from ${visible(supplier)}`);
  const detail = visible(details.at(-1) ?? "");
  const second = avoidsClash ? `${detail}: ${sources.join(", ")}` : sources.join(", ") || detail;
  return [visible(message), ...(second ? [`  ${second}`] : [])];
}

/** The first cause and the first repair. */
export function hintLines({ causes, repairs: [repair], isCutShort }: Explanation, style: Style): string[] {
  const mended = repair ? [`  ${visible(mendedHint(repair.sentence))}`] : [];
  return [...causeLines(causes[0], style), ...mended, ...(isCutShort ? [`  ${BRIEF_SEARCH}`] : [])];
}

/** Of a long sentence, the words around the change are shown. */
function repairLines(repairs: readonly Repair[], style: Style): string[] {
  const texts = repairs.map(({ sentence, span: [start] }) => {
    const words = visible(sentence).split(" ");
    const first = words.length > 2 * WINDOW ? Math.max(0, Math.min(start, words.length) - WINDOW) : 0;
    const last = first + 2 * WINDOW;
    return [...(first > 0 ? ["..."] : []), ...words.slice(first, last), ...(last < words.length ? ["..."] : [])].join(
      " ",
    );
  });
  const width = Math.max(...texts.map(widthOf));
  const lines = repairs.map(({ change }, nth) => `  ${padTo(texts[nth], width)}  ${style.dim(`(${visible(change)})`)}`);
  return [REPAIRS_HEADING, ...lines];
}

function causeBody({ message, values, details, avoidsClash }: Cause, style: Style): string[] {
  const widest = (texts: readonly string[]): number => Math.max(...texts.map((text) => widthOf(visible(text))));
  const valueWidth = widest(values.map(({ value }) => value));
  const supplierWidth = widest(values.map(({ supplier }) => supplier));
  const valueLine = ({ value, supplier, location, template, descriptor, definedIn }: TracedValue): string => {
    const inTemplate = template === undefined || template === descriptor ? "" : `, template ${template}`;
    const place = `(${fileAndLine(location)}${definedIn === undefined ? inTemplate : `, type ${definedIn}`})`;
    const from = `from ${padTo(visible(supplier), supplierWidth)}`;
    return `  ${style.bold(padTo(visible(value), valueWidth))}  ${from}  ${style.dim(visible(place))}`;
  };
  const further = details.map((detail) => `  ${visible(detail)}`);
  if (avoidsClash) return [visible(message), ...further, ...values.map((value) => `  ${valueLine(value)}`)];
  return [visible(message), ...values.map(valueLine), ...further];
}

/** The sentence, and under it `^` for the words at fault and `~` for those that they do not go with. */
function markedWords({ tokens }: Sentence, { marks: { context, focus } }: Cause, style: Style): string[] {
  const covers = (span: Span | undefined, from: number, to: number): boolean =>
    !!span && span[0] <= from && to < span[1];
  const markFor = (from: number, to: number, width: number): string =>
    covers(focus, from, to)
      ? style.red("^".repeat(width))
      : covers(context, from, to)
        ? style.yellow("~".repeat(width))
        : " ".repeat(width);
  const first = Math.max(0, focus[0] - WINDOW);
  const last = Math.min(tokens.length, focus[0] + WINDOW + 1);
  let words = first > 0 ? "... " : "";
  let marks = " ".repeat(words.length);
  for (let index = first; index < last; index++) {
    // An empty phrase is pointed at by the gap where it stands.
    const isGap = focus[0] === index && focus[1] === index;
    const word = visible(tokens[index].text);
    words += `${isGap ? "_ " : ""}${word} `;
    marks += `${isGap ? `${style.red("^")} ` : ""}${markFor(index, index, widthOf(word))}`;
    marks += covers(focus, index, index) === covers(focus, index + 1, index + 1) ? markFor(index, index + 1, 1) : " ";
  }
  if (focus[0] >= tokens.length) {
    words += focus[0] === focus[1] ? "_" : "";
    marks += style.red("^");
  }
  return [`${words}${last < tokens.length ? "..." : ""}`.trimEnd(), marks.trimEnd()];
}

function choicePointLines(
  sentence: Sentence,
  { span, category, options, moreOptions }: ChoicePoint,
  style: Style,
): string[] {
  const isRepeated = sentence.tokens.some(
    (_, start) =>
      start !== span[0] && wordsOf(sentence, start, start + span[1] - span[0]) === wordsOf(sentence, ...span),
  );
  const words =
    span[0] === span[1]
      ? `with no words, at position ${span[0]},`
      : `"${wordsOf(sentence, ...span)}"${isRepeated ? ` (from word ${span[0] + 1})` : ""}`;
  const ways = options.length + moreOptions > 1 ? `${options.length + moreOptions} ways` : "several ways";
  return [
    visible(`${category} ${words} is built in ${ways}:`),
    ...options.flatMap(({ description, location, difference }, index) => [
      `  ${index + 1}. ${visible(description)}  ${style.dim(visible(`(${fileAndLine(location)})`))}`,
      ...(difference ? [`     ${style.cyan(visible(`differs in ${difference}`))}`] : []),
    ]),
    ...(moreOptions > 0 ? [`  and ${moreOptions} more`] : []),
  ];
}
