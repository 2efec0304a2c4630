import { expect, test } from "vitest";
import { explore, GRAMMAR, shown } from "./browser.js";

async function chartOf(sentence, settings = {}) {
  const page = await explore(sentence, settings);
  await page.click("#chart-tab");
  await shown(page, "#state h2").toHaveLength(1);
  return page;
}

test("stepping goes through predict, scan and complete", async () => {
  const page = await chartOf("owls hoot");
  await page.click("#first-step");
  await shown(page, "#states .badge").toEqual(["start"]);
  for (const state of [
    "1 S -> • NP VP [0,0] predict",
    "2 NP -> • N [0,0] predict",
    "3 NP -> • NP_1 PP [0,0] predict",
    "4 N -> 'owls' • [0,1] scan",
    "5 NP -> N • [0,1] complete",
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
  await page.check("#by-span");
  await page.click('[aria-label^="Span 1 to 2"]');
  await shown(page, "#states .rule").toEqual(["V -> 'hoots' •", "VP -> V •"]);
  await page.click('[aria-label^="Span 0 to 2"]');
  await shown(page, ".refusal").toEqual(["It fails at <VP agr num>: pl does not unify with sg"]);
  await page.uncheck("#with-rejected");
  await page.click('[aria-label^="Span 0 to 2, 0 steps"]');
  await shown(page, "#states").toEqual(["Nothing here."]);
});

test("a subsumed state names the one that is more general", async () => {
  const page = await chartOf("owls hoot", {
    grammar: `${GRAMMAR}Rule VP -> V\n  <VP agr> = <V agr>\n  <VP loud> = +\n`,
  });
  await page.click("#states .row:has(.badge.subsumed)");
  await shown(page, ".refusal").toEqual([expect.stringMatching(/^Not added: state \d+ is more general\./)]);
  await shown(page, "#state h3:text('Subsumed by') + .row .rule").toEqual(["VP -> V •"]);
});

test("a large chart is shown a page and a few columns at a time", async () => {
  const page = await chartOf(`${Array(40).fill("owls").join(" near ")} hoot`);
  await shown(page, "#chart-map button").toHaveLength(31);
  await page.click('[aria-label^="Column 79,"]');
  await shown(page, "#states .row").toHaveLength(50);
  await page.click("#next-states");
  await shown(page, "#page-count").toEqual([expect.stringMatching(/^2 of \d+$/)]);
  await page.fill("#state-filter", "VP -> V");
  await shown(page, "#states .rule").toEqual(["VP -> V •"]);
});
