/** The page: it ties the sentence and the editor to the worker, and the worker's answers to the panels. */
import * as say from "../../messages/explorer.js";
import { counted } from "../../messages/message.js";
import { DEFAULT_LIMITS } from "../../support/limits.js";
import type { Choice, Setup } from "../setup.js";
import type { Example } from "../worker/examples.js";
import type { LoadSummary } from "../worker/session.js";
import { type Address, readAddress, writeAddress } from "./address.js";
import { ChartPanel } from "./chart-panel.js";
import { byId, element, fill, linkerTo, onClick, sentenceButton } from "./dom.js";
import { Editor } from "./editor.js";
import { type ChosenFiles, onFilesChosen } from "./file-chooser.js";
import { tabs } from "./focus-group.js";
import { GrammarMenu } from "./grammar-menu.js";
import { SuitePanel } from "./suite-panel.js";
import { followTheme } from "./theme.js";
import { TreePanel } from "./tree-panel.js";
import { showStatus, Verdict } from "./verdict.js";
import { WordCard } from "./word-card.js";
import { WorkerClient } from "./worker-client.js";

/** The worker's script, which the build puts here. */
declare const WORKER_SOURCE: string;

/** Milliseconds without a keystroke before a new parse. */
const TYPING_PAUSE = 250;
const ROOM_FOR_EDITOR = "(min-width: 1200px)";
const MAX_NOTES = 10;

const setup: Setup = JSON.parse(byId("setup").textContent);
/** A start symbol or notation is that of the grammar that the page was made for. */
const optionsForOthers = { ...setup.options, start: undefined, notation: undefined };
const input = byId<HTMLTextAreaElement>("sentence");
const picker = byId<HTMLSelectElement>("text-sentences");
const worker = new WorkerClient(WORKER_SOURCE, {
  busy: (isBusy) => {
    document.body.ariaBusy = String(isBusy);
  },
  failed: (fault) => showStatus("limit", element("b", "", "stopped"), ` ${fault}`),
});
const editor = new Editor(setup.options.commentChar, {
  changed: () => {
    forgetLoading();
    refreshSoon();
  },
  lookUp: async (pointer) => (loading && !worker.isBlank ? worker.call("name", pointer) : undefined),
});
const menu = new GrammarMenu(setup, (choice) => mayLeave() && open(choice));
const link = linkerTo((place) => editor.reveal(place));
const wordCard = new WordCard(worker, setup.sentenceOptions, link);
const verdict = new Verdict(link, wordCard, (sentence) => visit({ sentence, isBad: false }));
const trees = new TreePanel(worker, link, wordCard);
const chart = new ChartPanel(worker, link);
const suite = new SuitePanel(worker, link, (failure) => {
  turnTo(0);
  visit(failure);
  byId("parses-tab").focus();
});
const turnTo = tabs([byId("parses-tab"), byId("chart-tab"), byId("suite-tab")], (index) => {
  byId("parses").hidden = index !== 0;
  chart.setShown(index === 1);
  byId("suite").hidden = index !== 2;
  suite.run();
});

/** The result of loading the files. Undefined once they are edited. */
let loading: LoadSummary | undefined;
/** Milliseconds to wait for a busy worker before replacing it: about as long as a new one takes to load the grammar. */
let patience = 2000;
/** The number of the sentence that is chosen from the analysed text, until something else is typed. */
let chosen: number | undefined;
/** Whether no sentence has been given since the grammar was opened, so that its first example stands in. */
let takesExample = false;
/** They outlast edits, so that the same sentences can be tried again. */
let generated: readonly Example[] | undefined;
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

function forgetLoading(): void {
  loading = undefined;
  suite.reset(editor.hasSuite);
}

async function load(): Promise<LoadSummary> {
  const started = performance.now();
  loading = undefined;
  worker.isBlank = false;
  const options = menu.current === menu.first ? setup.options : optionsForOthers;
  loading = await worker.call("load", editor.files, options, setup.text?.finalPunctuation, setup.sentenceOptions);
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
  const loaded = (!worker.isBlank && loading) || (await load());
  const { errors, faults, someWords, sentences } = loaded;
  if (errors > 0) {
    const [{ message, place }] = faults;
    showStatus("no-parse", element("b", "", `${counted(errors, "error")} in the grammar`), ` ${message} `, link(place));
    remember();
    return;
  }
  if (takesExample && sentences.length > 0) chosen = 1;
  else if (takesExample) input.value = (await offerExamples(loaded))[0]?.sentence ?? "";
  takesExample = false;
  if (chosen && chosen <= sentences.length) input.value = sentences[chosen - 1];
  else chosen = undefined;
  picker.selectedIndex = chosen ?? 0;
  remember();
  const isBlank = input.value.trim() === "";
  byId("results").hidden = false;
  byId("results").classList.toggle("blank", isBlank);
  if (isBlank) {
    showStatus("", say.typeASentence(someWords));
    chart.reset(undefined);
    byId("results").inert = false;
  } else await parse(input.value);
  await offerExamples(loaded);
  suite.run();
}

async function parse(sentence: string): Promise<void> {
  const parsed = await worker.call("parse", chosen ?? sentence, setup.sentenceOptions);
  const isSameSentence = sentence === shownSentence;
  shownSentence = sentence;
  verdict.show(parsed);
  trees.show(parsed.count, isSameSentence);
  chart.reset(parsed.words);
  byId("results").inert = false;
  if (parsed.status === "no-parse" || parsed.status === "unknown-words") verdict.explain(await worker.call("why"));
  else if (parsed.count > 1n) verdict.showChoicePoints((await worker.call("why")).choicePoints);
  showGaps();
}

