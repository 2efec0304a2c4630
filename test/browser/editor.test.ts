import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { explore, LEXICON, shown } from "./browser.js";

async function append(page, file, text) {
  await page.getByRole("tab", { name: file }).click();
  await page.getByRole("textbox", { name: file }).click();
  await page.keyboard.press("ControlOrMeta+End");
  await page.keyboard.insertText(text);
}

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
