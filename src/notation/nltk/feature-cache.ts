import type { Stack } from "../../support/arrays.js";
import type { Feature, Value } from "../declarations.js";
import type { Cursor } from "./cursor.js";

const SPACE = 0x20;
const COMMA = 0x2c;
const OPEN_SQUARE = 0x5b;
const CLOSE_SQUARE = 0x5d;

/** A power of two. */
const SLOTS = 1 << 14;
const MAX_CACHED_LENGTH = 64;

interface CachedFeature {
  readonly written: string;
  readonly label: string;
  readonly isVariable: boolean;
  readonly text: string;
  /** From the start of the feature to its value. */
  readonly offset: number;
}

/**
 * A large grammar writes the same few features, `+aux` or `num=?n`, many thousands of times. This remembers them by a
 * hash of their text, so that a repeat is not scanned again and shares the strings of the first. It knows no syntax but
 * the comma and the brackets: whatever it has not seen goes to the reader.
 */
export class FeatureCache {
  private readonly known: (CachedFeature | undefined)[] = new Array(SLOTS).fill(undefined);
  /** The cache slot and the extent of the text at which `readInto` stopped. */
  private slot = 0;
  private start = 0;
  private end = 0;

  constructor(private readonly cursor: Cursor) {}

  /** Appends the features from here on that were seen before, and moves past them and their commas. */
  readInto(features: Stack<Feature>): void {
    const { text } = this.cursor;
    let { at } = this.cursor;
    for (;;) {
      while (at < text.length && text.charCodeAt(at) === SPACE) at++;
      const limit = Math.min(at + MAX_CACHED_LENGTH, text.length);
      let end = at;
      let hash = 0;
      let code = 0;
      for (; end < limit; end++) {
        code = text.charCodeAt(end);
        if (code === COMMA || code === CLOSE_SQUARE || code === OPEN_SQUARE) break;
        hash = (hash * 61 + code) & (SLOTS - 1);
      }
      const known = code === COMMA || code === CLOSE_SQUARE ? this.known[hash] : undefined;
      if (known === undefined || known.written !== text.slice(at, end)) {
        this.slot = hash;
        this.start = at;
        this.end = end;
        break;
      }
      const value: Value = known.isVariable
        ? { kind: "tag", name: known.text, at: at + known.offset }
        : { kind: "atom", text: known.text, at: at + known.offset };
      features.push({ label: known.label, value, at });
      at = code === COMMA ? end + 1 : end;
    }
    this.cursor.at = at;
  }

  /** Takes note of the feature that was read where `readInto` stopped, if it means the same wherever it stands. */
  remember({ label, value, at }: Feature): void {
    if (at !== this.start || this.cursor.at !== this.end) return;
    const isVariable = value.kind === "tag" && value.name.startsWith("?");
    const text = isVariable ? value.name : value.kind === "atom" && !value.quoted ? value.text : undefined;
    if (text === undefined) return;
    const written = this.cursor.text.slice(at, this.end);
    this.known[this.slot] = { written, label, isVariable, text, offset: value.at - at };
  }
}
