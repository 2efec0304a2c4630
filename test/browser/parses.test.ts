import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { explore, GRAMMAR, shown } from "./browser.js";

const chain = (owls) => `${Array(owls).fill("owls").join(" near ")} hoot`;

test("a typed sentence is parsed, and its parses are paged", async () => {
  const page = await explore("owls hoot");
  await page.fill("#sentence", "");
  await shown(page, "#status").toEqual(["Type a sentence. Some words of this grammar: owls, near, hoot, hoots"]);
  await page.fill("#sentence", chain(3));
  await shown(page, "#status").toEqual(["2 parses"]);
  const [left, right] = ["S NP NP NP N PP P NP N PP P NP N VP V", "S NP NP N PP P NP NP N PP P NP N VP V"].map((it) =>
    it.split(" "),
  );
  await shown(page, "#tree .category").toBeOneOf([left, right]);
  const isLeftFirst = (await page.locator("#tree .category").nth(3).textContent()) === "NP";
  await page.click("#next-parse");
  await shown(page, "#tree .category").toEqual(isLeftFirst ? right : left);
  await page.click("summary:has-text('differ')");
  await shown(page, "#choice-point-list b").toEqual(["NP “owls near owls near owls”"]);
  const [download] = await Promise.all([page.waitForEvent("download"), page.click("#save-tree")]);
  expect(download.suggestedFilename()).toBe("parse-2.svg");
  expect(readFileSync(await download.path(), "utf8")).toMatch(/^<svg .*>hoot<.*<\/svg>$/s);
});

test("the last of more parses than a float can count is one jump away", async () => {
  const page = await explore(chain(35));
  await shown(page, "#status").toEqual(["812944042149730764 parses"]);
  await shown(page, "#node-title").toHaveLength(1);
  const first = await page.locator("#tree").innerHTML();
  await page.fill("#parse-number", "9".repeat(30));
  await page.keyboard.press("Enter");
  expect(await page.inputValue("#parse-number")).toBe("812944042149730764");
  await expect.poll(() => page.locator("#tree").innerHTML()).not.toBe(first);
  await shown(page, "#tree .word").toHaveLength(70);
});

test("a node shows its matrix, and a tag lights its coreferences", async () => {
  const page = await explore("owls hoot");
  await page.click('#tree [data-node="4"]');
  await shown(page, "#node-title").toEqual(["V hoot"]);
  await shown(page, "#node-matrix text").toEqual(["cat", "V", "lex", "hoot", "agr", "num", "pl"]);
  await shown(page, "#node-origin").toEqual(["Built by birds.lex:8"]);
  await page.click('#tree [data-node="0"]');
  await page.hover("#node-matrix .tag");
  await shown(page, ".lit").toEqual(["1", "1"]);
  await page.check("#all-matrices");
  await page.hover("#tree .tag");
  await shown(page, ".lit").toEqual(Array(6).fill("1"));
  await page.hover("h1");
  await shown(page, ".lit").toEqual([]);
});

test("a rejected sentence shows why on its words", async () => {
  const page = await explore("owls hoots");
  await shown(page, "#status").toEqual(["no parse"]);
  await shown(page, "#words .token").toEqual(["owls num: pl", "hoots num: sg"]);
  await shown(page, "#words mark.focus").toEqual(["hoots"]);
  await page.click("#reasons button:text('birds.grm:1')");
  await shown(page, ".cm-activeLine").toEqual(["Rule S -> NP VP"]);
  await page.fill("#sentence", "owlz hoot");
  await shown(page, "#words .token").toEqual(["owlz unknown", "hoot"]);
});

test("a sentence that parses can be asked what let it through", async () => {
  const page = await explore("owls hoots", { grammar: GRAMMAR.replace("  <VP agr> = <V agr>\n", "") });
  await page.click("#gaps summary");
  await shown(page, "#gap-list .reason").toContainEqual(expect.stringMatching(/<VP agr.*<V agr.*birds\.grm:10$/));
  await page.fill("#sentence", "hoots owls");
  await shown(page, "#status").toEqual(["no parse"]);
  expect(await page.isVisible("#gaps")).toBe(false);
});

