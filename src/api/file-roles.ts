/** Telling what each of a heap of files is for, where no command line says so. */
import type { Source } from "../messages/source.js";
import { isAnalysedText } from "../notation/ana/reader.js";
import { hasRules } from "../notation/read.js";
import { CONFIG_FILES, isTdl } from "../notation/tdl/notation.js";
import { type LoadSettings, load } from "./load.js";

export interface FileSet {
  readonly grammars: readonly Source[];
  readonly lexicons: readonly Source[];
  readonly included: readonly Source[];
  readonly suites: readonly Source[];
}

const GRAMMAR_NAME = /\.(?:grm|[fp]?cfg|patr)$/i;
const SUITE_NAME = /\.(?:suite|[ct]sv)$|(?:^|\/)test_sentences$/i;
const TEXT_NAME = /(?:^|\/)(?!readme|licen[cs]e|copying)[^/]*\.txt$/i;
/** What a grammar may include. After an error, loading may not have come to all of its files. */
const PART_NAME = /\.(?:grm|lex|tdl|rpp|vpm|tab)$/i;
const NAMES_OTHERS = /^[ \t]*(?::begin|:?include|grammar-top)\b/im;

/**
 * A set of files for each grammar among these, by the order of their names. If there is no grammar, one set has the lexicons
 * and suites. With `joins`, grammar files that no other includes are also offered as one grammar, which comes first.
 */
export function sortFiles(heap: readonly Source[], settings: LoadSettings, joins: boolean): FileSet[] {
  const files = heap.toSorted((a, b) => depthOf(a) - depthOf(b) || a.name.localeCompare(b.name, "en"));
  const texts = files.filter(({ name, text }) => isAnalysedText(name, text));
  const lexicons = [...texts, ...files.filter((it) => !texts.includes(it) && isLexicon(it))];
  const rest = files.filter((it) => !lexicons.includes(it));
  const plain = rest.filter(({ name }) => TEXT_NAME.test(name));
  const written = rest.filter((it) => GRAMMAR_NAME.test(it.name) || (plain.includes(it) && hasRules(it.text)));
  const suites = rest.filter((it) => SUITE_NAME.test(it.name) || (plain.includes(it) && !written.includes(it)));
  const tdlTops = tdlTopsIn(rest.filter(({ name }) => /\.tdl$/i.test(name)));

  const setOf = (grammars: readonly Source[]): FileSet => {
    const own = (all: readonly Source[]): readonly Source[] => {
      const namesakes = all.filter((it) => grammars.some((grammar) => stemOf(grammar) === stemOf(it)));
      if (namesakes.length > 0) return namesakes;
      return all.filter((it) => ![...written, ...tdlTops].some((other) => stemOf(other) === stemOf(it)));
    };
    // NLTK's and TDL grammars hold their own words.
    const holdsWords = grammars.every(({ name }) => /\.(?:[fp]?cfg|tdl)$/i.test(name));
    const words = holdsWords ? [] : [...own(texts).slice(0, 1), ...own(lexicons.slice(texts.length))];
    const given = [...grammars, ...words];
    const others = files.filter((it) => !given.includes(it));
    const loaded = given.some(({ text }) => NAMES_OTHERS.test(text))
      ? load({ grammars, lexicons: words, included: others }, settings)
      : undefined;
    const mayBeMissed = loaded && !loaded.grammar ? others.filter(({ name }) => PART_NAME.test(name)) : [];
    const included = [...new Set([...(loaded?.included ?? []), ...mayBeMissed])];
    return { grammars, lexicons: words, included, suites: own(suites).filter((it) => !included.includes(it)) };
  };

  const sets: FileSet[] = [];
  const namesOthers = ({ text }: Source): number => Number(NAMES_OTHERS.test(text));
  const isIncluded = (file: Source): boolean => sets.some(({ included }) => included.includes(file));
  for (const file of [...tdlTops, ...written].sort((a, b) => namesOthers(b) - namesOthers(a)))
    if (!isIncluded(file)) sets.push(setOf([file]));
  const tops = sets.flatMap(({ grammars }) => grammars);
  if (tops.length === 0)
    return lexicons.length + suites.length > 0 ? [{ grammars: [], lexicons, included: [], suites }] : [];
  sets.sort((a, b) => files.indexOf(a.grammars[0]) - files.indexOf(b.grammars[0]));
  return joins && tops.length > 1 && !tops.some((it) => isTdl([it])) ? [setOf(tops), ...sets] : sets;
}

function isLexicon({ name, text }: Source): boolean {
  if (/\.lex$/i.test(name)) return true;
  return /\.(?:txt|db|sfm|dic)$/i.test(name) && /^\\(?:w|lx|_sh) /m.test(text) && !hasRules(text);
}

/** The files of settings or, if there are none, the file that includes the others. */
function tdlTopsIn(files: readonly Source[]): Source[] {
  const configs = files.filter(({ name }) => CONFIG_FILES.some((config) => `/${name}`.endsWith(`/${config}`)));
  if (configs.length > 0) return configs;
  const top = files.find(({ text }) => NAMES_OTHERS.test(text)) ?? files[0];
  return top ? [top] : [];
}

const depthOf = ({ name }: Source): number => name.split("/").length;

/** The name without folders or extension. A TDL grammar goes by the name of its folder. */
function stemOf({ name }: Source): string {
  return name.replace(/\/(?:ace\/)?config\.tdl$|\.\w+$/, "").replace(/^.*\//, "");
}
