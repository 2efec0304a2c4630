/** The parses of one sentence as PC-PATR's XML, which FieldWorks and its browser read. */
import { type Constituent, constituentsOf, type NumberedParses } from "../../diagnose/pcpatr/parses.js";
import type { MatrixView, View } from "../../features/view.js";
import type { Grammar } from "../../grammar/grammar.js";
import { morphemesOf } from "../../notation/ana/morphemes.js";
import type { AnalysedSentence } from "../../notation/ana/records.js";
import { Tags } from "../tags.js";
import { inlineText } from "../text/matrix.js";
import { type Piece, unfold } from "../unfolding.js";
import { inputXml } from "./input.js";
import { attribute, elementText } from "./text.js";

/** Deeper elements are indented no further, or a deep tree would take quadratic room. */
const MAX_INDENT = 200;
const INDENTS = Array.from({ length: MAX_INDENT + 1 }, (_, depth) => "  ".repeat(depth));
const indent = (depth: number): string => INDENTS[Math.min(depth, MAX_INDENT)];

type Feature = MatrixView["features"][number];
export type FeatureOrder = (features: readonly Feature[]) => Feature[];

/** PC-PATR's order: that of `Attribute order`, then the category, then by character codes. */
export function featureOrderOf({ declarations: { parameters } }: Grammar): FeatureOrder {
  const first = [...new Set([...(parameters.attributeOrder ?? []), parameters.categoryFeature ?? "cat"])];
  const ranks = new Map(first.map((name, rank) => [name, rank - first.length]));
  const byRank = (a: Feature, b: Feature): number =>
    (ranks.get(a[0]) ?? 0) - (ranks.get(b[0]) ?? 0) || (a[0] < b[0] ? -1 : 1);
  return (features) => features.toSorted(byRank);
}

export interface XmlOptions {
  readonly order: FeatureOrder;
  readonly features: boolean;
  readonly gloss: boolean;
  /** With the analyses that are to be shown. */
  readonly input?: AnalysedSentence;
}

export function analysisXml({ count, roots, hasFailed }: NumberedParses, options: XmlOptions): string {
  const { input } = options;
  const written = writtenForms(input);
  const parses = roots.map((root, index) => parseXml(root, `s${input?.number ?? 0}_${index + 1}`, written, options));
  const start = `<Analysis count="${count}"${hasFailed ? ' fail="true"' : ""}>\n`;
  return `${start}${input ? inputXml(input.records) : ""}${parses.join("")}</Analysis>\n`;
}

/** The parser holds text in NFC. This gives back the input's own spelling of each atom that came from it. */
export function writtenForms(input: AnalysedSentence | undefined): (text: string) => string {
  const forms = new Map<string, string>();
  for (const { word, analyses, lines } of input?.records ?? []) {
    if (lines.every((line) => line === line.normalize("NFC"))) continue;
    const texts = analyses.flatMap((analysis) => {
      const morphemes = morphemesOf(analysis);
      const glosses = morphemes.map(({ gloss }) => gloss);
      const roots = morphemes.flatMap(({ kind, gloss }) => (kind === "root" ? gloss : []));
      return [...Object.values(analysis), ...roots, roots.join(" "), glosses.join(" ")];
    });
    for (const text of [...texts, word]) forms.set(text.normalize("NFC"), text);
  }
  return forms.size === 0 ? (text) => text : (text) => forms.get(text) ?? text;
}

/** The matrices of one tree, or of one entry, which refer to each other by `id`. */
interface Sharing {
  readonly tags: Tags;
  readonly id: string;
}

type Part =
  | { readonly node: Constituent; readonly depth: number }
  | { readonly node?: undefined; readonly value: MatrixView; readonly depth: number; readonly sharing: Sharing };