test("the keyboard reaches nodes, tags, the chart and the editor, and leaves the editor again", async () => {
  const page = await explore("owls hoot");
  const tabTo = async (selector, key = "Tab") => {
    for (let presses = 0; (await page.locator(`${selector}:focus`).count()) === 0; presses++) {
      expect(presses, selector).toBeLessThan(30);
      await page.keyboard.press(key);
    }
  };
  await shown(page, "#node-title").toEqual(["S owls hoot"]);
  await tabTo("#node-matrix .tag");
  await shown(page, ".lit").toEqual(["1", "1"]);
  await tabTo(".node", "Shift+Tab");
  for (const [key, title] of [
    ["ArrowDown", "NP owls"],
    ["ArrowRight", "VP hoot"],
    ["ArrowUp", "S owls hoot"],
  ]) {
    await page.keyboard.press(key);
    await shown(page, "#node-title").toEqual([title]);
  }
  await tabTo("#parses-tab", "Shift+Tab");
  await page.keyboard.press("ArrowRight");
  await shown(page, "#listing-title").toEqual(["Span 0 to 2"]);
  await tabTo("#by-span");
  await page.keyboard.press("ArrowRight");
  await tabTo("#shows");
  await page.keyboard.press("ArrowDown");
  await shown(page, "#listing-title").toEqual(["Column 2"]);
  await tabTo("#chart-map button");
  for (const title of ["Column 1", "Column 0"]) {
    await page.keyboard.press("ArrowLeft");
    await shown(page, "#listing-title").toEqual([title]);
  }
  await tabTo("#states .row");
  await page.keyboard.press("ArrowDown");
  await shown(page, "#state h2 .rule").toEqual(["S -> • NP VP"]);
  await tabTo(".cm-content");
  await tabTo("#download", "Shift+Tab");
});

test("markup in words, values and comments stays text", async () => {
  const words = ["</script>", "<b>", "&amp", "%_", '"', "<!--", "$&"];
  const page = await explore(words.join(" "), {
    grammar: "; <!-- <script> </script>\nRule S -> W (S_1)\n",
    lexicon: words.map((word) => `\\w ${word}\n\\c W\n`).join("\n"),
    flags: ["--exact"],
  });
  await shown(page, "#tree .word").toEqual(words);
  await page.click('[data-node="1"]');
  await shown(page, "#node-title").toEqual(["W </script>"]);
  await shown(page, "#node-matrix .value").toEqual(["W", "</script>"]);
  await page.fill("#sentence", "<b> <img>");
  await shown(page, "#words .text").toEqual(["<b>", "<img>"]);
  await page.click("#chart-tab");
  await page.check("#by-column");
  await shown(page, "#chart-map i").toEqual(["<b>", "<img>"]);
});

test("the page follows the system's dark mode, and a button overrides it", async () => {
  const page = await explore("owls hoot", { colorScheme: "dark" });
  const redIn = async (selector, property) =>
    Number(
      /\d+/.exec(
        await page
          .locator(selector)
          .first()
          .evaluate((it, name) => getComputedStyle(it)[name], property),
      ),
    );
  expect(await redIn("body", "backgroundColor")).toBeLessThan(60);
  expect(await redIn("#tree .word", "fill")).toBeGreaterThan(200);
  await page.click("#toggle-theme");
  expect(await redIn("body", "backgroundColor")).toBeGreaterThan(200);
  expect(await redIn("#tree .word", "fill")).toBeLessThan(60);
});

test("nothing sticks out of a phone's screen", async () => {
  const page = await explore(chain(6), { viewport: { width: 360, height: 700 } });
  const width = () => page.evaluate(() => document.documentElement.scrollWidth);
  await shown(page, "#tree .word").toHaveLength(12);
  expect(await width()).toBe(360);
  for (const control of ["#chart-tab", "#by-span", "#toggle-editor"]) await page.click(control);
  await shown(page, ".triangle").toHaveLength(1);
  expect(await width()).toBe(360);
});

test("a TDL grammar's parse has its MRS, and a matrix that can be opened", async () => {
  const page = await explore("Kim slept", { from: "hpsg" });
  await shown(page, "#node-origin").toEqual([expect.stringContaining("Built by specifier-head")]);
  await shown(page, "#mrs").toEqual([expect.stringContaining('"_sleep_v"')]);
  await shown(page, "#node-matrix .label").not.toContain("FIRST");
  await page.selectOption("#opened", "whole");
  await shown(page, "#node-matrix .label").toContain("FIRST");
});
