/** The decoded text of one file: NFC, with `\n` line ends. Every offset in a declaration indexes `text`. */
export class Source {
  private lineStarts: number[] | undefined;

  constructor(
    readonly name: string,
    readonly text: string,
  ) {}

  /** Line and column of an offset, both counted from 1. */
  position(offset: number): { line: number; column: number } {
    const starts = this.starts();
    let low = 0;
    let high = starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (starts[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - starts[low] + 1 };
  }

  lineText(line: number): string {
    const starts = this.starts();
    return this.text.slice(starts[line - 1], line < starts.length ? starts[line] - 1 : undefined);
  }

  private starts(): number[] {
    if (!this.lineStarts) {
      this.lineStarts = [0];
      for (let at = this.text.indexOf("\n"); at >= 0; at = this.text.indexOf("\n", at + 1)) {
        this.lineStarts.push(at + 1);
      }
    }
    return this.lineStarts;
  }
}

/** A place in a file. Lines and columns are worked out only when someone asks. */
export interface Location {
  readonly source: Source;
  readonly at: number;
}

export function lineOf({ source, at }: Location): number {
  return source.position(at).line;
}

/** `english.grm:14` */
export function fileAndLine(location: Location): string {
  return `${location.source.name}:${lineOf(location)}`;
}
