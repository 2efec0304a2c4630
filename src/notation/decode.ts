import type { Diagnostics } from "../messages/diagnostics.js";
import { binaryFile, guessedEncoding, undecodable, unknownEncoding } from "../messages/files.js";
import { Source } from "../messages/source.js";
import {
  type ChunkDecoder,
  concatenate,
  decoderFor,
  encodingByMark,
  encodingNamed,
  unmarkedUtf16,
  utf8OrWindows,
  WINDOWS_1252,
} from "./encodings.js";

const DOS_END_MARK = "\x1a";
const REPLACEMENT_CHARACTER = "\ufffd";
/** Starts a line that was Windows-1252, until `LineDecoder` has noted that. No decoded text has a lone surrogate. */
const WINDOWS_LINE = "\udc00";

/** NFC, without a byte-order mark. Line ends are handled apart, since a chunk may end between `\r` and `\n`. */
function composed(text: string): string {
  return /[\u0300-\uffff]/.test(text) ? text.replace(/^\ufeff/, "").normalize("NFC") : text;
}

function withPlainLineEnds(text: string): string {
  const hasOthers = text.includes("\r") || text.includes("\x85") || /[\u2028\u2029]/.test(text);
  return hasOthers ? text.replace(/\r\r?\n|[\r\x85\u2028\u2029]/g, "\n") : text;
}

/** A source from text that is already a string: NFC, `\n` line ends, no byte-order mark or DOS end mark. */
export function sourceOf(name: string, text: string): Source {
  const end = text.indexOf(DOS_END_MARK);
  const written = withPlainLineEnds(end < 0 ? text : text.slice(0, end));
  const source = new Source(name, composed(written));
  if (source.text !== written) source.uncomposed = written;
  return source;
}

/** Works out the encoding of a stream from its first bytes, and stops at a DOS end mark. */
class StreamDecoder {
  guessed: string | undefined;
  /** The text of the current chunk up to the first line that was not UTF-8. It locates the warning. */
  textBeforeGuess = "";
  binary = false;
  encoding: string | undefined;
  private decodeChunk: ChunkDecoder | undefined;
  private head: Uint8Array = new Uint8Array();
  private started = false;
  private ended = false;

  constructor(
    private readonly named: string | undefined,
    private readonly isVerbatim = false,
  ) {}

  decode(chunk: Uint8Array, last: boolean): string {
    if (this.ended) return "";
    let bytes = chunk;
    if (!this.decodeChunk) {
      bytes = this.head.length > 0 ? concatenate([this.head, chunk]) : chunk;
      if (!last && !tellsEncoding(bytes)) {
        this.head = new Uint8Array(bytes);
        return "";
      }
      // A verbatim reader may lose no byte, so it goes line by line even after the byte-order mark of UTF-8.
      if (this.isVerbatim && !this.named && encodingByMark(bytes) === "utf-8") bytes = bytes.subarray(3);
      this.decodeChunk = this.choose(bytes);
    }
    const text = this.decodeChunk(bytes, last);
    const end = text.indexOf(DOS_END_MARK);
    // DOS padded a file after its end mark, with zeros too; PNG has the mark among its first bytes.
    const padded = end >= 0 && !text.slice(end).replaceAll("\0", "").replaceAll(DOS_END_MARK, "").trim();
    this.binary = (padded ? text.slice(0, end) : text).includes("\0") || (!this.started && /^(%PDF-|‰PNG)/.test(text));
    this.started ||= text !== "";
    this.ended = this.binary || end >= 0;
    if (this.binary) return "";
    return end < 0 ? text : text.slice(0, end);
  }

  private choose(bytes: Uint8Array): ChunkDecoder {
    // A byte-order mark overrides the named encoding, and the name "utf-16" does not give the byte order.
    const order = this.named?.startsWith("utf-16") ? unmarkedUtf16(bytes) : undefined;
    this.encoding = encodingByMark(bytes) ?? order ?? this.named;
    if (!this.encoding) this.encoding = this.guessed = unmarkedUtf16(bytes);
    if (this.encoding) return decoderFor(this.encoding);
    const onGuess = (textBefore: string): void => {
      this.guessed = WINDOWS_1252;
      this.textBeforeGuess = textBefore;
    };
    return utf8OrWindows(onGuess, this.isVerbatim ? WINDOWS_LINE : "");
  }
}

/** Whether there are enough bytes to judge by. One whole line is enough, so that typed input is answered at once. */
function tellsEncoding(bytes: Uint8Array): boolean {
  if (bytes.length >= 256) return true;
  return bytes.includes(0x0a) && (bytes.length % 2 === 0 || !bytes.includes(0));
}

