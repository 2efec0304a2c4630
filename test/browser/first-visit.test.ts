import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith } from "../support/command.js";
import { append, explore, GRAMMAR, LEXICON, sentenceIn, shown } from "./browser.js";

const NLTK = `% start S
S -> N[NUM=?n] V[NUM=?n]
N[NUM=pl] -> 'larks'
V[NUM=pl] -> 'sing'
V[NUM=sg] -> 'sings'
`;
const TDL = {
  "tiny/ace/config.tdl": 'grammar-top := "../top.tdl".\north-path := STEM.\nparsing-roots := root.\n',
  "tiny/top.tdl": `:begin :type.
:include "types".
:end :type.
:begin :instance :status lex-entry.
hello := sign & [ STEM < "hello" > ].
:end :instance.
:begin :instance.
root := sign.
:end :instance.
`,
  "tiny/types.tdl":
    "string := *top*.\nlist := *top*.\nnull := list.\ncons := list & [ FIRST *top*, REST list ].\nsign := *top* & [ STEM list ].\n",
  "tiny/test_sentences": "hello\n* hello hello\n",
  "tiny/notes.pdf": "%PDF-1.4",
};

/** Drops real files or folders, as the system does. */
async function drop(page, files, paths = Object.keys(files)) {
  const folder = folderWith(files);
  const browser = await page.context().newCDPSession(page);
  const data = { items: [], files: paths.map((path) => join(folder, path)), dragOperationsMask: 1 };
  const send = (type) => browser.send("Input.dispatchDragEvent", { type, x: 1100, y: 300, data });
  await send("dragEnter");
  await send("dragOver");
  await shown(page, "#drop-sign").toHaveLength(1);
  await send("drop");
}

test("the page opens on a sentence of the suite, and the address brings a sentence back", async () => {
  const page = await explore("", { files: { "birds.suite": "owls hoot\nowls near owls hoot\n* owls hoots\n" } });
  await shown(page, "#examples button").toEqual(["owls hoot", "owls near owls hoot", "* owls hoots"]);
  await shown(page, "#node-title").toEqual(["S owls hoot"]);
  await page.click("#examples button:has-text('near')");
  await shown(page, "#node-title").toEqual(["S owls near owls hoot"]);
  await page.fill("#sentence", "owls & <b> #%");
  await shown(page, "#words .text").toContain("&");
  await page.reload();
  await sentenceIn(page).toBe("owls & <b> #%");
  await page.goto(page.url().replace(/#.*/, "#sentence=owls+hoots"));
  await shown(page, "#status").toEqual(["no parse"]);
});

test("an NLTK grammar with no suite offers what it generates, and a repair is one click", async () => {
  const page = await explore("", { from: "larks.fcfg", files: { "larks.fcfg": NLTK } });
  await shown(page, "#examples button").toEqual(["larks sing"]);
  await shown(page, "#node-title").toEqual(["S larks sing"]);
  await page.fill("#sentence", "larks sings");
  await page.click("#repairs button");
  await sentenceIn(page).toBe("larks sing");
  await shown(page, "#status").toEqual(["1 parse"]);
  await page.click("#suite-tab");
  await page.click("#new-suite");
  await shown(page, "#suite-totals").toEqual(["1 of 1 passed"]);
});

test("a suite runs in the page and again after an edit, and a failure is a link", async () => {
  const suite = "owls hoot\nowls hoot owls\n* owls near owls hoot\n<b>owls</b>\n";
  const page = await explore("", { files: { "s.txt": suite }, flags: ["--suite", "s.txt", "--exact"] });
  await page.click("#suite-tab");
  await shown(page, "#suite-totals").toEqual(["1 of 4 passed, 3 failed"]);
  await shown(page, "#failures li").toEqual([
    "owls hoot owls expected a parse, found none s.txt:2",
    "* owls near owls hoot expected no parse, found 1 s.txt:3",
    '<b>owls</b> expected a parse, found unknown word "<b>owls</b>" s.txt:4',
  ]);
  await append(page, "birds.grm", "Rule VP -> V NP\n");
  await shown(page, "#suite-totals").toEqual(["2 of 4 passed, 2 failed"]);
  await page.click("#failures button:text('s.txt:3')");
  await shown(page, ".cm-activeLine").toEqual(["* owls near owls hoot"]);
  await page.click("#failures button:has-text('near')");
  await shown(page, "#node-title").toEqual(["S owls near owls hoot"]);
  await shown(page, "#gap-list li").not.toEqual([]);
});

test("a page made with no -g offers every bundled grammar, with its suite", async () => {
  const page = await explore("", { from: "", viewport: { width: 360, height: 700 } });
  await shown(page, "#node-title").toEqual(["S this flight serves breakfast"]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  const labels = await page.locator("#grammars option").allTextContents();
  expect(labels.map((label) => label.split(":")[0]).join(" ")).toBe("english agreement german hpsg turkish typed");
  await page.click("#suite-tab");
  for (const label of labels.slice(1)) {
    const suite = readFileSync(new URL(`../../grammars/${label.split(":")[0]}.suite`, import.meta.url), "utf8");
    const size = suite.match(/^[^#\n?]/gm).length;
    await page.selectOption("#grammars", label);
    await shown(page, "#suite-totals").toEqual([`${size} of ${size} passed`]);
  }
  await page.reload();
  await expect.poll(() => page.title()).toBe("typed · patr explorer");
  await shown(page, "#status.parsed").toHaveLength(1);
});

test("a visitor's own PATR, NLTK and TDL files can be dropped or picked", async () => {
  const page = await explore("", { from: "" });
  await drop(page, { "notes.pdf": "%PDF-1.4" });
  await shown(page, "#notes li").toContainEqual(expect.stringMatching(/^None of these files is a grammar/));

  await drop(page, { "<b>.grm": GRAMMAR });
  await expect.poll(() => page.title()).toBe("<b>.grm · patr explorer");
  await drop(page, { "words.lex": LEXICON });
  await shown(page, "#file-tabs button").toEqual(["<b>.grm", "words.lex"]);
  await shown(page, "#node-title").toEqual(["S owls hoot"]);

  await append(page, "words.lex", "; an edit");
  page.once("dialog", (dialog) => dialog.dismiss());
  await page.selectOption("#grammars", { index: 1 });
  expect(await page.inputValue("#grammars")).toBe("<b>.grm");

  page.once("dialog", (dialog) => dialog.accept());
  await page.setInputFiles("#open-files-picker", join(folderWith({ "larks.fcfg": NLTK }), "larks.fcfg"));
  await shown(page, "#node-title").toEqual(["S larks sing"]);

  await page.setInputFiles("#open-folder-picker", folderWith({ "a/birds.grm": GRAMMAR, "b/birds.lex": LEXICON }));
  await shown(page, "#node-title").toEqual(["S owls hoot"]);

  await drop(page, TDL, ["tiny"]);
  await shown(page, "#examples button").toEqual(["hello", "* hello hello"]);
  await shown(page, "#status").toEqual(["1 parse"]);
  await page.reload();
  await shown(page, "#status").toEqual(["1 parse"]);
  await sentenceIn(page).toBe("hello");

  await page.goto(page.url().replace(/#.*/, "#grammar=theirs.grm&sentence=hi"));
  await shown(page, "#notes li").toEqual([expect.stringContaining("theirs.grm, which the page does not hold")]);
});
