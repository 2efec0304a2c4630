/** Reads every call of `error`, `warning` and `note` out of the source, so that no list of codes is kept by hand. */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { transformSync } from "esbuild";
import { parseAst } from "vitest/node";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

export const textsIn = (folder, names) =>
  readdirSync(join(ROOT, folder), { recursive: true })
    .filter((file) => names.test(file))
    .map((file) => readFileSync(join(ROOT, folder, file), "utf8"));

const escaped = (text) => text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");

/** A regular expression for the strings that an expression can give. Whatever is computed matches any text. */
function patternOf(node) {
  if (node.type === "Literal") return escaped(node.value);
  if (node.type === "TemplateLiteral") return node.quasis.map(({ value }) => escaped(value.cooked)).join(".*");
  if (node.type === "BinaryExpression") return patternOf(node.left) + patternOf(node.right);
  if (node.type === "ConditionalExpression") return `(?:${patternOf(node.consequent)}|${patternOf(node.alternate)})`;
  return ".*";
}

function callsIn(node) {
  if (node === null || typeof node !== "object") return [];
  const isMessage = node.type === "CallExpression" && ["error", "warning", "note"].includes(node.callee.name);
  return isMessage ? [node] : Object.values(node).flatMap(callsIn);
}

/** `code` is undefined unless it is a plain string. `patterns` are those of the message and its hint. */
export function messagesIn(source) {
  return callsIn(parseAst(transformSync(source, { loader: "ts" }).code)).map(
    ({ arguments: [code, message, hint] }) => ({
      code: code.value,
      // A leading ".*" matches nothing more, and would make the search quadratic.
      patterns: [message, hint].map((text) => patternOf(text).replace(/^(\.\*)+/, "")),
    }),
  );
}

/** Whether one of the texts holds both the message and its hint. One with no fixed wording needs a case named for its code. */
export function isQuotedIn(texts, { code, patterns }) {
  const wanted = patterns[0] === "" ? [`^=== ${code}$`] : patterns;
  return texts.some((text) => wanted.every((pattern) => new RegExp(pattern, "m").test(text)));
}

export const CATALOGUE = textsIn("src", /\.ts$/)
  .filter((source) => source.includes('/message.js"'))
  .flatMap(messagesIn);
