import { visible } from "../../support/terminal-text.js";

// biome-ignore lint/suspicious/noControlCharactersInRegex: finding them is the point
const SPECIAL = /[&<>"\x00-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]/gu;
const IN_ELEMENTS: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': '"',
  "\t": "\t",
  "\n": "\n",
  "\r": "&#13;",
};
const IN_ATTRIBUTES: Readonly<Record<string, string>> = { ...IN_ELEMENTS, '"': "&quot;", "\t": " ", "\n": " " };

/**
 * Programs read this XML, so all text that XML allows stays as it is, direction marks too. A backslash never starts a
 * line, where it would be a field's marker in an .and file.
 */
export function elementText(text: string): string {
  if (text.search(SPECIAL) < 0) return text;
  return text.replace(SPECIAL, (special) => IN_ELEMENTS[special] ?? visible(special)).replaceAll("\n\\", "\n&#92;");
}

/** With a space before it, or nothing if there is no value. */
export function attribute(name: string, value: string | undefined): string {
  if (value === undefined) return "";
  return ` ${name}="${value.replace(SPECIAL, (special) => IN_ATTRIBUTES[special] ?? visible(special))}"`;
}

/** For an element or an attribute in double quotes, in a document that people read. The text must be `visible` already. */
export function xmlText(text: string): string {
  return text.replace(/[&<>"]/g, (special) => IN_ATTRIBUTES[special]);
}
