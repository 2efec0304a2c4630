/** Reads files given as text, and prints what came of it a line a declaration, for cases to compare. */

import { Diagnostics } from "../../src/messages/diagnostics.js";
import { sourceOf } from "../../src/notation/decode.js";
import { readDescription, readFiles } from "../../src/notation/read.js";
import { DEFAULT_LIMITS } from "../../src/support/limits.js";

const path = (labels) => `<${labels.join(" ")}>`;
const body = (constraints) => constraints.map(constraint).join("; ");

function value(v) {
  switch (v.kind) {
    case "atom":
      return JSON.stringify(v.text);
    case "default":
      return `!${v.text}`;
    case "matrix":
      return `${v.type ?? ""}[${[...v.features.map((f) => `${f.label}: ${value(f.value)}`), ...(v.includes ?? []).map(value)].join(", ")}]`;
    case "alternatives":
      return `{${v.alternatives.map(value).join(", ")}}`;
    case "tag":
      return v.value ? `${v.name}=${value(v.value)}` : v.name;
    case "not":
      return `not ${value(v.value)}`;
    case "path":
      return path(v.labels);
    case "template":
      return `@${v.name}`;
    default:
      return `^${v.index}`;
  }
}

function formula(f) {
  if (f.kind === "subsumes") return value(f.value);
  if (f.kind === "named") return `@${f.name}`;
  return f.kind === "not" ? `~${formula(f.formula)}` : `(${formula(f.left)} ${f.kind} ${formula(f.right)})`;
}

function constraint(c) {
  if (c.kind === "choice") return `either(${c.alternatives.map(body).join(" / ")})`;
  if (c.kind === "test") return `${path(c.path)} == ${formula(c.formula)}`;
  if (c.kind === "generalization") return `${path(c.path)} = generalize(${c.of.map(value).join(" ")})`;
  if (c.kind === "priority-union") return `${path(c.path)} <= ${value(c.value)}`;
  return c.path.length > 0 ? `${path(c.path)} = ${value(c.value)}` : value(c.value);
}

function part(p) {
  if (p.kind === "word") return JSON.stringify(p.word);
  if (p.kind === "symbol") return p.name === p.category ? p.name : `${p.name}:${p.category ?? "any"}`;
  const inside = p.alternatives.map((parts) => parts.map(part).join(" ")).join(" / ");
  return p.optional ? `(${inside})` : `{${inside}}`;
}

const line = (head, constraints) => (constraints.length > 0 ? `${head} :: ${body(constraints)}` : head);

function outline({ notation, parameters, rules, entries, templates, lexicalRules, namedTests, types }) {
  const gloss = (label, text) => (text === undefined ? "" : ` ${label} ${JSON.stringify(text)}`);
  return [
    `notation ${notation}`,
    ...Object.entries(parameters).map(
      ([name, set]) => `${name} ${name === "start" ? part(set.symbol) : JSON.stringify(set)}`,
    ),
    ...rules.map((r) =>
      line(["rule", ...(r.name ? [`{${r.name}}`] : []), part(r.mother), "->", ...r.parts.map(part)].join(" "), [
        ...r.constraints,
        ...r.operations,
      ]),
    ),
    ...templates.map((t) => line(`template ${t.name}`, t.body)),
    ...lexicalRules.map((r) => line(`lexical rule ${r.name}`, r.assignments)),
    ...namedTests.map((t) => `test ${t.name} :: ${formula(t.formula)}`),
    ...types.map((t) => line(`type ${t.name} (${t.parents.map(({ name }) => name).join(" ")})`, t.body)),
    ...entries.map((e) =>
      line(
        `${e.origin} ${JSON.stringify(e.word)} ${e.category ?? "-"}${gloss("gloss", e.gloss)}${gloss("root", e.rootGloss)}`,
        e.body,
      ),
    ),
  ];
}

export function faults(diagnostics) {
  return diagnostics.all.flatMap(({ source, at, length, severity, code, message, hint }) => {
    const { line, column } = source.position(at);
    const caret = `${" ".repeat(column - 1)}${"^".repeat(length)}`;
    return [
      `${source.name}:${line}:${column}: ${severity} ${code}: ${message}`,
      `  ${source.lineText(line)}`.trimEnd(),
      `  ${caret}`,
      ...hint.split("\n").map((text) => `  ${text}`),
    ];
  });
}

/** `files` holds pairs of name and text. A `.lex` is a lexicon, and each line of one named `fs` a description. */
export function read(files, options = {}) {
  const diagnostics = new Diagnostics();
  const limits = { ...DEFAULT_LIMITS, ...options.limits };
  const sources = files.map(([name, text]) => sourceOf(name, text));
  if (sources[0].name === "fs") {
    const lines = sources[0].text
      .trimEnd()
      .split("\n")
      .map((text) => body(readDescription(sourceOf("fs", text), diagnostics, limits)) || "nothing");
    return { diagnostics, lines: [...lines, ...faults(diagnostics)] };
  }
  const isLexicon = ({ name }) => name.endsWith(".lex");
  const declarations = readFiles(
    sources.filter((source) => !isLexicon(source)),
    sources.filter(isLexicon),
    { ...options, limits },
    diagnostics,
  );
  return { declarations, diagnostics, lines: [...outline(declarations), ...faults(diagnostics)] };
}
