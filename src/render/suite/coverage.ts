import { ruleText } from "../../grammar/rule-text.js";
import { fileAndLine, lineOf, type Source } from "../../messages/source.js";
import type { Coverage, RuleOrEntry } from "../../suite/coverage.js";
import { addTo, groupedBy } from "../../support/groups.js";
import { linesText, visible } from "../../support/terminal-text.js";
import type { Style } from "../text/style.js";
import { shareText } from "./text.js";

interface DeclarationUse {
  readonly declaration: RuleOrEntry;
  readonly hits: number;
}

/** For each file, its declarations in written order. */
function usesByFile({ declarations, hits }: Coverage): Map<Source, DeclarationUse[]> {
  const all = declarations.map((declaration, number) => ({ declaration, hits: hits[number] }));
  const files = groupedBy(all, ({ declaration }) => declaration.source);
  for (const uses of files.values()) uses.sort((a, b) => a.declaration.at - b.declaration.at);
  return files;
}

/** A paragraph on the rules that no parse used, and one on the entries. */
export function coverageSections(coverage: Coverage, style: Style): string[][] {
  const uses = [...usesByFile(coverage).values()].flat();
  return ["rules", "entries"].map((kind) => {
    const members = uses.filter(({ declaration }) => ("word" in declaration ? "entries" : "rules") === kind);
    const unused = members.filter(({ hits }) => hits === 0);
    return [
      style.bold(`Unused ${kind}: ${shareText(unused.length, members.length)}`),
      ...unused.map(({ declaration }) => visible(`  ${fileAndLine(declaration)}: ${declarationText(declaration)}`)),
    ];
  });
}

function declarationText(declaration: RuleOrEntry): string {
  if (!("word" in declaration)) return ruleText(declaration);
  if (declaration.guess) return `Guess ${declaration.word}`;
  return declaration.category === undefined ? declaration.word : `${declaration.word} (${declaration.category})`;
}

/** Where a line has several declarations, each is also a branch, so that an editor shows the line as partly used. */
export function lcovText(coverage: Coverage, pathOf: (source: Source) => string): string {
  const records = [...usesByFile(coverage)].flatMap(([source, uses]) => {
    const byLine = new Map<number, number[]>();
    for (const { declaration, hits } of uses) addTo(byLine, lineOf(declaration), hits);
    const branches = [...byLine].flatMap(([line, all]) =>
      all.length > 1 ? all.map((hits, branch) => ({ key: `BRDA:${line},0,${branch}`, hits })) : [],
    );
    const lines = [...byLine].map(([line, all]) => ({
      key: `DA:${line}`,
      hits: all.reduce((sum, hits) => sum + hits),
    }));
    return ["TN:", `SF:${pathOf(source)}`, ...counters(branches, "BR"), ...counters(lines, "L"), "end_of_record"];
  });
  return linesText(records);
}

/** The counters, then how many were found and how many hit. */
function counters(all: readonly { key: string; hits: number }[], prefix: string): string[] {
  const hit = all.filter(({ hits }) => hits > 0);
  return [...all.map(({ key, hits }) => `${key},${hits}`), `${prefix}F:${all.length}`, `${prefix}H:${hit.length}`];
}
