import type { NodeOutline, Opened } from "../worker/session.js";
import type { Linker } from "./dom.js";
import { byId, download, element, fill, onClick, scrollTo, setAvailable } from "./dom.js";
import { focusGroup, inOrder, type Moves, markChosen } from "./focus-group.js";
import { showPicture } from "./picture.js";
import type { WordCard } from "./word-card.js";
import type { WorkerClient } from "./worker-client.js";

const ZOOM_STEP = 1.25;
const HALO = 3;

/** One parse at a time, with the matrix of the chosen node beside it. */
export class TreePanel {
  private count = 0n;
  private index = 0n;
  private markup = "";
  private chosen = 0;
  private readonly frame = byId("tree");
  private readonly number = byId<HTMLInputElement>("parse-number");
  private readonly matrices = byId<HTMLInputElement>("all-matrices");
  private readonly opened = byId<HTMLSelectElement>("opened");
  private nodes: readonly NodeOutline[] = [];

  constructor(
    private readonly worker: WorkerClient,
    private readonly link: Linker,
    private readonly wordCard: WordCard,
  ) {
    onClick("previous-parse", () => this.turnTo(this.index - 1n));
    onClick("next-parse", () => this.turnTo(this.index + 1n));
    onClick("zoom-in", () => this.zoom(ZOOM_STEP));
    onClick("zoom-out", () => this.zoom(1 / ZOOM_STEP));
    onClick("zoom-fit", () => this.resize("whole"));
    onClick("save-tree", () => download(`parse-${this.index + 1n}.svg`, this.markup, "image/svg+xml"));
    this.matrices.addEventListener("change", () => this.turnTo(this.index));
    this.opened.addEventListener("change", () => this.describe(this.nodes[this.chosen], this.chosen));
    this.number.addEventListener("change", () => {
      const digits = this.number.value.replaceAll(",", "").trim();
      this.turnTo(/^\d+$/.test(digits) ? BigInt(digits) - 1n : this.index);
    });
  }

  /** With `keepsPlace`, as after an edit of the grammar, the chosen parse, node and zoom stay as they were. */
  show(count: bigint, keepsPlace: boolean): void {
    this.count = count;
    if (!keepsPlace) {
      this.chosen = 0;
      this.resize("legible");
    }
    byId("trees").hidden = count === 0n;
    if (count > 0n) this.turnTo(keepsPlace ? this.index : 0n);
  }

  private async turnTo(wanted: bigint): Promise<void> {
    const index = wanted < 0n ? 0n : wanted < this.count ? wanted : this.count - 1n;
    if (index !== this.index) this.chosen = 0;
    this.index = index;
    this.number.value = String(index + 1n);
    this.number.style.width = `${this.number.value.length + 3}ch`;
    fill(byId("parse-count"), `of ${this.count.toLocaleString("en")}`);
    setAvailable("previous-parse", index > 0n);
    setAvailable("next-parse", index + 1n < this.count);

    // The worker keeps one tree, so the old picture's nodes must not be asked about.
    this.frame.inert = true;
    const { svg, nodes, words, probability, mrs } = await this.worker.call("tree", index, this.matrices.checked);
    if (index !== this.index) return;
    this.frame.inert = false;
    this.markup = svg;
    this.nodes = nodes;
    byId("meaning").hidden = mrs === undefined;
    fill(byId("mrs"), mrs ?? "");
    if (probability) byId("parse-count").append(`, ${probability}`);
    byId("trees").classList.toggle("with-matrices", this.matrices.checked);
    const groups = [...showPicture(this.frame, svg).querySelectorAll<SVGGElement>(".node")];
    groups.forEach((group, at) => {
      group.role = "button";
      group.ariaLabel = `${nodes[at].category}: ${nodes[at].words}`;
      group.prepend(haloOf(group));
    });
    const leaves = [...this.frame.querySelectorAll<SVGGElement>(".leaf")].filter((_, at) => words[at] !== undefined);
    this.wordCard.attach(
      leaves,
      words.filter((word) => word !== undefined),
    );
    const choose = (at: number): void => {
      this.chosen = at;
      markChosen(groups, at, "ariaCurrent");
      this.describe(nodes[at], at);
    };
    const first = this.chosen < nodes.length ? this.chosen : 0;
    focusGroup(groups, first, choose, movesIn(nodes));
    choose(first);
    scrollTo(this.frame, groups[first].children[0]);
  }

  private async describe({ category, instance, words, place }: NodeOutline, at: number): Promise<void> {
    const { svg, isFoldable } = await this.worker.call("matrix", at, this.opened.value as Opened);
    byId("folding").hidden = !isFoldable;
    fill(byId("node-title"), category, " ", element("i", "", words));
    fill(byId("node-origin"), instance ? `Built by ${instance}, ` : "Built by ", this.link(place));
    showPicture(byId("node-matrix"), svg);
  }

  private zoom(factor: number): void {
    const width = this.frame.firstElementChild?.getBoundingClientRect().width ?? 0;
    this.frame.style.setProperty("--zoomed", `${width * factor}px`);
    this.resize("zoomed");
  }

  private resize(size: "legible" | "whole" | "zoomed"): void {
    this.frame.dataset.size = size;
    scrollTo(this.frame, this.frame.querySelector('[aria-current="true"] .halo') ?? undefined);
  }
}

/** The box that takes a node's clicks and marks it as chosen. Sized from attributes: a hidden picture has no layout. */
function haloOf(group: SVGGElement): SVGElement {
  const label = group.querySelector(".category") as SVGTextElement;
  const [x, y, size] = ["x", "y", "font-size"].map((name) => Number(label.getAttribute(name)));
  const width = Number(label.getAttribute("textLength") ?? size * label.textContent.length) + 4 * HALO;
  const halo = document.createElementNS("http://www.w3.org/2000/svg", "rect");
  const attributes = { class: "halo", x: x - width / 2, y: y - size, width, height: size + 2 * HALO, rx: 2 * HALO };
  for (const [name, value] of Object.entries(attributes)) halo.setAttribute(name, String(value));
  return halo;
}

/** Up to the mother, down to the first daughter, and sideways along one level. The nodes are in preorder. */
function movesIn(nodes: readonly NodeOutline[]): Moves {
  return (key, index, count) => {
    const { depth } = nodes[index];
    if (key === "ArrowUp") return nodes.findLastIndex((node, at) => at < index && node.depth < depth);
    if (key === "ArrowDown") return nodes[index + 1]?.depth > depth ? index + 1 : index;
    if (key === "ArrowLeft") return nodes.findLastIndex((node, at) => at < index && node.depth === depth);
    if (key === "ArrowRight") return nodes.findIndex((node, at) => at > index && node.depth === depth);
    return inOrder(key, index, count);
  };
}
