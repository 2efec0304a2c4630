import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Diagnostics } from "../../src/messages/diagnostics.js";
import { decode, LineDecoder, sourceOf } from "../../src/notation/decode.js";
import { plainForm } from "../../src/notation/plain-form.js";
import { faults, read } from "./outline.js";

const CLEAN = "\\w cœur\n\\g “café” €\n\nlast";
const utf16le = (text) => Buffer.from(text, "utf16le");
const windows = Buffer.from("\\w c\x9cur\n\\g \x93caf\xe9\x94 \x80\n\nlast", "latin1");

function decoded(bytes, encoding?) {
  const diagnostics = new Diagnostics();
  const text = decode("f", bytes, diagnostics, encoding)?.text;
  return { text, codes: diagnostics.all.map(({ code }) => code), shown: faults(diagnostics) };
}

function streamed(bytes, size, encoding?) {
  const decoder = new LineDecoder(encoding);
  const lines = [];
  for (let at = 0; at < bytes.length; at += size) lines.push(...decoder.push(bytes.subarray(at, at + size)));
  return { lines: [...lines, ...decoder.end()], guessed: decoder.guessed, binary: decoder.binary };
}

describe.each([
  ["UTF-8", Buffer.from(CLEAN)],
  ["UTF-8 with a mark", Buffer.from(`\ufeff${CLEAN}`)],
  ["decomposed letters", Buffer.from(CLEAN.normalize("NFD"))],
  ["Windows line ends", Buffer.from(CLEAN.replaceAll("\n", "\r\n"))],
  ["line ends converted twice", Buffer.from(CLEAN.replaceAll("\n", "\r\r\n"))],
  ["old Mac line ends", Buffer.from(CLEAN.replaceAll("\n", "\r"))],
  ["a DOS end mark with padding", Buffer.from(`${CLEAN}\x1a\0\0`)],
  ["UTF-16LE with a mark", utf16le(`\ufeff${CLEAN}`)],
  ["UTF-16BE with a mark", utf16le(`\ufeff${CLEAN}`).swap16()],
  ["UTF-16LE", utf16le(CLEAN), "utf-16le"],
  ["UTF-16BE", utf16le(CLEAN).swap16(), "utf-16be"],
  ["Windows-1252", windows, "windows-1252"],
  ["lines in two encodings", Buffer.concat([Buffer.from("\\w cœur\n"), windows.subarray(8)]), "windows-1252"],
  ["Windows-1252 by name", windows, undefined, "Latin-1"],
  ["UTF-16BE named without its order", utf16le(CLEAN).swap16(), undefined, "utf16"],
])("%s", (_, bytes, guessed?, named?) => {
  test("gives the clean text", () => {
    expect(decoded(bytes, named)).toMatchObject({ text: CLEAN, codes: guessed ? ["guessed-encoding"] : [] });
  });
  test("gives the clean lines however the stream is cut", () => {
    for (const size of [1, 2, 3, 7, 1000]) {
      expect(streamed(bytes, size, named)).toEqual({ lines: CLEAN.split("\n"), guessed, binary: false });
    }
  });
});

test("a guess is shown at the first letter that it decided", () => {
  expect(decoded(Buffer.from("a\r\nb\xe9", "latin1")).shown).toEqual([
    "f:2:2: note guessed-encoding: this is not UTF-8, so it was read as Windows-1252",
    "  bé",
    "   ^",
    "  If letters look wrong, name the encoding with --encoding, or save the file as UTF-8.",
  ]);
});

test("a named encoding is used, refused if unknown, and doubted if it does not fit", () => {
  expect(decoded(Uint8Array.of(0xc4, 0xc1), "koi8_r")).toMatchObject({ text: "да", codes: [] });
  expect(decoded(windows, "klingon")).toMatchObject({ text: undefined, codes: ["unknown-encoding"] });
  expect(decoded(windows, "utf-8").codes).toEqual(["undecodable"]);
  expect(() => new LineDecoder("klingon")).toThrow('there is no encoding named "klingon"');
});

test.each(["\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\x01\0", "PK\x03\x04\x14\0\x06\0\x08\0\0\0!\0\xdf\xa4", "%PDF-1.7\n"])(
  "%j is binary",
  (start) => {
    const bytes = Buffer.from(start, "latin1");
    expect(decoded(bytes)).toMatchObject({ text: undefined, codes: ["binary-file"] });
    expect(streamed(bytes, 1000)).toMatchObject({ lines: [], binary: true });
  },
);

test("a typed line comes out at once", () => {
  expect(new LineDecoder().push(Buffer.from("a\n"))).toEqual(["a"]);
});

test("a stream of any bytes gives the lines of the same file", () => {
  const byte = fc.constantFrom(10, 13, 32, 97, 0xc3, 0xa9, 0xcc, 0x81, 0xe9, 0x93);
  const sameLines = (bytes, size) => {
    const lines = decoded(Uint8Array.from(bytes)).text.split("\n");
    expect(streamed(Uint8Array.from(bytes), size).lines).toEqual(lines.at(-1) === "" ? lines.slice(0, -1) : lines);
  };
  fc.assert(fc.property(fc.array(byte, { maxLength: 30, size: "max" }), fc.integer({ min: 1, max: 5 }), sameLines), {
    seed: 1,
    numRuns: 500,
  });
});

test("pasted characters mean their plain forms where they are notation", () => {
  expect(plainForm("‘a’ “b”\u00a0⟨c⟩ −")).toBe(`'a' "b" <c> -`);
  expect(sourceOf("f", "\ufeffe\u0301\r\n\x1a").text).toBe("é\n");
  const pasted = read([["g", "Rule\u00a0S → N’ \u2329N’ a\u232a = −"]]).lines;
  expect(pasted).toEqual(["notation patr", `rule S -> N’ :: <N’ a> = "-"`]);
});
