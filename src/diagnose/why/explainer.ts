import type { ParseResult, Parser } from "../../earley/parser.js";
import { stoppedBy } from "../../earley/stopped.js";
import { ALL_TECHNIQUES } from "../../earley/techniques.js";
import { mendedHint, NO_CAUSE_FOUND, replacementsHint } from "../../messages/repairs.js";
import type { Sentence, WordOptions } from "../../words/sentence.js";
import { type Account, isOnlyClashes, wordsBlamed } from "./accounts.js";
import { Budget, MeteredParser } from "./budget.js";
import { causesOf } from "./causes.js";
import { choicePointsOf } from "./choice-points.js";
import type { Cause, Explanation, Repair } from "./explanation.js";
import { Fragments } from "./fragments.js";
import { ranked, type Suspect, suspectOf, suspectsAmong } from "./ranking.js";
import { RelaxedParser } from "./relaxation.js";
import { type Check, causeOfEdit, mendedText, repairOf } from "./repairs.js";
import { Search, type Tools } from "./search.js";
import { Tracer } from "./tracer.js";
import { TWO_TYPES } from "./typed-tracer.js";
import { unfinishedWordCauses, unknownWordCauses } from "./unknown-words.js";
import { WordStock } from "./word-stock.js";

export interface Effort {
  /** A multiple of the usual amount of work. */
  readonly effort?: number;
  /** A cap on the time. Only an answer that reaches it depends on the machine. */
  readonly seconds?: number;
}

type Rejection = Pick<Explanation, "causes" | "repairs" | "isCutShort">;

const MAX_REPAIRS = 5;
const MAX_SUSPECTS_CHECKED = 10;
const MAX_SUGGESTED = 3;
/** The charts of fragments get this share of the search's work, besides. */
const FRAGMENT_SHARE = 0.2;
/** After a missing, extra or swapped word, a clash is reported too if it costs at most this much more. */
const MAX_ALTERNATIVE_MARGIN = 1.5;

/** Says why a sentence has no parse, or several. It builds its own parsers when first asked, so keep it. */
export class Explainer {
  private kept: Omit<Tools, "tracer"> | undefined;
  private unfiltered: MeteredParser | undefined;

  constructor(private readonly parser: Parser) {}

  /** `result` must be the parser's latest, and `options` must say how its words were read. */
  explain(result: ParseResult, options: Effort & WordOptions = {}): Explanation {
    const { sentence, status, forest } = result;
    const { effort = 1, seconds = this.parser.grammar.logic.limits.timeout } = options;
    const budget = new Budget(effort, seconds);
    const nothing = { result, causes: [], repairs: [], choicePoints: [], isCutShort: false };
    if (status === "unknown-words") return { ...nothing, causes: unknownWordCauses(this.parser, sentence) };
    const inWords = status === "no-parse" ? unfinishedWordCauses(this.parser, sentence) : [];
    if (inWords.length > 0) return { ...nothing, causes: inWords };
    if (status === "no-parse") return { ...nothing, ...this.rejection(sentence, budget, effort, options) };
    if (!forest || forest.root.count === 1n) return nothing;
    return { ...nothing, ...choicePointsOf(this.parser.items, sentence, forest, budget) };
  }

  private rejection(sentence: Sentence, budget: Budget, effort: number, options: WordOptions): Rejection {
    const { parser } = this;
    const { grammar } = parser;
    this.kept ??= {
      strict: new MeteredParser(grammar),
      relaxed: new RelaxedParser(grammar),
      stock: new WordStock(parser),
    };
    const tracer = new Tracer(grammar);
    const search = new Search({ ...this.kept, tracer }, sentence, budget);
    const parses = this.checkFor(sentence, options);
    const suspects = suspectsAmong(search.mendings);
    const accounts = ranked(search.accounts, suspects);
    const best = (grammar.definitions && leadingClashes(accounts)) ?? accounts.at(0);
    const repairs = repairsAmong(sentence, suspects, best && suspectOf(best, suspects), parses);

    const causesIn = (account: Account): Cause[] => {
      const edits = account.edits.filter(({ kind }) => kind !== "replace");
      const fitting = suspectOf(account, suspects)?.edits;
      const causes = [
        ...causesOf({ grammar, sentence, workspace: tracer.workspace }, account.violations),
        ...edits.map((edit) => causeOfEdit(grammar, sentence, account, fitting ?? [edit])),
      ];
      if (account.mistakes > 1) causes.sort((a, b) => a.marks.focus[0] - b.marks.focus[0]);
      const hints = hintsFor(sentence, account, repairs, parses);
      return causes.map((cause, nth) =>
        nth < causes.length - 1 ? cause : { ...cause, details: [...cause.details, ...hints] },
      );
    };
    const causes = best ? causesIn(best) : [];
    if (best?.violations.length === 0) {
      const isRival = ({ violations, mistakes, cost }: Account): boolean =>
        violations.length > 0 && mistakes === 1 && cost <= best.cost + MAX_ALTERNATIVE_MARGIN;
      const rival = accounts.find(grammar.definitions ? isOnlyClashes : isRival);
      if (rival) causes.push(...causesIn(rival).map((cause) => ({ ...cause, isAlternative: true })));
    }
    const answer = { causes, repairs, isCutShort: search.isCutShort };
    const mayBeOther = !best || mayBeOtherPhrase(sentence, best);
    const mayLackRule =
      !best?.edits[0]?.isDouble && accounts.every(({ edits }) => edits.some(({ kind }) => kind !== "replace"));
    if (!mayBeOther && !mayLackRule) return answer;
    const rest = new Budget(effort * FRAGMENT_SHARE, budget.secondsLeft);
    return this.withFragments(answer, sentence, rest, { mayBeOther, mayLackRule });
  }