function parseXml(root: Constituent, id: string, written: (text: string) => string, options: XmlOptions): string {
  const views = options.features ? constituentsOf(root).flatMap(({ features }) => features ?? []) : [];
  const inTree = { tags: new Tags(views), id };
  const text = (atom: string): string => `<Str>${elementText(written(atom))}</Str>`;
  const featureStart = remembering((label) => `<F${attribute("name", label)}`);
  const featureEnd = remembering((atom) => `>${text(atom)}</F>\n`);

  const attributesOf = (view: MatrixView, { tags, id }: Sharing): string => {
    const tag = tags.reference(view) === undefined ? tags.define(view) : undefined;
    const isOpen = view.negations.length + view.disjunctions.length > 0;
    const condition = isOpen ? inlineText({ ...view, type: undefined, features: [] }) : undefined;
    return `${tag ? ` id="${id}.co${tag}"` : ""}${attribute("type", view.type)}${attribute("condition", condition)}`;
  };
  /** Only the features whose values are matrices are left to be spelt later, since their tags go by order. */
  const matrix = (name: string, view: MatrixView, depth: number, sharing: Sharing): Piece<Part>[] => {
    const pieces: Piece<Part>[] = [];
    let lines = `${indent(depth)}<${name}${attributesOf(view, sharing)}>\n`;
    for (const [label, value] of options.order(view.features)) {
      lines += indent(depth + 1) + featureStart(label);
      if (value.kind === "matrix") {
        pieces.push(lines, { value, depth: depth + 1, sharing });
        lines = "";
      } else lines += featureEnd(plainText(value));
    }
    pieces.push(`${lines}${indent(depth)}</${name}>\n`);
    return pieces;
  };
  const structure = (name: string, view: View | undefined, depth: number, sharing: Sharing): Piece<Part>[] => {
    if (!view || !options.features) return [];
    if (view.kind === "matrix") return matrix(name, view, depth, sharing);
    return [`${indent(depth)}<${name}>${text(plainText(view))}</${name}>\n`];
  };

  const spellValue = (value: MatrixView, depth: number, sharing: Sharing): Piece<Part>[] => {
    const tag = sharing.tags.reference(value);
    if (tag) return [` fVal="${sharing.id}.co${tag}"></F>\n`];
    if (value.features.length === 0) return [`><Any${attributesOf(value, sharing)}/></F>\n`];
    return [">\n", ...matrix("Fs", value, depth + 1, sharing), `${indent(depth)}</F>\n`];
  };
  const spellNode = (node: Constituent, depth: number): Piece<Part>[] => {
    const { word, number } = node;
    const name = word ? "Leaf" : "Node";
    const marks = `${node.hasFailed ? ' fail="true"' : ""}${node.isInAll ? ' all="true"' : ""}`;
    const gloss = options.gloss && word?.gloss ? attribute("gloss", written(word.gloss)) : "";
    const inEntry = word?.entry && { tags: new Tags([word.entry]), id: `${id}_${number}` };
    return [
      `${indent(depth)}<${name}${attribute("cat", node.category)}${attribute("rule", node.rule)} id="${id}._${number}"${marks}${gloss}>\n`,
      ...structure("Fs", node.features, depth + 1, inTree),
      ...(inEntry ? structure("Lexfs", word?.entry, depth + 1, inEntry) : []),
      word ? `${indent(depth + 1)}${text(word.text)}\n` : "",
      ...node.daughters.map((daughter) => ({ node: daughter, depth: depth + 1 })),
      `${indent(depth)}</${name}>\n`,
    ];
  };
  const body = unfold<Part>({ node: root, depth: 2 }, (part) =>
    part.node ? spellNode(part.node, part.depth) : spellValue(part.value, part.depth, part.sharing),
  );
  return `  <Parse>\n${body}  </Parse>\n`;
}

/** A tree has few features and atoms, and has each of them many times. */
function remembering(spell: (text: string) => string): (text: string) => string {
  const spelt = new Map<string, string>();
  return (text) => spelt.get(text) ?? (spelt.set(text, spell(text)).get(text) as string);
}

/** PC-PATR has no terms, tuples or sets, so each is written as its text. */
const plainText = (view: View): string => (view.kind === "atom" || view.kind === "term" ? view.text : inlineText(view));
