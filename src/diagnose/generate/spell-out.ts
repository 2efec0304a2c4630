/**
 * Lists a run's strings in order and each once, however ambiguous, without holding them. It reads the run as a
 * context-free grammar with a chart of its own, and tries each word that can come next; every one leads to a string.
 */
import { addTo } from "../groups.js";
import type { Run } from "./table.js";

/** What to do once a run has been read: read `next` if there is one, which ends `whole`, begun in `from`. */
interface Sequel {
  readonly whole: Run;
  readonly from: Column;
  readonly next: Run | undefined;
}

/** The runs that can begin after some words. */
class Column {
  private readonly sequels = new Map<Run, Sequel[]>();
  private readonly byWord = new Map<string, Run[]>();

  expect(root: Run, rootSequel: Sequel | undefined): void {
    const pending: [Run, Sequel | undefined][] = [[root, rootSequel]];
    for (const [run, sequel] of pending) {
      if (!this.sequels.has(run)) {
        this.sequels.set(run, []);
        for (const word of run.words) addTo(this.byWord, word, run);
        for (const { first, second } of run.joins) pending.push([first, { whole: run, from: this, next: second }]);
      }
      if (sequel) addTo(this.sequels, run, sequel);
    }
  }

  nextWords(): Iterator<string> {
    return [...this.byWord.keys()].sort().values();
  }

  after(word: string): Column {
    const column = new Column();
    const ended = new Map<Column, Set<Run>>();
    const pending = (this.byWord.get(word) as Run[]).map((run): [Run, Column] => [run, this]);
    for (const [run, start] of pending) {
      const known = ended.get(start) ?? new Set();
      if (known.has(run)) continue;
      ended.set(start, known.add(run));
      for (const { whole, from, next } of start.sequels.get(run) as Sequel[]) {
        if (next) column.expect(next, { whole, from, next: undefined });
        else pending.push([whole, from]);
      }
    }
    return column;
  }
}

/** The run must have at least one word. */
export function* spellOut(run: Run): Generator<string> {
  const start = new Column();
  start.expect(run, undefined);
  const frames = [{ column: start, prefix: "", words: start.nextWords() }];
  for (let frame = frames.at(-1); frame; frame = frames.at(-1)) {
    const { done, value: word } = frame.words.next();
    if (done) frames.pop();
    else if (frames.length === run.length) yield frame.prefix + word;
    else {
      const column = frame.column.after(word);
      frames.push({ column, prefix: `${frame.prefix}${word} `, words: column.nextWords() });
    }
  }
}