  /** Adds what the chart of the typed words shows: that they are a phrase of another category, or where it ends. */
  private withFragments(
    answer: Rejection,
    sentence: Sentence,
    budget: Budget,
    { mayBeOther, mayLackRule }: { mayBeOther: boolean; mayLackRule: boolean },
  ): Rejection {
    const { grammar } = this.parser;
    const { causes } = answer;
    this.unfiltered ??= new MeteredParser(grammar, { ...ALL_TECHNIQUES, lookahead: false });
    try {
      const fragments = new Fragments(this.unfiltered, sentence, budget);
      const wrongStart = mayBeOther && fragments.wrongStart();
      if (wrongStart)
        return {
          ...answer,
          causes: [wrongStart, ...causes.filter(({ kind, isAlternative }) => kind !== "no-rule" && !isAlternative)],
        };
      if (!mayLackRule || causes.some(({ kind }) => kind !== "no-rule")) return answer;
      return { ...answer, causes: [...causes, { ...fragments.noRule(), isAlternative: causes.length > 0 }] };
    } catch (fault) {
      // `stoppedBy` throws again any error that is not a limit.
      stoppedBy(fault, grammar.logic.limits);
      const span = [0, sentence.tokens.length] as const;
      const none: Cause = {
        kind: "no-rule",
        span,
        message: NO_CAUSE_FOUND,
        marks: { focus: span },
        values: [],
        details: [],
      };
      return { ...answer, causes: causes.length > 0 ? causes : [none], isCutShort: true };
    }
  }

  /** Words that came with their analyses cannot be read again from text. For them the search's own parse is the proof. */
  private checkFor(sentence: Sentence, options: WordOptions): Check {
    const { parser } = this;
    if (sentence.analysed) return () => true;
    return (text) => parser.parse(parser.sentence(text, options), { countsOnly: true }).status === "parsed";
  }
}

/** The writer of a typed grammar wants the clash first, unless it is far-fetched and one change of the words would do. */
function leadingClashes(accounts: readonly Account[]): Account | undefined {
  const account = accounts.find(isOnlyClashes);
  const isMild = account?.violations.every((it) => it.kind === "clash" && it.overruled === TWO_TYPES);
  return isMild || accounts[0]?.mistakes > 1 ? account : undefined;
}

/** One for each suspect, with the leading account's first. */
function repairsAmong(
  sentence: Sentence,
  suspects: readonly Suspect[],
  first: Suspect | undefined,
  parses: Check,
): Repair[] {
  const repairs = new Map<string, Repair>();
  for (const suspect of new Set([...(first ? [first] : []), ...suspects.slice(0, MAX_SUSPECTS_CHECKED)])) {
    const repair = repairs.size < MAX_REPAIRS ? repairOf(sentence, suspect, parses) : undefined;
    if (repair && !repairs.has(repair.sentence)) repairs.set(repair.sentence, repair);
  }
  return [...repairs.values()];
}

/** The other words that would mend a clash; or, with several mistakes, the whole mended sentence. */
function hintsFor(sentence: Sentence, account: Account, repairs: readonly Repair[], parses: Check): string[] {
  if (account.mistakes > 1) {
    const mended = account.isMended ? mendedText(sentence, account.edits, parses) : undefined;
    return mended === undefined ? [] : [mendedHint(mended)];
  }
  const blamed = account.violations.flatMap(wordsBlamed).map(({ state }) => state.start);
  const mending = repairs.filter(({ kind, span }) => kind === "replace" && blamed.includes(span[0]));
  return mending.length > 0 ? [replacementsHint(mending.slice(0, MAX_SUGGESTED).map(({ change }) => change))] : [];
}

/** Whether it would be simpler to say that the words are a whole phrase of another category, if they are. */
function mayBeOtherPhrase({ tokens }: Sentence, { mistakes, edits: [edit], analyses }: Account): boolean {
  if (mistakes > 1 || (edit?.kind === "delete" && !edit.isDouble)) return true;
  if (edit?.kind !== "insert") return false;
  // The word would go beside the phrase, and not inside it.
  const holdsInserted = new Set<unknown>();
  for (const node of analyses.toReversed()) {
    const { start, end } = node.state;
    if (node.entry ? start === end : node.daughters.some((it) => holdsInserted.has(it))) holdsInserted.add(node);
    else if (end - start === tokens.length) return true;
  }
  return false;
}
