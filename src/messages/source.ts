/** The decoded text of one file: NFC, with `\n` line ends. Every offset in a declaration indexes `text`. */
export class Source {
  /** The text as it was written, if that was not in NFC. */
  uncomposed: string | undefined = undefined;
  private lineStarts: number[] | undefined;

  constructor(
    readonly name: string,
    readonly text: string,
    /** Where the text is a part of its file, the number of its first line. */
    private readonly firstLine = 1,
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
    return { line: low + this.firstLine, column: offset - starts[low] + 1 };
  }

  lineText(line: number): string {
    const next = this.starts()[line + 1 - this.firstLine];
    return this.text.slice(this.startOf(line), next === undefined ? undefined : next - 1);
  }

  /** The offset at which a line starts. */
  startOf(line: number): number {
    return this.starts()[line - this.firstLine];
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

/** A line of a file, as plain data. */
export interface Place {
  readonly file: string;
  readonly line: number;
}

export function placeOf(location: Location): Place {
  return { file: location.source.name, line: lineOf(location) };
}

/** `english.grm:14` */
export function fileAndLine(location: Location): string {
  return `${location.source.name}:${lineOf(location)}`;
}
