import { repeatedTag, undefinedTag } from "../../messages/nltk.js";
import type { TagValue, Value } from "../declarations.js";
import type { Cursor } from "./cursor.js";

/**
 * The tags of one production. NLTK's hold within one category, so a `(1)` that a later category marks again is another
 * node and gets another name. `->(1)` means the latest one, or the first if none has been marked yet.
 */
export class Tags {
  private ofMother = new Map<string, TagValue>();
  private ofDaughters = new Map<string, TagValue>();
  /** Tags that are not marked yet, with a place that refers to each. */
  private motherAwaits = new Map<string, number>();
  private awaited = new Map<string, number>();
  private categoryAt = 0;
  private renamings = 0;
  private unused = true;

  constructor(private readonly cursor: Cursor) {}

  startLine(): void {
    if (this.unused) return;
    this.ofMother.clear();
    this.ofDaughters.clear();
    this.motherAwaits.clear();
    this.awaited.clear();
    this.renamings = 0;
    this.unused = true;
  }

  startCategory(): void {
    this.categoryAt = this.cursor.at;
  }

  /** What has been read so far is the mother's, and holds in every alternative. */
  startRightSide(): void {
    if (this.unused) return;
    [this.ofMother, this.ofDaughters] = [this.ofDaughters, this.ofMother];
    [this.motherAwaits, this.awaited] = [this.awaited, this.motherAwaits];
  }

  endAlternative(): void {
    if (this.unused) return;
    for (const [tag, at] of [...this.motherAwaits, ...this.awaited]) {
      if (!this.latest(tag)) this.cursor.fail(undefinedTag(tag), at, tag.length);
    }
    this.ofDaughters.clear();
    this.awaited.clear();
  }

  /** The tag is known before its value is read, since the value may lead back to it. */
  mark(tag: string, at: number, readValue: () => Value): TagValue {
    this.unused = false;
    const earlier = this.latest(tag);
    if (earlier && earlier.at >= this.categoryAt) this.cursor.fail(repeatedTag(tag), at, tag.length);
    const name = earlier ? `${tag}${++this.renamings}` : tag;
    this.awaited.delete(tag);
    this.ofDaughters.set(tag, { kind: "tag", name, at });
    return { kind: "tag", name, value: readValue(), at };
  }

  refer(tag: string, at: number): TagValue {
    this.unused = false;
    const marked = this.latest(tag);
    if (!marked) this.awaited.set(tag, at);
    return { kind: "tag", name: marked?.name ?? tag, at };
  }

  private latest(tag: string): TagValue | undefined {
    return this.ofDaughters.get(tag) ?? this.ofMother.get(tag);
  }
}
