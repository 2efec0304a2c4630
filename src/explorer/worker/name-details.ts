/** What the name under the editor's pointer stands for. */
import { meaningsOf } from "../../api/definitions.js";
import type { LoadedGrammar } from "../../api/load.js";
import { openView } from "../../render/folding.js";
import { viewSvg } from "../../render/svg/document.js";
import type { Locate, Place } from "./reasons.js";

export interface Pointer {
  readonly file: string;
  readonly line: number;
  /** The text of the line, and an offset into it. */
  readonly text: string;
  readonly at: number;
}

export interface NameDetails {
  /** Offsets into the line. */
  readonly from: number;
  readonly to: number;
  readonly meanings: readonly { readonly heading: string; readonly place: Place; readonly svg: string | undefined }[];
}

/** Notations differ in what a name may hold, so the widest reading that the grammar knows is taken. */
const NAMES = [/[^\s'"]+/gu, /[^\s[\]{}()<>"&,:=/|;]+/gu, /[^\s[\]{}()<>"&,:=/|;.'!~#]+/gu, /[\p{L}\p{M}\p{N}_-]+/gu];
const MAX_MEANINGS = 8;

export function nameDetails(grammar: LoadedGrammar, pointer: Pointer, locate: Locate): NameDetails | undefined {
  const { file, line, text, at } = pointer;
  for (const pattern of NAMES) {
    const match = [...text.matchAll(pattern)].find(({ 0: name, index }) => index <= at && at <= index + name.length);
    const found = match ? meaningsOf(grammar, match[0].normalize("NFC"), file, line) : [];
    if (!match || found.length === 0) continue;
    const meanings = found.slice(0, MAX_MEANINGS).map(({ kind, name, location, features }) => ({
      heading: `${kind} ${name}`,
      place: locate(location),
      svg: features && viewSvg(openView(features, kind === "entry" ? "whole" : "root")),
    }));
    return { from: match.index, to: match.index + match[0].length, meanings };
  }
  return undefined;
}
