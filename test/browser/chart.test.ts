import { expect, test } from "vitest";
import { explore, GRAMMAR, shown } from "./browser.js";

async function chartOf(sentence, settings = {}) {
  const page = await explore(sentence, settings);
  await page.click("#chart-tab");
  await shown(page, "#state h2").toHaveLength(1);
  return page;
}

test("the chart opens on finished phrases by span, and says what an X has become", async () => {
  const page = await chartOf("owls near owls hoot", {
    grammar: GRAMMAR.replace("Rule NP -> NP_1 PP\n  <NP agr> = <NP_1 agr>", "Rule X -> X_1 PP\n  <X cat> = <X_1 cat>"),
  });
  await shown(page, "#listing-title").toEqual(["Span 0 to 4"]);
  await shown(page, "#states .rule").toEqual(["S -> NP VP •"]);
  await page.click('[aria-label^="Span 0 to 3"]');
  await shown(page, "#states .rule").toEqual(["X=N -> X_1=N PP •", "X=NP -> X_1=NP PP •"]);
});

test("stepping goes through the predictor, scanner and completer", async () => {
  const page = await chartOf("owls hoot");
  await page.check("#by-column");
  await page.click("#first-step");
  await shown(page, "#states .badge").toEqual(["start"]);
  for (const state of [
    "1 S -> • NP VP [0,0] predictor",
    "2 NP -> • N [0,0] predictor",
    "3 NP -> • NP_1 PP [0,0] predictor",
    "4 N -> 'owls' • [0,1] scanner",
    "5 NP -> N • [0,1] completer",
  ]) {
    await page.click("#next-step");
    await shown(page, "#state h2").toEqual([state]);
  }
  await shown(page, "#states .rule").toEqual(["N -> 'owls' •", "NP -> N •"]);
  await shown(page, "#state text").toEqual(["NP", "cat", "NP", "agr", "num", "pl"]);
  await shown(page, "#state button.row .rule").toEqual(["NP -> • N", "N -> 'owls' •"]);
  await page.click("#state button.row");
  await shown(page, "#listing-title").toEqual(["Column 0"]);
  await shown(page, '#states [aria-selected="true"] .rule').toEqual(["NP -> • N"]);
});

test("a span lists its states, and a failed one says why", async () => {
  const page = await chartOf("owls hoots");
  await page.selectOption("#shows", "attempts");
  await page.click('[aria-label^="Span 1 to 2"]');
  await shown(page, "#states .rule").toEqual(["V -> 'hoots' •", "VP -> V •"]);
  await page.click('[aria-label^="Span 0 to 2"]');
  await shown(page, ".refusal").toEqual(["It fails at <VP agr num>: pl does not unify with sg"]);
  await page.selectOption("#shows", "states");
  await page.click('[aria-label^="Span 0 to 2, 0 steps"]');
  await shown(page, "#states").toEqual(["Nothing here."]);
});

test("a subsumed state names the one that is more general", async () => {
  const page = await chartOf("owls hoot", {
    grammar: `${GRAMMAR}Rule VP -> V\n  <VP agr> = <V agr>\n  <VP loud> = +\n`,
  });
  await page.check("#by-column");
  await page.selectOption("#shows", "attempts");
  await page.click("#states .row:has(.badge.subsumed)");
  await shown(page, ".refusal").toEqual([expect.stringMatching(/^Not added: state \d+ is more general\./)]);
  await shown(page, "#state h3:text('Subsumed by') + .row .rule").toEqual(["VP -> V •"]);
});

test("a large chart is shown a page and a few columns at a time", async () => {
  const page = await chartOf(`${Array(40).fill("owls").join(" near ")} hoot`);
  await page.check("#by-column");
  await page.selectOption("#shows", "attempts");
  await shown(page, "#chart-map button").toHaveLength(31);
  await page.click('[aria-label^="Column 79,"]');
  await shown(page, "#states .row").toHaveLength(50);
  await page.click("#next-states");
  await shown(page, "#page-count").toEqual([expect.stringMatching(/^2 of \d+$/)]);
  await page.fill("#state-filter", "VP -> V");
  await shown(page, "#states .rule").toEqual(["VP -> V •"]);
});
