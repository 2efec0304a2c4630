import type { Location, Source } from "../../messages/source.js";

/** A place in one of the page's files. Line and column hold in the editor, whose text is not normalised; offsets do not. */
export interface Place {
  /** An index into the page's files, or -1 for something that came from the command line. */
  readonly file: number;
  readonly name: string;
  readonly line: number;
  readonly column: number;
}

export type Locate = (location: Location) => Place;

export function placeOf({ source, at }: Location, sources: readonly Source[]): Place {
  return { file: sources.indexOf(source), name: source.name, ...source.position(at) };
}
