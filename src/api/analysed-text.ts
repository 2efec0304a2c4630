/** Analysed text, as FieldWorks writes it in .ana files. */
export { type AnalysisOptions, FAILED, ROOT_GLOSSES } from "../notation/ana/entries.js";
export { type Morpheme, morphemesOf } from "../notation/ana/morphemes.js";
export { AnaReader, FINAL_PUNCTUATION, isAnalysedText, readAnalysedText } from "../notation/ana/reader.js";
export * from "../notation/ana/records.js";
export { isAnalysed, textOfInput } from "../words/sentence.js";
