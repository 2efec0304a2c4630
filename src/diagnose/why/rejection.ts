/** From what the search found to the answer: which causes are given, in which order, and with which repairs. */
import { stoppedBy } from "../../earley/stopped.js";
import { clashWithoutWordText, mendedHint, NO_CAUSE_FOUND, replacementsHint } from "../../messages/repairs.js";
import { type Account, isOneClash, isOnlyClashes, wordsBlamed } from "./accounts.js";
import { causesOf, type Setting } from "./causes.js";
import type { Cause, Explanation, Repair } from "./explanation.js";
import type { Fragments } from "./fragments.js";
import { clashAvoidedBy, ranked, type Suspect, suspectOf, suspectsAmong } from "./ranking.js";
import { type Check, causeOfEdit, MAX_REPAIRS, mendedText, repairOf } from "./repairs.js";
import type { Search } from "./search.js";
import { withSelectingWords } from "./selection.js";
import { TWO_TYPES } from "./typed-tracer.js";
import { LEAD_COST } from "./weights.js";

export type Answer = Pick<Explanation, "causes" | "repairs" | "isCutShort">;

const MAX_SUSPECTS_CHECKED = 10;
const MAX_SUGGESTED = 3;

export class Rejection {
  private readonly suspects: readonly Suspect[];
  /** Likeliest first. */
  private readonly accounts: readonly Account[];
  private readonly repairs: readonly Repair[];

  constructor(
    private readonly setting: Setting,
    private readonly search: Search,
    private readonly parses: Check,
  ) {
    this.suspects = suspectsAmong(search.mendings);
    this.accounts = setting.grammar.definitions
      ? withClashFirst(ranked(search.accounts, this.suspects))
      : ranked(withSelectingWords(search.accounts), this.suspects);
    this.repairs = this.bestRepairs();
  }

  /** `fragments` makes the charts of the typed words, and throws if it cannot finish them. */
  answer(fragments: () => Fragments): Answer {
    const { repairs, search, setting } = this;
    const best = this.accounts.at(0);
    const causes = best ? this.causesIn(best) : [];
    try {
      const phrase = !best || mayBeOtherPhrase(best) ? fragments() : undefined;
      const wrongStart = phrase?.wrongStart();
      const clash = this.accounts.find(isOneClash);
      if (clash && phrase?.hasStartCategory()) causes.splice(0, causes.length, ...this.causesIn(clash));
      else if (wrongStart) causes.splice(0, best && !isOnlyClashes(best) ? causes.length : 0, wrongStart);
      else if (!best) causes.push((phrase as Fragments).noRule());
      else if (best.violations.length === 0) {
        const others = this.causesIfWordsAreRight(best, () => phrase ?? fragments());
        causes.push(...others.map((cause) => ({ ...cause, isAlternative: true })));
      }
      return { causes, repairs, isCutShort: search.isCutShort };
    } catch (fault) {
      // `stoppedBy` throws again any error that is not a limit.
      stoppedBy(fault, setting.grammar.logic.limits);
      const span = [0, setting.sentence.tokens.length] as const;
      if (!best)
        causes.push({
          kind: "no-rule",
          span,
          message: NO_CAUSE_FOUND,
          marks: { focus: span },
          values: [],
          details: [],
        });
      return { causes, repairs, isCutShort: true };
    }
  }

  /** A clash that is nearly as likely as a missing, extra or swapped word; or, if there is none at all, where the rules give out. */
  private causesIfWordsAreRight(best: Account, fragments: () => Fragments): Cause[] {
    if (best.edits.every(({ isDouble }) => isDouble) || clashAvoidedBy(best, this.accounts)) return [];
    const clash = this.accounts.find(isOnlyClashes);
    // Without categories, there is nothing to say of what the rules expected, so any clash is better.
    if (this.setting.grammar.definitions) return clash ? this.causesIn(clash) : [];
    if (clash) return clash.cost <= best.cost + LEAD_COST.alternativeMargin ? this.causesIn(clash) : [];
    return [fragments().noRule()];
  }

  private causesIn(account: Account): Cause[] {
    const { grammar, sentence } = this.setting;
    const fitting = suspectOf(account, this.suspects)?.edits;
    const causes = causesOf(this.setting, account.violations);
    for (const edit of account.edits)
      if (edit.kind !== "replace") causes.push(causeOfEdit(grammar, sentence, account, fitting ?? [edit]));
    if (account.mistakes > 1) causes.sort((a, b) => a.marks.focus[0] - b.marks.focus[0]);
    const last = causes[causes.length - 1];
    const avoided = clashAvoidedBy(account, this.accounts);
    if (avoided) {
      const [{ message, values }] = causesOf(this.setting, avoided.violations);
      return [{ ...last, values, details: [...last.details, clashWithoutWordText(message)], avoidsClash: true }];
    }
    return causes.with(-1, { ...last, details: [...last.details, ...this.hintsFor(account)] });
  }

  /** The other words that would mend a clash; or, with several mistakes, the whole mended sentence. */
  private hintsFor({ mistakes, isMended, edits, violations }: Account): string[] {
    if (mistakes > 1) {
      const mended = isMended ? mendedText(this.setting.sentence, edits, this.parses) : undefined;
      return mended === undefined ? [] : [mendedHint(mended)];
    }
    const blamed = violations.flatMap(wordsBlamed).map(({ state }) => state.start);
    const mending = this.repairs.filter(({ kind, span }) => kind === "replace" && blamed.includes(span[0]));
    return mending.length > 0 ? [replacementsHint(mending.slice(0, MAX_SUGGESTED).map(({ change }) => change))] : [];
  }

  /** One for each suspect, with the leading account's first. */
  private bestRepairs(): Repair[] {
    const { accounts, suspects } = this;
    const leading = accounts.slice(0, 1).flatMap((account) => suspectOf(account, suspects) ?? []);
    const repairs = new Map<string, Repair>();
    for (const suspect of new Set([...leading, ...suspects.slice(0, MAX_SUSPECTS_CHECKED)])) {
      const repair = repairs.size < MAX_REPAIRS ? repairOf(this.setting.sentence, suspect, this.parses) : undefined;
      if (repair && !repairs.has(repair.sentence)) repairs.set(repair.sentence, repair);
    }
    return [...repairs.values()];
  }
}

/** The writer of a typed grammar wants the clash first, unless it is far-fetched and one change of the words would do. */
function withClashFirst(accounts: readonly Account[]): readonly Account[] {
  const clash = accounts.find(isOnlyClashes);
  if (!clash || accounts[0].edits[0]?.isDouble) return accounts;
  const isMild = clash.violations.every((it) => it.kind === "clash" && it.overruled === TWO_TYPES);
  return isMild || accounts[0].mistakes > 1 ? [...new Set([clash, ...accounts])] : accounts;
}

/** Whether it would be simpler to say that the words are a whole phrase of another category, if they are. */
function mayBeOtherPhrase({ mistakes, edits: [edit], analyses }: Account): boolean {
  if (mistakes > 1 || (edit?.kind === "delete" && !edit.isDouble)) return true;
  if (edit?.kind !== "insert") return false;
  // The word would go beside the phrase, and not inside it.
  const holdsInserted = new Set<unknown>();
  for (const node of analyses.toReversed()) {
    const { start, end } = node.state;
    if (node.entry ? start === end : node.daughters.some((it) => holdsInserted.has(it))) holdsInserted.add(node);
    else if (end - start === analyses[0].state.end) return true;
  }
  return false;
}
