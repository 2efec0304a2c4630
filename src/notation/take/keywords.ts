/** The words of one command, and PC-PATR's way of abbreviating keywords. */

import type { Message } from "../../messages/diagnostics.js";
import * as say from "../../messages/pcpatr.js";

/** Ends one command. */
export class CommandFault extends Error {
  constructor(
    readonly reason: Message,
    /** The command itself is unknown, which ends a take file too. */
    readonly isFatal = false,
  ) {
    super(reason.message);
  }
}

export class CommandWords {
  private readonly words: string[];
  /** The keywords so far, in full. */
  private readonly read: string[] = [];

  constructor(line: string) {
    this.words = line.match(/\S+/g) ?? [];
  }

  get isEmpty(): boolean {
    return this.words.length === 0;
  }

  get command(): string {
    return this.read.join(" ");
  }

  /** The choice that the next word begins, in any letter case. `short` has the abbreviations that begin several. */
  keyword<Choice extends string>(choices: readonly Choice[], short: Readonly<Record<string, Choice>> = {}): Choice {
    const typed = this.words.shift();
    if (typed === undefined) throw new CommandFault(say.missingKeyword(this.command, choices));
    const start = typed.toLowerCase();
    const whole = Object.hasOwn(short, start) ? short[start] : choices.find((choice) => choice === start);
    const found = whole ? [whole] : choices.filter((choice) => choice.startsWith(start));
    if (found.length > 1) throw new CommandFault(say.ambiguousKeyword(typed, found));
    if (found.length === 0)
      throw new CommandFault(say.unknownKeyword(this.command, typed, choices), this.read.length === 0);
    this.read.push(found[0]);
    return found[0];
  }

  optional(): string | undefined {
    return this.words.shift();
  }

  /** `what` is what the command needs next: "a file". */
  required(what: string): string {
    const word = this.words.shift();
    if (word === undefined) throw new CommandFault(say.missingArgument(this.command, what));
    return word;
  }

  rest(): string[] {
    return this.words.splice(0);
  }
}

/** A take file's or sentence file's line, up to its comment. */
export function withoutComment(line: string, character: string): string {
  const at = character === "" ? -1 : line.indexOf(character);
  return at < 0 ? line : line.slice(0, at);
}
