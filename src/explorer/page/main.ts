/** The page: it ties the sentence and the editor to the worker, and the worker's answers to the panels. */
import { counted } from "../../messages/message.js";
import type { Setup } from "../setup.js";
import type { LoadSummary } from "../worker/session.js";
import { ChartPanel } from "./chart-panel.js";
import { byId, element, fill, linkerTo, onClick } from "./dom.js";
import { Editor } from "./editor.js";
import { tabs } from "./focus-group.js";
import { TreePanel } from "./tree-panel.js";
import { showStatus, Verdict } from "./verdict.js";
import { WordCard } from "./word-card.js";
import { WorkerClient } from "./worker-client.js";

/** The worker's script, which the build puts here. */
declare const WORKER_SOURCE: string;

/** Milliseconds without a keystroke before a new parse. */
const TYPING_PAUSE = 250;
const ROOM_FOR_EDITOR = "(min-width: 1200px)";

const setup: Setup = JSON.parse(byId("setup").textContent);
const input = byId<HTMLTextAreaElement>("sentence");
const picker = byId<HTMLSelectElement>("text-sentences");
const worker = new WorkerClient(WORKER_SOURCE, {
  busy: (isBusy) => {
    document.body.ariaBusy = String(isBusy);
  },
  failed: (fault) => showStatus("limit", element("b", "", "stopped"), ` ${fault}`),
});
const editor = new Editor(setup, () => {
  loading = undefined;
  refreshSoon();
});
const link = linkerTo((place) => editor.reveal(place));
const wordCard = new WordCard(worker, setup.sentenceOptions, link);
const verdict = new Verdict(link, wordCard);
const trees = new TreePanel(worker, link, wordCard);
const chart = new ChartPanel(worker, link);

/** The result of loading the files. Undefined once they are edited. */
let loading: LoadSummary | undefined;
/** Milliseconds to wait for a busy worker before replacing it: about as long as a new one takes to load the grammar. */
let patience = 2000;
/** The number of the sentence that is chosen from the analysed text, until something else is typed. */
let chosen = setup.text?.chosen;
let shownSentence: string | undefined;
let timer: number | undefined;

function abandon(milliseconds: number): Promise<void> {
  clearTimeout(timer);
  // What is on show is about an earlier sentence or grammar, which the worker is about to forget.
  byId("results").inert = true;
  return worker.abandon(milliseconds);
}

function refreshSoon(): void {
  abandon(patience);
  timer = window.setTimeout(refresh, TYPING_PAUSE);
}

async function load(): Promise<LoadSummary> {
  const started = performance.now();
  loading = undefined;
  worker.isBlank = false;
  loading = await worker.call("load", editor.files, setup.options, setup.text?.finalPunctuation);
  patience = TYPING_PAUSE + performance.now() - started;
  editor.show(loading);
  const choices = ["Choose a sentence of the text", ...loading.sentences.map((text, index) => `${index + 1}. ${text}`)];
  picker.replaceChildren();
  for (const choice of choices) picker.append(new Option(choice));
  picker.hidden = loading.sentences.length === 0;
  return loading;
}

async function refresh(): Promise<void> {
  await abandon(patience);
  const { errors, faults, someWords, sentences } = (!worker.isBlank && loading) || (await load());
  if (errors > 0) {
    const [{ message, place }] = faults;
    showStatus("no-parse", element("b", "", `${counted(errors, "error")} in the grammar`), ` ${message} `, link(place));
    return;
  }
  if (chosen && chosen <= sentences.length) input.value = sentences[chosen - 1];
  else chosen = undefined;
  picker.selectedIndex = chosen ?? 0;
  const sentence = input.value;
  byId("results").hidden = sentence.trim() === "";
  if (sentence.trim() === "") {
    showStatus("", `Type a sentence. Some words of this grammar: ${someWords.join(", ")}`);
    return;
  }
  const parsed = await worker.call("parse", chosen ?? sentence, setup.sentenceOptions);
  const isSameSentence = sentence === shownSentence;
  shownSentence = sentence;
  verdict.show(parsed);
  trees.show(parsed.count, isSameSentence);
  chart.reset(parsed.words);
  byId("results").inert = false;
  if (parsed.status === "no-parse" || parsed.status === "unknown-words") {
    const { causes, isCutShort } = await worker.call("why");
    verdict.explain(causes, isCutShort);
  } else if (parsed.count > 1n) verdict.showChoicePoints((await worker.call("why")).choicePoints);
  await showGaps();
}

/** Gaps are sought only while their list is open. */
async function showGaps(): Promise<void> {
  const { open, hidden } = byId<HTMLDetailsElement>("gaps");
  if (open && !hidden && !worker.isBlank) verdict.showGaps(await worker.call("gaps"));
}

function setDark(isDark: boolean): void {
  document.documentElement.dataset.theme = isDark ? "dark" : "light";
  byId("toggle-theme").ariaPressed = String(isDark);
}

const darkness = matchMedia("(prefers-color-scheme: dark)");
setDark(darkness.matches);
darkness.addEventListener("change", () => setDark(darkness.matches));
onClick("toggle-theme", () => setDark(document.documentElement.dataset.theme === "light"));
onClick("stop", () => {
  abandon(0);
  showStatus("limit", element("b", "", "stopped"), " Press Enter in the sentence to try again.");
  input.focus();
});
tabs([byId("parses-tab"), byId("chart-tab")], (index) => {
  byId("parses").hidden = index !== 0;
  chart.setShown(index === 1);
})(0);
picker.addEventListener("change", () => {
  chosen = picker.selectedIndex;
  refresh();
});
byId("gaps").addEventListener("toggle", showGaps);
input.addEventListener("input", () => {
  chosen = undefined;
  refreshSoon();
});
input.addEventListener("keydown", (event) => {
  if (event.key !== "Enter" || event.isComposing) return;
  event.preventDefault();
  refresh();
});

document.title = `${setup.files[0].name} · patr explorer`;
fill(byId("grammar-name"), setup.files[0].name);
editor.setShown(matchMedia(ROOM_FOR_EDITOR).matches);
input.value = setup.sentence;
refresh();
