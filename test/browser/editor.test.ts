import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { append, explore, GRAMMAR, LEXICON, shown, turnTo } from "./browser.js";

test("an edit gives a new parse, and an error is marked at its line until it is undone", async () => {
  const page = await explore("owls hoot owls");
  await shown(page, "#status").toEqual(["no parse"]);
  await append(page, "birds.grm", "Rule VP -> V NP\n");
  await shown(page, "#status").toEqual(["1 parse"]);
  await append(page, "birds.grm", "  <VP agr> = = <V agr>");
  await shown(page, "#status b").toEqual(["1 error in the grammar"]);
  await shown(page, "#faults button").toEqual(["birds.grm:13:14"]);
  await shown(page, ".cm-line:has(.cm-lintRange-error)").toEqual(["<VP agr> = = <V agr>"]);
  await page.keyboard.press("ControlOrMeta+z");
  await shown(page, "#status").toEqual(["1 parse"]);
  await shown(page, "#faults li, .cm-lintRange-error").toEqual([]);
});

test("leaving with an edit asks first, until the edit is downloaded", async () => {
  const page = await explore("larks hoot");
  const questions = [];
  page.on("dialog", (dialog) => questions.push(dialog.type()) && dialog.dismiss());
  await append(page, "birds.lex", "\\w larks\n\\c N\n");
  await shown(page, "#status").toEqual(["1 parse"]);
  await page.close({ runBeforeUnload: true });
  await expect.poll(() => questions).toEqual(["beforeunload"]);

  const [download] = await Promise.all([page.waitForEvent("download"), page.click("#download")]);
  expect(download.suggestedFilename()).toBe("birds.lex");
  expect(readFileSync(await download.path(), "utf8")).toBe(`${LEXICON}\\w larks\n\\c N\n`);
  await Promise.all([page.waitForEvent("close"), page.close({ runBeforeUnload: true })]);
  expect(questions).toHaveLength(1);
});

test("a runaway parse can be stopped, or just typed over", async () => {
  // Every bracketing has a structure of its own, so nothing packs.
  const grammar = "Rule S -> S_1 S_2\n <S left> = <S_1>\n <S right> = <S_2>\nRule S -> N\n <S left> = none\n";
  const endless = "owls ".repeat(40);
  const page = await explore(endless, { grammar, flags: ["--max-states", "1000000000", "--timeout", "600"] });
  await page.click("#stop");
  await shown(page, "#status b").toEqual(["stopped"]);
  await page.fill("#sentence", "owls owls");
  await shown(page, "#status").toEqual(["1 parse"]);
  await page.fill("#sentence", endless);
  await page.waitForSelector("#stop");
  await page.fill("#sentence", "owls owls owls");
  await shown(page, "#status").toEqual(["2 parses"]);
});

test("the files that a TDL grammar includes are coloured, and can be edited", async () => {
  const page = await explore("the owls bark", { from: "hpsg" });
  await append(page, "lexicon.tdl", 'owl := noun-word & [ STEM < "owl" >, KEY.PRED "_owl_n" ]');
  await shown(page, "#status b").toEqual(["1 error in the grammar"]);
  await page.keyboard.insertText(".");
  await shown(page, "#status b").toEqual(["1 parse"]);
  await shown(page, ".cm-activeLine .syntax-word").toEqual(['"owl"', '"_owl_n"']);
});

/** Moves the pointer to the first place where the file on show has this text. */
async function pointAt(page, text) {
  const line = page.locator(".sheet:not([hidden]) .cm-line", { hasText: text }).first();
  await line.scrollIntoViewIfNeeded();
  const { x, y } = await line.evaluate((element, wanted) => {
    const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
    while (walker.nextNode() && !walker.currentNode.textContent.includes(wanted));
    const range = new Range();
    range.setStart(walker.currentNode, walker.currentNode.textContent.indexOf(wanted) + 1);
    return range.getBoundingClientRect().toJSON();
  }, text);
  await page.mouse.move(x + 2, y + 6, { steps: 2 });
  return [x + 2, y + 6];
}

test("a long line wraps, an entry shows its structure, and a template leads to its definition", async () => {
  const page = await explore("owls hoot", {
    grammar: `${GRAMMAR}Let plural be <agr num> = pl\n; ${"long ".repeat(60)}\n`,
    lexicon: LEXICON.replace("<agr num> = pl", "plural"),
    viewport: { width: 1360, height: 768 },
  });
  await shown(page, "#status").toEqual(["1 parse"]);
  const scroller = page.locator(".cm-scroller").first();
  expect(await scroller.evaluate((it) => it.scrollWidth - it.clientWidth)).toBe(0);
  await turnTo(page, "birds.lex");
  await pointAt(page, "owls");
  await shown(page, ".definition text").toEqual(["cat", "N", "lex", "owls", "agr", "num", "pl"]);
  await page.hover("h1");
  await shown(page, ".definition").toEqual([]);
  const [x, y] = await pointAt(page, "plural");
  await page.keyboard.down("ControlOrMeta");
  await page.mouse.click(x, y);
  await shown(page, ".cm-activeLine").toEqual(["Let plural be <agr num> = pl"]);
});

test("a TDL entry shows all that it inherits, and F12 goes to its type", async () => {
  const page = await explore("Kim slept", { from: "hpsg" });
  await shown(page, "#status b").toEqual(["1 parse"]);
  await turnTo(page, "lexicon.tdl");
  await pointAt(page, "dog");
  await shown(page, ".definition b").toEqual(["entry dog"]);
  await shown(page, ".definition .label").toContain("HEAD");
  await page.hover("h1");
  await shown(page, ".definition").toEqual([]);
  await page.mouse.click(...(await pointAt(page, "noun-word")));
  await page.keyboard.press("F12");
  await shown(page, ".cm-activeLine").toEqual([expect.stringMatching(/^noun-word :=/)]);
});
