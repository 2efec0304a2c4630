/** Analysed text, as FieldWorks writes it in .ana files. */
import type { Diagnostic } from "../messages/diagnostics.js";
import type { Source } from "../messages/source.js";
import { isAnalysedText, readAnalysedText } from "../notation/ana/reader.js";
import { type AnalysedSentence, damageIn } from "../notation/ana/records.js";
import type { InputFault } from "../suite/item.js";
import type { LoadedGrammar, SentenceOptions } from "./load.js";

export { type AnalysisOptions, ROOT_GLOSSES } from "../notation/ana/entries.js";

export { AnaReader, isAnalysedText, readAnalysedText } from "../notation/ana/reader.js";
export { type AnalysedSentence, damageIn, textOf } from "../notation/ana/records.js";
export { isAnalysed, textOfInput } from "../words/sentence.js";

/** The sentences of the first lexicon that is analysed text. */
export function sentencesOfLexicon(
  lexicons: readonly Source[],
  finalPunctuation?: readonly string[],
): AnalysedSentence[] {
  const source = lexicons.find(({ name, text }) => isAnalysedText(name, text));
  return source ? readAnalysedText(source.name, source.text, finalPunctuation) : [];
}

/** Finds what is wrong with the records of a text: each damaged one, an unknown descriptor once, a clash once a word. */
export class TextFaults {
  private readonly said = new Set<string>();

  constructor(
    private readonly grammar: LoadedGrammar,
    private readonly options: SentenceOptions,
  ) {}

  newIn(sentence: AnalysedSentence): InputFault[] {
    const { analysedWords } = this.grammar.vocabulary;
    const found = damageIn(sentence);
    for (const record of sentence.records) {
      const warnings: Diagnostic[] = [];
      analysedWords.entriesOf(sentence.file, record, this.options, warnings);
      for (const warning of warnings) {
        const key = JSON.stringify([warning.message, warning.code === "unknown-descriptor" || record.word]);
        if (!this.said.has(key)) found.push(warning);
        this.said.add(key);
      }
    }
    return found.map(({ source, at, length, ...reason }) => {
      const { line, column } = source.position(at);
      return { file: source.name, reason, place: { line, text: source.lineText(line), at: column - 1, length } };
    });
  }
}
