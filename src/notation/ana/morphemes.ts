/** The morphemes of an analysis, from its `\a` field: `PFX < cat ROOT cat ROOT > SFX`. */
import type { AnaAnalysis } from "./records.js";

export interface Morpheme {
  readonly kind: "prefix" | "root" | "suffix";
  readonly gloss: string;
  /** Of a root. */
  readonly category?: string;
}

export function morphemesOf(analysis: AnaAnalysis): Morpheme[] {
  const tokens = analysis.a.split(/[ \t]+/).filter(Boolean);
  if (!tokens.includes("<")) return [{ kind: "root", gloss: tokens.join(" ") }];
  const morphemes: Morpheme[] = [];
  let kind: Morpheme["kind"] = "prefix";
  for (let index = 0; index < tokens.length; index++) {
    if (tokens[index] !== "<") morphemes.push({ kind, gloss: tokens[index] });
    else {
      const close = tokens.indexOf(">", index);
      const inside = tokens.slice(index + 1, close < 0 ? undefined : close);
      const affixCount = tokens.length - inside.length - 2;
      for (const root of rootsOf(inside, morphemeCount(analysis) - affixCount)) morphemes.push(root);
      index += inside.length + 1;
      kind = "suffix";
    }
  }
  return morphemes;
}

/** The most that any other field has pieces for. Infinity if none has any. */
function morphemeCount({ d, u, p, fd }: AnaAnalysis): number {
  if (!d && !u && !p) return Number.POSITIVE_INFINITY;
  return Math.max(...[d?.split("-"), u?.split("-"), p?.split("="), fd?.split("=")].map((it) => it?.length ?? 0));
}

/**
 * Categories and glosses alternate, unless a gloss has a space: `< v give up >`. That shows in an odd number of tokens,
 * or in more pairs than the word has roots. A further root is then recognised only by having the first one's category.
 */
function rootsOf(tokens: readonly string[], maxRoots: number): Morpheme[] {
  const alternates = tokens.length % 2 === 0 && tokens.length <= 2 * maxRoots;
  const roots: string[][] = [];
  for (const [index, token] of tokens.entries()) {
    const last = roots.at(-1);
    if (!last || (last.length > 1 && (alternates || token === tokens[0]) && index < tokens.length - 1))
      roots.push([token]);
    else last.push(token);
  }
  return roots.map(([category, ...gloss]) => ({ kind: "root", category, gloss: gloss.join(" ") }));
}
