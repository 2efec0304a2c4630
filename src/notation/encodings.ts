/** Turns a stream of bytes into text. `last` flushes a character that the stream cut short. */
export type ChunkDecoder = (bytes: Uint8Array, last: boolean) => string;

export const WINDOWS_1252 = "windows-1252";
/** What Windows-1252 has at 0x80 to 0x9F. Some releases of Node.js decode it as Latin-1, which has controls there. */
const WINDOWS_EXTRAS = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

/** The standard name of an encoding, or undefined if there is none such. `UTF_8`, `latin-1` and `mac-roman` are known. */
export function encodingNamed(label: string): string | undefined {
  const dashed = label.replaceAll("_", "-");
  const joined = dashed.replaceAll("-", "");
  const variants = [dashed, joined, joined.replace(/^utf/i, "utf-"), `x-${dashed}`, joined.replace(/roman$/i, "")];
  for (const spelling of [label, ...variants]) {
    try {
      return new TextDecoder(spelling).encoding;
    } catch {
      // The next spelling may be known.
    }
  }
  return undefined;
}

export function encodingByMark(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  return bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? "utf-8" : undefined;
}

/** UTF-16 in any script has spaces and line ends, whose zero bytes all fall on the same side. */
export function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const sample = bytes.subarray(0, 4096);
  if (!sample.includes(0)) return undefined;
  let little = 0;
  let big = 0;
  for (let at = 0; at + 1 < sample.length; at += 2) {
    if (sample[at + 1] === 0 && isAsciiText(sample[at])) little++;
    if (sample[at] === 0 && isAsciiText(sample[at + 1])) big++;
  }
  if (Math.max(little, big) < Math.max(sample.length / 64, 2 * Math.min(little, big), 1)) return undefined;
  if (hasStrayZeros(sample, little > big ? 0 : 1)) return undefined;
  return little > big ? "utf-16le" : "utf-16be";
}

/** Whether these are one-byte characters with a zero or two among them. `low` is the place of a pair's low byte. */
function hasStrayZeros(sample: Uint8Array, low: 0 | 1): boolean {
  let widened = 0;
  let narrowBlanks = 0;
  for (let at = 0; at + 1 < sample.length; at += 2) {
    const [byte, high] = [sample[at + low], sample[at + 1 - low]];
    if (high === 0 && isAsciiText(byte)) widened++;
    else if ((byte === 0x20 || byte === 0x0a) && isAsciiText(high)) narrowBlanks++;
  }
  // In UTF-16, a single word in a non-Latin script has only one zero byte, that of its line end.
  const isForeignWord = sample.at(low - 2) === 0x0a && sample.some((byte) => byte !== 0 && !isAsciiText(byte));
  return widened <= narrowBlanks + (isForeignWord || sample.length === 2 ? 0 : 1);
}

function isAsciiText(byte: number): boolean {
  return (byte >= 0x20 && byte < 0x7f) || byte === 0x0a || byte === 0x0d || byte === 0x09;
}

export function decoderFor(encoding: string): ChunkDecoder {
  const decoder = new TextDecoder(encoding);
  const decodeChunk: ChunkDecoder = (bytes, last) => decoder.decode(bytes, { stream: !last });
  if (encoding !== WINDOWS_1252) return decodeChunk;
  return (bytes, last) =>
    decodeChunk(bytes, last).replace(/[\x80-\x9f]/g, (control) => WINDOWS_EXTRAS[control.charCodeAt(0) - 0x80]);
}

/** Text in an encoding that is recognised without being named. UTF-8 stays a string, which any writer takes. */
export function encoded(text: string, encoding: string): string | Uint8Array {
  if (encoding === WINDOWS_1252) return windowsBytesOf(text);
  if (encoding === "utf-8") return text;
  const units = new DataView(new ArrayBuffer(2 * text.length));
  for (let at = 0; at < text.length; at++) units.setUint16(2 * at, text.charCodeAt(at), encoding === "utf-16le");
  return new Uint8Array(units.buffer);
}

/** The inverse of decoding Windows-1252. A character that it lacks is written in UTF-8. */
function windowsBytesOf(text: string): Uint8Array {
  const utf8 = new TextEncoder();
  const bytes = text.replace(/[\u0100-\u{10ffff}]/gu, (character) => {
    const extra = WINDOWS_EXTRAS.indexOf(character);
    return String.fromCharCode(...(extra < 0 ? utf8.encode(character) : [0x80 + extra]));
  });
  return new Uint8Array(bytes.length).map((_, index) => bytes.charCodeAt(index));
}

export function concatenate(chunks: readonly Uint8Array[]): Uint8Array {
  if (chunks.length === 1) return chunks[0];
  const joined = new Uint8Array(chunks.reduce((length, chunk) => length + chunk.length, 0));
  let at = 0;
  for (const chunk of chunks) {
    joined.set(chunk, at);
    at += chunk.length;
  }
  return joined;
}

/**
 * Decodes UTF-8, and as Windows-1252 each line that is not UTF-8, so a file edited on two systems comes out right.
 * The last line of a chunk waits for its end: the choice never depends on where the stream was cut. `mark` is put
 * before each line that is Windows-1252.
 */
export function utf8OrWindows(onGuess: (textBefore: string) => void, mark: string): ChunkDecoder {
  const utf8 = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
  let windows: ChunkDecoder | undefined;
  const waiting: Uint8Array[] = [];

  const strictly = (bytes: Uint8Array): string | undefined => {
    try {
      return utf8.decode(bytes);
    } catch {
      return undefined;
    }
  };

  /** `before` is the chunk's text so far. Halving finds the few lines of a large file that need a guess. */
  const decodeLines = (bytes: Uint8Array, before: string): string => {
    // Looking for a lead byte without a continuation byte is cheaper than letting the decoder throw.
    const isPlainlyNot =
      bytes.length < SHORT && bytes.some((byte, at) => byte >= 0xc0 && (bytes[at + 1] & 0xc0) !== 0x80);
    const decoded = isPlainlyNot ? undefined : strictly(bytes);
    if (decoded !== undefined) return before + decoded;
    const cut = lineStartNearMiddle(bytes);
    if (cut > 0) return decodeLines(bytes.subarray(cut), decodeLines(bytes.subarray(0, cut), before));
    if (!windows) onGuess(before);
    windows ??= decoderFor(WINDOWS_1252);
    return before + mark + windows(bytes, false);
  };

  return (bytes, last) => {
    const end = last ? bytes.length : bytes.findLastIndex(isLineEnd) + 1;
    const ready = end > 0 || last ? concatenate([...waiting.splice(0), bytes.subarray(0, end)]) : new Uint8Array();
    if (end < bytes.length) waiting.push(new Uint8Array(bytes.subarray(end)));
    return decodeLines(ready, "");
  };
}

const SHORT = 1024;

/** 0 if the bytes are one line. */
function lineStartNearMiddle(bytes: Uint8Array): number {
  const middle = bytes.length >> 1;
  const later = bytes.subarray(middle, -1).findIndex(isLineEnd);
  return later >= 0 ? middle + later + 1 : bytes.subarray(0, middle).findLastIndex(isLineEnd) + 1;
}

function isLineEnd(byte: number): boolean {
  return byte === 0x0a || byte === 0x0d;
}
