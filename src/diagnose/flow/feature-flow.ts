/**
 * Follows features through a grammar, by category and path, without parsing. Each answer errs towards yes, so that
 * "nothing sets it" and "nothing reads it" are proved.
 */
import { Store } from "../../features/store.js";
import type { View } from "../../features/view.js";
import { Workspace } from "../../features/workspace.js";
import type { Grammar } from "../../grammar/grammar.js";
import { LateEntries } from "../../grammar/late-entries.js";
import { ANY, type Category, MOTHER } from "../../grammar/layout.js";
import type { Entry } from "../../grammar/lexicon.js";
import type { Dot, Rule } from "../../grammar/rule.js";
import { guessedEntry } from "../../notation/declarations.js";
import { addTo, groupedBy } from "../../support/groups.js";
import { eachPath, isValue, labelsOf, MAX_DEPTH, overlap, type Path } from "./paths.js";
import { type Position, type Statements, sameAs, statementsOf, viewsIn } from "./statements.js";

/** What the entries of one category say. Entries that are written alike count once. */
export interface WordClass {
  readonly size: number;
  /** The entries with a value at each path. */
  readonly values: ReadonlyMap<Path, readonly Entry[]>;
  /** The different atoms at each path. */
  readonly atoms: ReadonlyMap<Path, ReadonlySet<string>>;
  /** Every path at which an entry has a node. */
  readonly paths: ReadonlySet<Path>;
  /** Where an entry shares a node or has a negation or disjunction, so that it may bear on any path below. */
  readonly open: ReadonlySet<Path>;
}

type Question = readonly [category: Category, path: Path];

/** A search that has asked this many questions answers yes. */
const MAX_QUESTIONS = 3000;

export class FeatureFlow {
  readonly workspace: Workspace;
  private readonly lateEntries: LateEntries;
  private readonly builders: ReadonlyMap<Category, Rule[]>;
  private readonly slots: ReadonlyMap<Category, Dot[]>;
  private readonly entries: ReadonlyMap<Category, Entry[]>;
  private readonly supplied: ReadonlySet<string | undefined>;
  private readonly statements = new Map<Rule, Statements>();
  private readonly wordClasses = new Map<Category, WordClass>();
  private readonly setAnswers = new Map<string, boolean>();
  private readonly readAnswers = new Map<string, boolean>();

  private allWordPaths: Path[] | undefined;

  /** `foreignPaths` are those that words from outside the lexicon may have, whatever their category. */
  constructor(
    readonly grammar: Grammar,
    private readonly foreignPaths: readonly Path[] = [],
  ) {
    const { names, declarations } = grammar;
    this.workspace = new Workspace(new Store(grammar.store), grammar.logic);
    this.lateEntries = new LateEntries(this.workspace, grammar);
    this.builders = groupedBy(grammar.rules, ({ category }) => category);
    this.slots = groupedBy(grammar.dots, ({ category }) => category);
    const guessed = declarations.guesses.flatMap((guess) => this.lateEntries.entriesOf(guessedEntry(guess, "")));
    const entries = [...grammar.lexicon.entries().filter(({ declaration }) => declaration), ...guessed];
    this.entries = groupedBy(entries, ({ category }) => category);
    const labels = [names.category, names.lexical, names.gloss, names.rootGloss, names.slash];
    this.supplied = new Set(labels.map((label) => names.nameOf(label, 0)));
  }

  /** Whether the path starts with a feature that the notation supplies, such as the category or the gloss. */
  readonly isSupplied = (path: Path): boolean => this.supplied.has(path.slice(0, path.indexOf(" ")));

  get wordCategories(): Iterable<Category> {
    return this.entries.keys();
  }

  /** Every path at which some entry has a node. */
  get wordPaths(): readonly Path[] {
    this.allWordPaths ??= [...new Set([...this.entries.keys()].flatMap((it) => [...this.wordClass(it).paths]))];
    return this.allWordPaths;
  }

  of(rule: Rule): Statements {
    let statements = this.statements.get(rule);
    if (!statements) {
      statements = statementsOf(this.workspace, this.grammar, rule, this.isSupplied);
      this.statements.set(rule, statements);
    }
    return statements;
  }

  /** The rules whose mother has exactly this category. */
  rulesFor(category: Category): readonly Rule[] {
    return this.builders.get(category) ?? [];
  }

  viewOf(entry: Entry): View {
    return viewsIn(this.workspace, this.grammar, this.lateEntries.dagOf(entry), [MOTHER])[0];
  }

