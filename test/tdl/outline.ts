/** Reads files that are all on hand, and shows what was read. */
import { Diagnostics } from "../../src/messages/diagnostics.js";
import { fileAndLine } from "../../src/messages/source.js";
import { sourceOf } from "../../src/notation/decode.js";
import { readFiles } from "../../src/notation/read.js";
import { diagnosticText } from "../../src/render/text/diagnostic.js";
import { PLAIN } from "../../src/render/text/style.js";
import { DEFAULT_LIMITS } from "../../src/support/limits.js";
import { rewrittenTokens } from "../../src/words/rewriting-tokenizer.js";

export function read(files) {
  const diagnostics = new Diagnostics();
  const sources = files.map(([name, text]) => sourceOf(name, text));
  return { diagnostics, declarations: readFiles(sources, [], { limits: DEFAULT_LIMITS }, diagnostics) };
}

function valueText(value) {
  if (value.kind === "tag") return value.name;
  if (value.kind === "atom") return value.quoted ? JSON.stringify(value.text) : value.text;
  if (value.includes) return value.includes.map(valueText).join(" & ");
  return `${value.type ?? ""}[${value.features.map((it) => `${it.label} ${valueText(it.value)}`).join(", ")}]`;
}

function definitionText({ parents, body, documentation }) {
  const terms = [...parents.map(({ name }) => name), ...body.map(({ value }) => valueText(value))];
  return [terms.join(" & "), documentation && JSON.stringify(documentation)].filter(Boolean).join(" ");
}

const patternText = ({ parts }) => parts.map(({ text, name }) => text ?? (name ? `[${name}]` : "*")).join("");

/** The option `lines` has sentences to split, and `settings` names the settings to show. */
export function outlineOf(files, { lines = [], settings = [] } = {}) {
  const { diagnostics, declarations } = read(files);
  const { types, instances, spellings, rules, entries, parameters } = declarations;
  const said = diagnostics.all.map((diagnostic) => diagnosticText(diagnostic, PLAIN).replace(/ +$/gm, ""));
  if (diagnostics.hasErrors) return said.join("\n");
  const withNames = (_, value) => (value?.source ? value.name : value);
  return [
    ...said,
    ...types.flatMap((type) => [
      `${fileAndLine(type)} type ${type.name}: ${definitionText(type)}`,
      ...(type.addenda ?? []).map((addendum) => `${fileAndLine(addendum)} and ${definitionText(addendum)}`),
    ]),
    ...instances.map((it) => `${fileAndLine(it)} ${it.status} ${it.name}: ${definitionText(it)}`),
    ...spellings.flatMap(({ name, lines: own }) =>
      own.map(
        (it) => `${fileAndLine(it)} ${name}: ${patternText(it.stem)} -> ${it.forms.map(patternText).join(" / ")}`,
      ),
    ),
    ...rules.map((rule) => `${fileAndLine(rule)} rule ${rule.mother.name}`),
    ...entries.map((entry) => `${fileAndLine(entry)} entry ${entry.word}`),
    ...settings.map((name) => `${name}: ${JSON.stringify(parameters.instances[name], withNames)}`),
    ...lines.map((line) =>
      rewrittenTokens(parameters.tokenizer, line)
        .map(({ text, at }) => `${text}@${at}`)
        .join(" "),
    ),
  ].join("\n");
}
