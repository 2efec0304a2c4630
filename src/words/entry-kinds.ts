/** The open classes of a lexicon, found from its entries: what `--guess` tries an unknown word as. */
import type { Lexicon } from "../grammar/lexicon.js";
import type { Constraint, EntryDeclaration } from "../notation/declarations.js";
import { groupedBy } from "../support/groups.js";

/** An even sample of this many entries shows the large classes of any lexicon. */
const MAX_SAMPLED = 20_000;
/** A kind is open if it has this share of the entries. */
const MIN_SHARE = 0.01;
/** Verbs fall into many small kinds, so a kind needs less if its category has `LARGE_CATEGORY_SHARE` of the entries. */
const MIN_SHARE_IN_LARGE_CATEGORY = 0.003;
const LARGE_CATEGORY_SHARE = 0.1;
const MAX_KINDS = 100;
/** Its multiples spread evenly, and never fall in step with a lexicon that lists each word's forms in turn. */
const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;
const MIN_COMMON_LETTERS = 3;

/** One example of each kind of entry that many words share, commonest first. */
export function openKindsOf(lexicon: Lexicon): EntryDeclaration[] {
  const all = [...new Set(lexicon.entries().flatMap(({ declaration }) => declaration ?? []))];
  const share = MAX_SAMPLED / all.length;
  const sample = all.filter(({ word }, index) => (index * GOLDEN_RATIO) % 1 < share && !word.includes(" "));
  const categories = new Map(lexicon.entries().map(({ declaration, category }) => [declaration, category]));
  const byCategory = groupedBy(sample, (declaration) => categories.get(declaration));
  const keyOf = (example: EntryDeclaration): string =>
    JSON.stringify([example.category, example.instance?.parents, bodyFor("", example)], (key, value) =>
      key === "at" ? undefined : value,
    );
  const kinds = [...groupedBy(sample, keyOf).values()].sort((a, b) => b.length - a.length);
  const isOpen = (members: readonly EntryDeclaration[]): boolean => {
    const isLarge = (byCategory.get(categories.get(members[0]))?.length ?? 0) >= sample.length * LARGE_CATEGORY_SHARE;
    const minSize = Math.max(2, sample.length * (isLarge ? MIN_SHARE_IN_LARGE_CATEGORY : MIN_SHARE));
    return members.length >= Math.min(minSize, kinds[0].length);
  };
  return kinds
    .filter(isOpen)
    .slice(0, MAX_KINDS)
    .map(([example]) => example);
}

/** An entry for `word` that is like the example. */
export function entryLike(example: EntryDeclaration, word: string): EntryDeclaration {
  const { gloss, rootGloss } = example;
  const body = bodyFor(word, example);
  const name = example.name && word;
  return {
    ...example,
    name,
    word,
    body,
    gloss: gloss && word,
    rootGloss: rootGloss && word,
    guess: { like: example.word },
  };
}

/** The example's body, with `word` for each atom or constant that only repeats the example's own word or gloss. */
function bodyFor(word: string, example: EntryDeclaration): readonly Constraint[] {
  const own = [example.word, example.gloss ?? example.word].map((text) => text.toLowerCase());
  const isOwn = (text: string): boolean => own.some((ownText) => resembles(text.toLowerCase(), ownText));
  const copy = (value: unknown): unknown => {
    if (Array.isArray(value)) return value.map(copy);
    if (typeof value !== "object" || value === null || value instanceof Map) return value;
    const node = value as { kind?: string; text?: string; name?: string; quoted?: boolean };
    // In an instance, an atom is a type unless it is quoted, and a predicate holds the word: "_cat_n_rel".
    if (node.kind === "atom" && example.instance)
      return node.quoted ? { ...node, text: withWord(node.text as string, own[0], word) } : node;
    if (node.kind === "atom" && isOwn(node.text as string)) return { ...node, text: word };
    if (node.kind === "name" && isOwn(node.name as string)) return { ...node, name: word };
    return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, copy(inner)]));
  };
  return copy(example.body) as Constraint[];
}

/** The string with `word` wherever `old` stands alone or between underscores. */
function withWord(text: string, old: string, word: string): string {
  return text
    .split("_")
    .map((part) => (part.toLowerCase() === old ? word : part))
    .join("_");
}

/** `chase` resembles `chasing`. */
function resembles(a: string, b: string): boolean {
  const common = Math.max(MIN_COMMON_LETTERS, Math.min(a.length, b.length) - 1);
  return a === b || (a.length >= common && b.startsWith(a.slice(0, common)));
}
