import type { Location } from "../../messages/source.js";

/** A place where the grammar could have refused a parse, and did not. Users' text in it is raw. */
export interface Gap {
  /** One line. */
  readonly message: string;
  /** The rule, equation, template or entry to edit. */
  readonly location: Location;
  /** The tokens of the phrase or word. */
  readonly span: readonly [start: number, end: number];
  /** Further lines. */
  readonly details: readonly string[];
}

export interface Candidate {
  readonly location: Location;
  /** Few of the candidates are shown, so they are put into words only on demand. */
  describe(): Omit<Gap, "location">;
  /** The same for the same edit, in whichever parse. */
  readonly key: string;
  readonly score: number;
}
