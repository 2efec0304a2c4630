/**
 * A case in `cases.txt` is `=== TARGET: title`, its files as `--- NAME`, and under `--- expect` the converted text or
 * the refusals. Under `--- counts`, each `N: sentence` must hold for the converted grammar.
 */
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { convertGrammar } from "../../src/convert/conversion.js";
import { loadSources } from "../../src/grammar/load.js";
import { fileAndLine } from "../../src/messages/source.js";
import { sourceOf } from "../../src/notation/decode.js";
import { parse, parserOf } from "../support/grammars.js";

for (const text of readFileSync(new URL("cases.txt", import.meta.url), "utf8")
  .split(/^=== /m)
  .slice(1)) {
  const [title, ...sections] = text.split(/^--- /m);
  const target = title.startsWith("patr") ? "patr" : "fcfg";
  const { expect: expected, counts, ...files } = Object.fromEntries(sections.map((it) => it.split(/\n(.*)/s)));
  test(title.trim(), () => {
    const sources = Object.entries(files).map(([name, content]) => sourceOf(name, content));
    const lexicons = sources.filter(({ name }) => name.endsWith(".lex"));
    const { grammar } = loadSources(
      sources.filter((source) => !lexicons.includes(source)),
      lexicons,
    );
    const { pieces, refusals } = convertGrammar(grammar, sources, target);
    const converted = pieces && [...pieces].join("");
    const refused = refusals.map((refusal) => `${fileAndLine(refusal)}: ${refusal.message}`).join("\n");
    expect((converted ?? refused).trim()).toBe(expected.trim());
    if (converted === undefined) return;
    const parser = parserOf(converted, { name: target === "patr" ? "out.grm" : "out.fcfg" });
    const found = counts.replace(/^\d+: (.*)/gm, (_, sentence) => `${parse(parser, sentence).count}: ${sentence}`);
    expect(found).toBe(counts);
  });
}