/** Gaps are sought only while their list is open. */
async function showGaps(): Promise<void> {
  const { open, hidden } = byId<HTMLDetailsElement>("gaps");
  if (open && !hidden && !worker.isBlank) verdict.showGaps(await worker.call("gaps"));
}

/** Analysed text has its own list of sentences, so none are generated for it. */
async function offerExamples({ examples: judged, sentences }: LoadSummary): Promise<readonly Example[]> {
  if (judged.length === 0 && sentences.length === 0) generated ??= await worker.call("generate");
  const examples = judged.length > 0 ? judged : (generated ?? []);
  const list = byId("example-list");
  const key = JSON.stringify(examples);
  // Drawing the same ones again would take the focus from the one that was just pressed.
  if (list.dataset.key !== key) fill(list, ...examples.map((it) => sentenceButton("chip", it, () => visit(it))));
  list.dataset.key = key;
  byId("examples").hidden = examples.length === 0;
  return examples;
}

function remember(): void {
  const grammar = menu.current === menu.first ? undefined : menu.current.name;
  writeAddress({ grammar, sentence: chosen ?? input.value });
}

/** Undefined asks for the grammar's first example. */
function setSentence(sentence: Address["sentence"]): void {
  takesExample = sentence === undefined;
  chosen = typeof sentence === "number" ? sentence : undefined;
  input.value = typeof sentence === "string" ? sentence : "";
}

/** If a bad sentence parses, what let it through is shown at once. */
function visit({ sentence, isBad }: Example): void {
  setSentence(sentence);
  byId<HTMLDetailsElement>("gaps").open = isBad;
  refresh();
}

const mayLeave = (): boolean => !editor.hasUnsavedEdits || confirm(say.LOSES_EDITS);

function showNotes(notes: readonly string[]): void {
  const more = notes.length > MAX_NOTES ? [say.andMore(notes.length - MAX_NOTES)] : [];
  fill(byId("notes"), ...[...notes.slice(0, MAX_NOTES), ...more].map((note) => element("li", "", note)));
}

function open(choice: Choice, sentence?: Address["sentence"]): void {
  menu.show(choice);
  editor.open(choice.files);
  forgetLoading();
  generated = undefined;
  shownSentence = undefined;
  byId("examples").hidden = true;
  byId("results").hidden = true;
  showNotes([]);
  showStatus("");
  setSentence(sentence);
  refresh();
}

/** Files that hold no grammar are added to the one that is open. */
async function openFiles({ contents, isFolder, notes }: ChosenFiles): Promise<void> {
  await abandon(patience);
  const { choices, notes: remarks } = await worker.call("open", contents, optionsForOthers, isFolder);
  const [first] = choices;
  if (!first) refresh();
  else if (!first.files.some(({ role }) => role === "grammar")) {
    if (!editor.wouldLoseEdits(first.files) || confirm(say.LOSES_EDITS)) editor.add(first.files);
    else refresh();
    generated = undefined;
    takesExample = input.value === "";
  } else if (mayLeave()) {
    const sentence = awaited?.grammar === first.name ? awaited.sentence : undefined;
    menu.setOwn(choices);
    open(first, sentence ?? (first.name === menu.current.name ? input.value || undefined : undefined));
  } else refresh();
  showNotes([...notes, ...remarks, ...(first || contents.length === 0 ? [] : [say.NO_GRAMMAR_AMONG_FILES])]);
}

/** An address whose grammar is somebody's own files. Its sentence is taken up if they are opened. */
let awaited: Address | undefined;

function followAddress(isOpening: boolean): void {
  const address = readAddress();
  const { grammar } = address;
  const choice = grammar === undefined ? menu.first : menu.named(grammar);
  awaited = choice ? undefined : address;
  const given = choice === menu.first ? (setup.text?.chosen ?? (setup.sentence || undefined)) : undefined;
  const sentence = choice && (address.sentence ?? given);
  if (isOpening || (choice && choice !== menu.current && mayLeave())) open(choice ?? menu.first, sentence);
  else {
    if (choice === menu.current) setSentence(sentence);
    refresh();
  }
  if (grammar !== undefined && !choice) showNotes([say.notInPage(grammar)]);
}

followTheme();
onClick("stop", () => {
  abandon(0);
  takesExample = false;
  showStatus("limit", element("b", "", "stopped"), " Press Enter in the sentence to try again.");
  input.focus();
});
onClick("new-suite", () => {
  const sentences = (generated ?? []).map(({ sentence }) => `${sentence}\n`);
  editor.add([{ name: "sentences.suite", role: "suite", text: say.NEW_SUITE + sentences.join("") }]);
  editor.setShown(true);
});
picker.addEventListener("change", () => {
  chosen = picker.selectedIndex;
  refresh();
});
byId("gaps").addEventListener("toggle", showGaps);
input.addEventListener("input", () => {
  chosen = undefined;
  takesExample = false;
  refreshSoon();
});
input.addEventListener("keydown", (event) => {
  if (event.key !== "Enter" || event.isComposing) return;
  event.preventDefault();
  refresh();
});
addEventListener("hashchange", () => followAddress(false));
if (setup.others) onFilesChosen((setup.options.limits ?? DEFAULT_LIMITS).maxFileSize * 2 ** 20, openFiles);

turnTo(0);
editor.setShown(matchMedia(ROOM_FOR_EDITOR).matches);
followAddress(true);
