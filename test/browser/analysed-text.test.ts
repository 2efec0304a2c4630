import { test } from "vitest";
import { explore, shown } from "./browser.js";

const grammar = "Let sg be <num> = sg\nLet pl be <num> = pl\nRule S -> N V\n  <N num> = <V num>\n";
const word = (text, cat, fd, end = "") => `\\a < ${cat} ${text} >\n\\cat ${cat}\n\\fd ${fd}\n\\w ${text}\n${end}\n`;
const OWLS = word("owls", "N", "pl");
const text = OWLS + word("hoot", "V", "pl", "\\n .\n") + OWLS + word("<b>", "V", "sg");

test("a sentence of analysed text can be chosen, and its words typed", async () => {
  const page = await explore("", { grammar, files: { "t.ana": text }, flags: ["-i", "t.ana"] });
  await shown(page, "#status b").toEqual(["1 parse"]);
  await page.selectOption("#text-sentences", "2. owls <b>");
  await page.click('#reasons button:text("t.ana:19")');
  await shown(page, ".cm-activeLine").toEqual(["\\fd sg"]);
  await page.fill("#sentence", "owls hoot");
  await shown(page, "#status b").toEqual(["1 parse"]);
});
