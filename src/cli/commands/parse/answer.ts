/** What `patr parse` says about one sentence. It writes nothing itself, so a worker can run it. */

import { guessNotes } from "../../../api/guesses.js";
import type { LoadedGrammar, SentenceInput } from "../../../api/load.js";
import { type ListedParses, listParses, type View } from "../../../api/parse.js";
import { parsesXml } from "../../../api/xml.js";
import { openView } from "../../../render/folding.js";
import { type ParseFormat, showsInstances } from "../../../render/formats.js";
import { quoted, treeJson, viewJson } from "../../../render/json/structure.js";
import { type FeatureScope, phrasesOf } from "../../../render/phrases.js";
import { probabilityJson, probabilityText } from "../../../render/probability.js";
import { bracketText } from "../../../render/text/bracket.js";
import { inlineText, matrixText } from "../../../render/text/matrix.js";
import { derivationText, mrsText } from "../../../render/text/mrs.js";
import { cycleText, resultJson, stoppedText, summaryText, unknownWordLines } from "../../../render/text/result.js";
import { treeText } from "../../../render/text/tree.js";
import { linesText, visible } from "../../../support/terminal-text.js";
import { exitCodeOf } from "../../exit.js";
import type { Answer, Display } from "../../io/terminal.js";
import type { SentenceOptions } from "../../options.js";
import { missingPathLines, valueAt } from "./shown-path.js";

export interface ParseOptions extends SentenceOptions {
  readonly format: ParseFormat;
  readonly features?: FeatureScope;
  readonly maxParses: number;
  readonly show?: readonly string[];
  readonly fold?: boolean;
  readonly standalone?: boolean;
  readonly unify?: boolean;
  readonly split?: boolean;
  readonly input?: string;
  readonly sentence?: number;
  readonly jobs?: number;
}

export interface ParseAnswer extends Answer {
  /** For standard error, about the grammar: worth saying only once in a run. */
  readonly warning: string | undefined;
  /** Its words are known, but it has no parse. */
  readonly isRejected: boolean;
  readonly hasUnknownWords: boolean;
}

export function scopeOf({ features, format }: ParseOptions): FeatureScope {
  if (showsInstances(format)) return "none";
  if (format === "xml") return features === "none" ? "none" : "all";
  return features ?? (format === "json" ? "all" : format === "bracket" ? "none" : "top");
}

/** Builds the features of only those nodes that are to be shown. */
export function parsesToShow(grammar: LoadedGrammar, input: SentenceInput, options: ParseOptions): ListedParses {
  const namesOnly = showsInstances(options.format);
  const parses = listParses(grammar, input, options, { features: options.show ? "top" : scopeOf(options), namesOnly });
  if (options.fold === false) for (const { features } of parses.trees.flatMap(phrasesOf)) openView(features, "whole");
  return parses;
}

export function answerTo(
  grammar: LoadedGrammar,
  parses: ListedParses,
  options: ParseOptions,
  display: Display,
): ParseAnswer {
  const { result, trees } = parses;
  const { status, sentence, stopped } = result;
  const notes = unknownWordLines(sentence, grammar.vocabulary);
  if (stopped) notes.push(stoppedText(stopped, display.errorStyle));
  const saysCount = options.format === "json" || (options.format === "text" && !options.show);
  const guesses = options.format === "json" ? [] : guessNotes(grammar, result).map(visible);
  if (!saysCount) notes.push(...guesses);
  if (status === "no-parse" && !saysCount) notes.push(`no parse: ${visible(sentence.text)}`);
  if (options.show && trees.length > 0)
    notes.push(
      ...missingPathLines(
        trees.map(({ features }) => features),
        options.show,
      ),
    );
  return {
    output:
      options.format === "xml"
        ? parsesXml(grammar, parses, options.features !== "none")
        : linesText(outputLines(parses, guesses, options, display)),
    notes,
    warning: cycleText(result, display.errorStyle),
    exitCode: exitCodeOf(status),
    isRejected: status === "no-parse",
    hasUnknownWords: status === "unknown-words",
  };
}

function outputLines(
  { result, trees }: ListedParses,
  guesses: readonly string[],
  options: ParseOptions,
  display: Display,
): string[] {
  const { format, show } = options;
  const features = scopeOf(options);
  const shown = show && trees.map((tree) => valueAt(tree.features, show));
  if (format === "json") {
    const contents =
      shown?.map((value) => `"value":${value ? viewJson(value) : null}`) ??
      trees.map((tree) => `"tree":${treeJson(tree, features)}`);
    const parses = trees.map(({ mrs, probability }, index) => {
      const meaning = mrs ? `,"mrs":${quoted(mrsText(mrs))}` : "";
      return `{${contents[index]}${meaning}${probabilityJson(probability)}}`;
    });
    return [resultJson(result, parses)];
  }
  if (shown) return shown.map((value) => valueText(value, options, display));
  if (format === "mrs") return trees.flatMap(({ mrs }) => (mrs ? visible(mrsText(mrs)) : []));
  if (format === "derivation") return trees.map(derivationText);
  if (format === "bracket") return trees.map((tree) => bracketText(tree, features));
  if (format !== "text") return [];

  const { columns, outputStyle: style } = display;
  const { sentence, count = 0n } = result;
  const paint = count > 0n ? style.green : style.red;
  const cutOff = trees.length > 0 && count > trees.length ? `, the first ${trees.length} shown` : "";
  const drawn = trees.flatMap((tree, index) => [
    "",
    ...(count > 1n
      ? [style.dim(`Parse ${index + 1}${tree.probability ? `, ${probabilityText(tree.probability)}` : ""}`)]
      : []),
    treeText(tree, { features, columns, style }),
  ]);
  const number = sentence.analysed ? style.dim(`${sentence.analysed.number}. `) : "";
  const heading = `${number}${style.bold(visible(shortened(sentence.text)))}: ${paint(summaryText(result))}${cutOff}`;
  return [heading, ...guesses.map((note) => style.yellow(note)), ...drawn, ...(drawn.length > 0 ? [""] : [])];
}

/** A well-formed structure is too large for one line. */
function valueText(value: View | undefined, { show = [], fold }: ParseOptions, { outputStyle }: Display): string {
  if (!value) return visible(`(no <${show.join(" ")}>)`);
  if (value.kind === "matrix" && value.typing)
    return matrixText(openView(value, fold === false ? "whole" : "root"), outputStyle);
  return value.kind === "term" || value.kind === "atom" ? visible(value.text) : inlineText(value);
}

const MAX_HEADING_LENGTH = 1000;

function shortened(text: string): string {
  const trimmed = text.trim();
  return trimmed.length > MAX_HEADING_LENGTH ? `${trimmed.slice(0, MAX_HEADING_LENGTH)}...` : trimmed;
}
