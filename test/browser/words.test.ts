import { test } from "vitest";
import { explore, shown } from "./browser.js";

const FILES = {
  grammar: `Letters C are l r
Spelling plural is
  *[C]y -> *[C]ies
  * -> *s
Rule S -> N V
Rule N -> Noun+plural
  <N num> = pl
Rule N -> Noun+0
  <N num> = sg
Guess [Upper]*: <cat> = Noun
`,
  lexicon: "\\w fly\n\\c Noun\n\n\\w buzz\n\\c V\n",
};

test("a click on a word shows its analysis and the forms of its stem", async () => {
  const page = await explore("flies buzz", FILES);
  await shown(page, ".syntax-keyword").toEqual(["Letters", "Spelling", "Rule", "Rule", "Rule", "Guess"]);
  await page.locator(".leaf").first().click();
  await shown(page, "#word .steps tr").toEqual(["fly entry birds.lex:1", "flies N -> Noun+plural birds.grm:6"]);
  await shown(page, "#word .paradigm tr").toEqual(["form affixes category num", "fly N sg", "flies +plural N pl"]);
  await page.locator("#word .link").last().click();
  await shown(page, "#word").toEqual([]);
});

test("a word of a rejected sentence opens by keyboard, and the flags hold", async () => {
  const page = await explore("Zeds buzz", { ...FILES, flags: ["--no-guess", "--morphemes", "--segment"] });
  await page.locator("#words .token").first().press("Enter");
  await shown(page, "#word-details").toSatisfy(([text]) => text?.includes('unknown word "Zeds"'));
  await page.keyboard.press("Escape");
  await page.fill("#sentence", "fliesbuzz");
  await shown(page, "#tree .category").toEqual(["S", "N", "Noun", "V"]);
});
