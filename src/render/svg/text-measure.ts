import { widthOf } from "../../support/terminal-text.js";

/** Fonts that share their advance widths, then whatever the viewer has. */
export const FONT_FAMILY = "Helvetica, Arial, 'Liberation Sans', sans-serif";

/** The advance widths of those fonts in ems. The rest of ASCII is `USUAL`. */
const REGULAR: Record<string, number> = {
  "'": 0.19,
  ijl: 0.222,
  " !,./:;I[\\]ft|": 0.278,
  '"()-`r{}': 0.34,
  "*": 0.39,
  "Jcksvxyz^": 0.5,
  "+<=>~¬": 0.584,
  FTZ: 0.611,
  "&ABEKPSVXY": 0.667,
  CDHNRUw: 0.722,
  GOQ: 0.778,
  Mm: 0.833,
  "%W": 0.944,
  "@": 1.015,
};
const BOLD: Record<string, number> = {
  " ',./I\\ijl|": 0.278,
  "!()-:;[]`ft": 0.333,
  "*r{}": 0.389,
  '"z': 0.5,
  "+<=>^~¬": 0.584,
  "?FLTZbdghnopqu": 0.611,
  EPSVXY: 0.667,
  "&ABCDHKNRU": 0.722,
  GOQw: 0.778,
  M: 0.833,
  "%m": 0.889,
  "@W": 0.975,
};
const USUAL = 0.556;

/** Room for a letter whose width depends on the font. The alphabets end with Cyrillic. */
const ALPHABETIC = 0.8;
const END_OF_ALPHABETS = "\u0530";
/** Room for a letter of any other script, or for one of the few in the alphabets that are far broader than the rest. */
const BROAD = 1.3;
const BROAD_LETTERS = "ÆŒæœʣʤʥʦʧʨʍɯɰɱΜΦΨЖМФШЩЫЮЉЊжфшщыюљњ";

/** The width of a text in ems. Unless it is `exact`, it errs on the wide side. */
export function textMeasure(text: string, bold: boolean): { ems: number; exact: boolean } {
  const table = bold ? BOLD : REGULAR;
  const groups = Object.keys(table);
  let ems = 0;
  let exact = true;
  for (const character of text) {
    const columns = widthOf(character);
    if (columns === 0) continue;
    // An accented letter is as wide as its base.
    const base = character.normalize("NFD")[0];
    const group = groups.find((characters) => characters.includes(base));
    if (group) ems += table[group];
    else if (base <= "~") ems += USUAL;
    else if (columns === 2 && character.length === 1) ems += 1;
    else {
      ems += character < END_OF_ALPHABETS && !BROAD_LETTERS.includes(base) ? ALPHABETIC : BROAD;
      exact = false;
    }
  }
  return { ems, exact };
}
