/**
 * Lists a run's strings in order and each once, however ambiguous, without holding them. It reads the run as a
 * context-free grammar with a chart of its own, and tries each word that can come next; every one leads to a string.
 */
import { addTo } from "../support/groups.js";
import { Run } from "./table.js";

/** What to do once a run has been read: read `next` if there is one, which ends `whole`, begun in `from`. */
interface Sequel {
  readonly whole: Run;
  readonly from: Column;
  readonly next: Run | undefined;
}

/** The runs that can begin after some words. */
class Column {
  private readonly sequels = new Map<Run, Sequel[]>();
  private readonly lexical: Run[] = [];

  /** `sorted` holds the runs whose words have been put in order. */
  constructor(private readonly sorted: WeakSet<Run>) {}

  expect(root: Run, rootSequel: Sequel | undefined): void {
    const pending: [Run, Sequel | undefined][] = [[root, rootSequel]];
    for (const [run, sequel] of pending) {
      if (!this.sequels.has(run)) {
        this.sequels.set(run, []);
        if (run.words.length > 0) this.lexical.push(run);
        for (const { first, second } of run.joins) pending.push([first, { whole: run, from: this, next: second }]);
      }
      if (sequel) addTo(this.sequels, run, sequel);
    }
  }

  *nextWords(): Iterator<string> {
    const words = this.lexical.flatMap((run) => (run.length === 1 ? run.words : run.words.map(firstWord))).sort();
    for (const [index, word] of words.entries()) if (word !== words[index - 1]) yield word;
  }

  after(word: string): Column {
    const column = new Column(this.sorted);
    const ended = new Map<Column, Set<Run>>();
    const pending: [Run, Column][] = [];
    for (const run of this.lexical) {
      const { words, length } = run;
      if (!this.sorted.has(run)) words.sort();
      this.sorted.add(run);
      const prefix = length === 1 ? word : `${word} `;
      let place = firstNotBefore(words, prefix);
      if (length === 1) {
        if (words[place] === word) pending.push([run, this]);
      } else if (words[place]?.startsWith(prefix)) {
        const rest = new Run(length - 1);
        while (words[place]?.startsWith(prefix)) rest.words.push(words[place++].slice(prefix.length));
        column.expect(rest, { whole: run, from: this, next: undefined });
      }
    }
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

const firstWord = (words: string): string => words.slice(0, words.indexOf(" "));

function firstNotBefore(sorted: readonly string[], text: string): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sorted[middle] < text) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The run must have at least one word. */
export function* spellOut(run: Run): Generator<string> {
  const start = new Column(new WeakSet());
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
