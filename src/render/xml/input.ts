/** The `Input` element of PC-PATR's XML: the words of an analysed sentence, morpheme by morpheme. */
import { type Morpheme, morphemesOf } from "../../notation/ana/morphemes.js";
import { type AnaAnalysis, type AnaRecord, textAfter, unescaped } from "../../notation/ana/records.js";
import { attribute, elementText } from "./text.js";

const KINDS = { prefix: ["Prefix", "pfx"], root: ["Root", "rt"], suffix: ["Suffix", "sfx"] } as const;

const element = (name: string, id: string, text: string | undefined): string =>
  text === undefined ? "" : `<${name} id="${id}">${elementText(text)}</${name}>\n`;

export function inputXml(records: readonly AnaRecord[]): string {
  return `<Input>\n${records.map((record, index) => wordXml(record, index + 1)).join("")}</Input>\n`;
}

function wordXml(record: AnaRecord, number: number): string {
  const { f, c } = record.fields;
  const capital = c?.text.trim();
  return [
    `<Word id="word${number}">\n`,
    element("OrigWord", `w${number}`, record.word),
    ...record.analyses.map((analysis, index) => analysisXml(analysis, `${number}.${index + 1}`)),
    element("Format", `fmt${number}`, f && unescaped(f.text)),
    element("NonAlpha", `na${number}`, textAfter(record) || undefined),
    capital && capital !== "0" ? `<Capital id="cap${number}"${attribute("value", capital)}/>\n` : "",
    "</Word>\n",
  ].join("");
}

function analysisXml(analysis: AnaAnalysis, id: string): string {
  /** When a field's pieces run out, the last repeats. */
  const piece = (text: string | undefined, separator: string, index: number): string | undefined => {
    const pieces = text?.split(separator);
    return pieces?.[Math.min(index, pieces.length - 1)];
  };
  let affixes = 0;
  // PC-PATR takes whatever comes before a `<` for prefixes, even where there is no `<`.
  const glosses: string[] = analysis.a.match(/[^ \t]+/g) ?? [];
  const split = glosses.includes("<")
    ? morphemesOf(analysis)
    : glosses.map((gloss): Morpheme => ({ kind: "prefix", gloss }));
  const morphemes = split.map(({ kind, gloss, category }, index) => {
    const [name, prefix] = KINDS[kind];
    const own = `${id}.${index + 1}`;
    return [
      `<${name} id="${prefix}${own}">\n`,
      element("Morph", `m${own}`, gloss),
      element("UnderForm", `ul${own}`, piece(analysis.u, "-", index)),
      element("Decomp", `d${own}`, piece(analysis.d, "-", index)),
      element("MorphCat", `mcat${own}`, kind === "root" ? category : piece(analysis.cat, "=", affixes++)),
      element("Prop", `p${own}`, piece(analysis.p, "=", index)),
      element("FeatDesc", `fd${own}`, piece(analysis.fd, "=", index)),
      `</${name}>\n`,
    ].join("");
  });
  const category = element("WordCat", `a${id}`, analysis.cat?.trim().split(" ")[0]);
  return `<WordParse id="parse${id}">\n<Morphs id="a${id}">\n${morphemes.join("")}</Morphs>\n${category}</WordParse>\n`;
}
