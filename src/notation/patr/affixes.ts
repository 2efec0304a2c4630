/** Finds the affix rules, which takes the declarations of every file: `+` is part of a name unless there is a `Spelling`. */
import type { Diagnostics } from "../../messages/diagnostics.js";
import { affixAmongSymbols } from "../../messages/words.js";
import type { Declarations } from "../declarations.js";
import { leavesOf } from "../traversal.js";
import { symbolOf } from "./token.js";

const WITH_AFFIX = /^([^+]+)\+([^+].*)$/;
const ZERO = /^[0Øø∅]$/;

export function resolveAffixes({ rules }: Declarations, diagnostics: Diagnostics): void {
  for (const [index, rule] of rules.entries()) {
    for (const leaf of leavesOf(rule.parts)) {
      const [written, symbol, name] = (leaf.kind === "symbol" && WITH_AFFIX.exec(leaf.name)) || [];
      if (written === undefined) continue;
      if (rule.parts.length > 1 || rule.parts[0] !== leaf || name.includes("+")) {
        diagnostics.report(affixAmongSymbols(written), rule.source, leaf.at, written.length);
        continue;
      }
      const affix = { name: ZERO.test(name) ? undefined : name, at: leaf.at + symbol.length + 1 };
      rules[index] = { ...rule, parts: [symbolOf({ text: symbol, at: leaf.at })], affix };
    }
  }
}