/** The text of a file, or undefined after reporting why there is none. */
export function decode(
  name: string,
  bytes: Uint8Array,
  diagnostics: Diagnostics,
  encoding?: string,
): Source | undefined {
  const named = encoding === undefined ? undefined : encodingNamed(encoding);
  if (encoding !== undefined && !named) {
    diagnostics.report(unknownEncoding(encoding), new Source(name, ""), 0);
    return undefined;
  }
  const stream = new StreamDecoder(named);
  const source = sourceOf(name, stream.decode(bytes, true));
  if (stream.binary) {
    diagnostics.report(binaryFile(), source, 0);
    return undefined;
  }
  if (stream.guessed) {
    const line = sourceOf(name, stream.textBeforeGuess).text.length;
    const column = stream.encoding ? 0 : source.text.slice(line).search(/[\x80-\uffff]/);
    if (line <= source.text.length)
      diagnostics.report(guessedEncoding(stream.guessed), source, line + Math.max(0, column));
  }
  const damaged = source.text.indexOf(REPLACEMENT_CHARACTER);
  if (damaged >= 0) diagnostics.report(undecodable(stream.encoding ?? "utf-8"), source, damaged);
  return source;
}

/** Decodes a stream of any length as `decode` does a file, and hands out each line as soon as it is whole. */
export class LineDecoder {
  private readonly stream: StreamDecoder;
  private partialLine = "";
  /** The carriage returns that ended the last chunk: a line feed may yet belong to them. */
  private returns = "";

  /** How the first line ended, once it has. */
  lineEnd: "\n" | "\r\n" | undefined;
  private lineCount = 0;
  /** The lines at which verbatim text changes between UTF-8 and Windows-1252. */
  private readonly changes: { readonly line: number; readonly encoding: string }[] = [];

  /**
   * Throws a RangeError for an unknown encoding. Check the name with `encodingNamed` first. With `isVerbatim`, text is
   * not put into NFC, and only CR and LF end a line.
   */
  constructor(
    encoding?: string,
    private readonly isVerbatim = false,
  ) {
    const named = encoding === undefined ? undefined : encodingNamed(encoding);
    if (encoding !== undefined && !named) throw new RangeError(unknownEncoding(encoding).message);
    this.stream = new StreamDecoder(named, isVerbatim);
  }

  /** The encoding that had to be guessed, once that has happened. */
  get guessed(): string | undefined {
    return this.stream.guessed;
  }

  /** Whether the input turned out not to be text. No more lines come after that. */
  get binary(): boolean {
    return this.stream.binary;
  }

  /** The byte-order mark that UTF-16 came with, if it did. */
  get byteOrderMark(): string {
    return this.stream.encoding?.startsWith("utf-16") && !this.guessed ? "\ufeff" : "";
  }

  /** Of a verbatim line, counted from 1. One in plain ASCII goes with the lines before it, or else those after it. */
  encodingAt(line: number): string {
    const change = this.changes.findLast((it) => it.line <= line) ?? this.changes.at(0);
    return this.stream.encoding ?? change?.encoding ?? "utf-8";
  }

  push(bytes: Uint8Array): string[] {
    return this.lines(this.stream.decode(bytes, false), false);
  }

  end(): string[] {
    const lines = this.lines(this.stream.decode(new Uint8Array(), true), true);
    if (this.partialLine && !this.binary) lines.push(this.finished(this.partialLine));
    this.partialLine = "";
    return lines;
  }

  private lines(chunk: string, last: boolean): string[] {
    const text = this.returns + chunk;
    this.returns = last ? "" : (/\r\r?$/.exec(text.slice(-2))?.[0] ?? "");
    const whole = text.slice(0, text.length - this.returns.length);
    if (whole.includes("\n")) this.lineEnd ??= whole[whole.indexOf("\n") - 1] === "\r" ? "\r\n" : "\n";
    const lines = this.isVerbatim ? whole.split(/\r\r?\n|[\r\n]/) : withPlainLineEnds(whole).split("\n");
    lines[0] = this.partialLine + lines[0];
    this.partialLine = lines.pop() ?? "";
    return lines.map((line) => this.finished(line));
  }

  private finished(line: string): string {
    if (!this.isVerbatim) return composed(line);
    this.lineCount++;
    const encoding = line[0] === WINDOWS_LINE ? WINDOWS_1252 : "utf-8";
    if (encoding !== this.changes.at(-1)?.encoding && /[\x80-\uffff]/.test(line))
      this.changes.push({ line: this.lineCount, encoding });
    return line[0] === WINDOWS_LINE || line[0] === "\ufeff" ? line.slice(1) : line;
  }
}
