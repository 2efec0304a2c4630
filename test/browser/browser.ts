import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { folderWith, patr } from "../support/command.js";

export const GRAMMAR = `Rule S -> NP VP
  <NP agr> = <VP agr>
  <S subject> = <NP agr>
  <S verb> = <VP agr>
Rule NP -> N
  <NP agr> = <N agr>
Rule NP -> NP_1 PP
  <NP agr> = <NP_1 agr>
Rule PP -> P NP
Rule VP -> V
  <VP agr> = <V agr>
`;
export const LEXICON = [
  "\\w owls\n\\c N\n\\f <agr num> = pl",
  "\\w near\n\\c P",
  "\\w hoot\n\\c V\n\\f <agr num> = pl",
  "\\w hoots\n\\c V\n\\f <agr num> = sg\n",
].join("\n\n");

function chromiumPath() {
  const names = ["chromium", "chromium-browser", "google-chrome"];
  const places = names.flatMap((name) => (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, name)));
  const path = process.env.CHROMIUM ?? places.find((place) => existsSync(place));
  if (!path) throw new Error("There is no chromium on the PATH. Install it, or set CHROMIUM to its path.");
  return path;
}

let browser = undefined as Awaited<ReturnType<typeof chromium.launch>> | undefined;
beforeAll(async () => {
  browser = await chromium.launch({ executablePath: chromiumPath(), args: ["--disable-gpu", "--disable-quic"] });
});
afterAll(() => browser?.close());

/**
 * Writes a page and opens it from the disk. With an empty `from`, it is made with no -g. The test fails if the page logs an
 * error or asks for anything else.
 */
export async function explore(
  sentence,
  { grammar = GRAMMAR, lexicon = LEXICON, files = {}, flags = [], from = "birds.grm", ...settings } = {},
) {
  const folder = folderWith({ "birds.grm": grammar, "birds.lex": lexicon, ...files });
  const run = patr(["explore", ...(from ? ["-g", from] : []), "-o", "page.html", ...flags, sentence], { cwd: folder });
  expect(run).toMatchObject({ status: 0 });
  const url = pathToFileURL(join(folder, "page.html")).href;
  const context = await browser.newContext({ viewport: { width: 1366, height: 768 }, offline: true, ...settings });
  const page = await context.newPage();
  const complaints = [];
  page.on("pageerror", (error) => complaints.push(error.message));
  page.on("console", (message) => message.type() === "error" && complaints.push(message.text()));
  page.on(
    "request",
    (request) =>
      /^(blob|data):/.test(request.url()) || request.url().split("#")[0] === url || complaints.push(request.url()),
  );
  onTestFinished(async () => {
    await context.close();
    expect(complaints).toEqual([]);
  });
  await page.goto(url);
  return page;
}

/** The texts that can be seen at a selector, each on one line. The expectation waits until it holds. */
export function shown(page, selector) {
  const textsOf = (elements) =>
    elements
      .filter((it) => it.checkVisibility())
      // biome-ignore lint/performance/useDomNodeTextContent: the text is wanted as it is laid out
      .map((it) => (it.innerText ?? it.textContent).replace(/\s+/g, " ").trim());
  return expect.poll(() => page.locator(selector).evaluateAll(textsOf));
}

/** Turns the editor to a file, by its tab or by the menu. */
export async function turnTo(page, file) {
  if (await page.isVisible("#file-menu")) await page.selectOption("#file-menu", file);
  else await page.getByRole("tab", { name: file }).click();
}

export async function append(page, file, text) {
  await turnTo(page, file);
  await page.getByRole("textbox", { name: file }).click();
  await page.keyboard.press("ControlOrMeta+End");
  await page.keyboard.insertText(text);
}

export const sentenceIn = (page) => expect.poll(() => page.inputValue("#sentence"));
