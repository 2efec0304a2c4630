/** What `patr check` finds out about one item. It writes nothing itself, so a worker can run it. */
import type { Parser } from "../earley/parser.js";
import { Stopped, stoppedBy } from "../earley/stopped.js";
import type { Message } from "../messages/diagnostics.js";
import { fileAndLine } from "../messages/source.js";
import { bracketText } from "../render/text/bracket.js";
import { Coverage } from "./coverage.js";
import { type Fingerprint, fingerprintOf } from "./fingerprint.js";
import { isFault, mustNotParse, type Row } from "./item.js";
import type { Outcome } from "./result.js";

/** What is wanted beyond the count. */
export interface CheckSettings {
  readonly exact: boolean;
  /** Of bad sentences that parse. */
  readonly trees: boolean;
  readonly fingerprints: boolean;
  readonly coverage: boolean;
}

export function limitOutcome({ message, hint }: Message, place = ""): Outcome {
  return { status: "limit", count: undefined, limit: `${place}${message}. ${hint}` };
}

/** A fault has no outcome. It goes along with the items only to keep its place among them. */
export function checkAnswerer(parser: Parser, settings: CheckSettings): (row: Row) => Outcome | undefined {
  const coverage = settings.coverage ? new Coverage(parser.grammar) : undefined;
  return (row) => {
    if (isFault(row)) return undefined;
    const wantsTree = settings.trees && mustNotParse(row.expected);
    const countsOnly = !(wantsTree || coverage || settings.fingerprints);
    const result = parser.parse(parser.sentence(row.sentence, settings.exact), { countsOnly });
    const { status, count, sentence, forest, stopped } = result;
    if (stopped) return limitOutcome(stopped.reason, stopped.rule && `${fileAndLine(stopped.rule.declaration)}: `);
    if (status === "unknown-words")
      return { status, count, unknown: sentence.unknown.map((at) => sentence.tokens[at].text) };
    const needsTree = wantsTree || (settings.fingerprints && count === 1n);
    if (!forest) return { status, count };
    let fingerprint: Fingerprint | undefined;
    try {
      if (settings.fingerprints) fingerprint = fingerprintOf(parser.items, forest);
    } catch (fault) {
      return limitOutcome(stoppedBy(fault, parser.grammar.logic.limits).reason);
    }
    const outcome = { status, count, fingerprint, used: coverage?.usedIn(forest) };
    try {
      return needsTree ? { ...outcome, tree: bracketText([...result.trees(1)][0], "none") } : outcome;
    } catch (fault) {
      // The count stands without its tree.
      if (fault instanceof Stopped) return outcome;
      throw fault;
    }
  };
}
