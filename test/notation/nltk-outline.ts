import { printExpression } from "../../src/features/terms/print.js";
import { Diagnostics } from "../../src/messages/diagnostics.js";
import { Source } from "../../src/messages/source.js";
import { Declarations } from "../../src/notation/declarations.js";
import { readNltk } from "../../src/notation/nltk/reader.js";
import { DEFAULT_LIMITS } from "../../src/support/limits.js";

export function read(text, name = "test.fcfg", limits = {}) {
  const reading = {
    declarations: new Declarations(),
    diagnostics: new Diagnostics(),
    limits: { ...DEFAULT_LIMITS, ...limits },
  };
  readNltk(new Source(name, text), reading);
  return reading;
}

/** A term in angle brackets, a tuple or a set. */
export function expression(text) {
  const { declarations, diagnostics } = read(`A[f=${text}] ->`);
  if (diagnostics.hasErrors) throw new Error(`${text}: ${diagnostics.all[0].message}`);
  return declarations.rules[0].mother.features.features[0].value.expression;
}

/** A line for the start symbol, each rule and each entry, and two for each fault. */
export function outline({ declarations: { parameters, rules, entries }, diagnostics }) {
  return [
    ...(parameters.start ? [`start ${part(parameters.start.symbol)}`] : []),
    ...rules.map(
      (rule) =>
        `${place(rule)} rule ${[part(rule.mother), "->", ...rule.parts.map(part)].join(" ")}${probability(rule)}`,
    ),
    ...entries.map(
      (entry) =>
        `${place(entry)} entry "${entry.word}" ${entry.category ?? "(any)"}${entry.body.map((it) => value(it.value)).join()}${probability(entry)}`,
    ),
    ...diagnostics.all.map(
      (fault) => `${place(fault)}+${fault.length} ${fault.severity} ${fault.code}: ${fault.message}\n  ${fault.hint}`,
    ),
  ].join("\n");
}

function probability(it) {
  return it.probability === undefined ? "" : ` p=${it.probability}`;
}

function place({ source, at }) {
  const { line, column } = source.position(at);
  return `${line}:${column}`;
}

function part(it) {
  return it.kind === "word" ? `"${it.word}"` : `${it.category ?? "(any)"}${it.features ? value(it.features) : ""}`;
}

function value(it) {
  if (it.kind === "atom") return it.quoted ? `'${it.text}'` : it.text;
  if (it.kind === "tag") return it.name + (it.value ? value(it.value) : "");
  if (it.kind === "matrix") return `[${it.features.map((f) => `${f.label}:${value(f.value)}`).join(" ")}]`;
  const embedded = [...(it.embedded ?? [])].map(([name, matrix]) => ` ${name}=${value(matrix)}`);
  return `<${printExpression(it.expression)}${embedded.join("")}>`;
}