  wordClass(category: Category): WordClass {
    let known = this.wordClasses.get(category);
    if (known) return known;
    const kinds = new Map((this.entries.get(category) ?? []).toReversed().map((entry) => [kindOf(entry), entry]));
    const [values, paths, open] = [new Map<Path, Entry[]>(), new Set<Path>(), new Set<Path>()];
    const atoms = new Map<Path, Set<string>>();
    for (const entry of [...kinds.values()].reverse()) {
      const firstPaths = new Map<View, Path>();
      const isWhole = eachPath(this.viewOf(entry), (path, view) => {
        paths.add(path);
        if (isValue(view)) addTo(values, path, entry);
        if (view.kind === "atom") atoms.set(path, (atoms.get(path) ?? new Set<string>()).add(view.text));
        if (view.kind !== "matrix") return;
        if (isValue(view)) open.add(path);
        if (firstPaths.has(view)) open.add(path).add(firstPaths.get(view) as Path);
        else firstPaths.set(view, path);
      });
      if (!isWhole) open.add("");
    }
    known = { size: kinds.size, values, atoms, paths, open };
    this.wordClasses.set(category, known);
    return known;
  }

  /** Whether a phrase or word of the category may, from within, have or constrain something at the path. */
  isSet(category: Category, path: Path): boolean {
    return search([category, path], this.setAnswers, ([category, path], ask) => {
      if (this.isSupplied(path) || (category !== ANY && !this.entries.has(category) && !this.builders.has(category)))
        return true;
      const wordCategories = category === ANY ? [...this.entries.keys()] : [category, ANY];
      if (wordCategories.some((it) => this.wordsSet(it, path))) return true;
      return matching(this.builders, category).some((rule) =>
        this.follow(this.of(rule), { slot: MOTHER, path }, (other, otherCategory) => {
          if (other.slot !== MOTHER) ask([otherCategory, other.path]);
          return other.slot === MOTHER;
        }),
      );
    });
  }

  /** Whether a rule that takes the category, or one above that, may compare what is at the path with anything. */
  isRead(category: Category, path: Path): boolean {
    return search([category, path], this.readAnswers, ([category, path], ask) =>
      matching(this.slots, category).some(({ rule, slot }) =>
        this.follow(this.of(rule), { slot, path }, (other, otherCategory) => {
          if (other.slot === MOTHER) ask([otherCategory, other.path]);
          return other.slot !== MOTHER;
        }),
      ),
    );
  }

  private wordsSet(category: Category, path: Path): boolean {
    const { size, paths, open } = this.wordClass(category);
    if (paths.has(path) || [...open].some((it) => path.startsWith(it))) return true;
    return size > 0 && this.foreignPaths.some((it) => overlap(it, path));
  }

  /** Whether the rule itself bears on the position, or `visit` says yes for another that shares all or part of its value. */
  private follow(
    statements: Statements,
    start: Position,
    visit: (other: Position, category: Category) => boolean,
  ): boolean {
    const { symbols, settings, opaque } = statements;
    const linked = [...statements.links, ...statements.copies].flat();
    const parts = sameAs(statements, start).flatMap((whole) =>
      linked
        .filter(({ slot, path }) => slot === whole.slot && path !== whole.path && path.startsWith(whole.path))
        .map(({ path }) => ({ slot: start.slot, path: start.path + path.slice(whole.path.length) })),
    );
    return [start, ...parts].some((part) =>
      sameAs(statements, part).some((other) => {
        const meets = ({ slot, path }: Position): boolean => slot === other.slot && overlap(path, other.path);
        if (settings.some(meets) || opaque.some(meets)) return true;
        return other !== part && visit(other, symbols.get(other.slot)?.category ?? ANY);
      }),
    );
  }
}

function matching<Member>(byCategory: ReadonlyMap<Category, Member[]>, category: Category): Member[] {
  if (category === ANY) return [...byCategory.values()].flat();
  return [...(byCategory.get(category) ?? []), ...(byCategory.get(ANY) ?? [])];
}

/** Whether `answer` says yes to the first question, or to any that it goes on to ask. */
function search(
  first: Question,
  known: Map<string, boolean>,
  answer: (question: Question, ask: (next: Question) => void) => boolean,
): boolean {
  const asked = new Map([[`${first}`, first]]);
  for (const [key, question] of asked) {
    const isTooFar = asked.size > MAX_QUESTIONS || labelsOf(question[1]).length > MAX_DEPTH;
    if (known.get(key) ?? (isTooFar || answer(question, (next) => asked.set(`${next}`, next)))) {
      known.set(key, true).set(`${first}`, true);
      return true;
    }
  }
  for (const key of asked.keys()) known.set(key, false);
  return false;
}

/** The same for entries that differ only in their word and gloss. */
function kindOf({ declaration, reading }: Entry): string {
  const parts = declaration?.body.map((constraint) =>
    constraint.kind === "equation" && constraint.value.kind === "template" && constraint.path.length === 0
      ? constraint.value.name
      : JSON.stringify(constraint, (key, value) => (key === "at" ? undefined : value)),
  );
  return `${reading} ${parts}`;
}
