import type { ChartQuery, ChartScreen } from "../worker/chart-listing.js";
import { drawMap } from "./chart-map.js";
import type { Linker } from "./dom.js";
import { byId, element, fill, onClick, scrollTo, setAvailable } from "./dom.js";
import { focusGroup, inOrder, keepingFocus, type Moves, markChosen } from "./focus-group.js";
import { rowCells, showDetails } from "./state-card.js";
import type { WorkerClient } from "./worker-client.js";

const END = Number.POSITIVE_INFINITY;

/** The chart as it stands after some step. It is recorded only once someone looks at it. */
export class ChartPanel {
  private words: readonly string[] | undefined;
  private step = END;
  private focus: ChartQuery["focus"] = "step";
  private screen: ChartScreen | undefined;
  private readonly slider = byId<HTMLInputElement>("step");
  private readonly bySpan = byId<HTMLInputElement>("by-span");
  private readonly shows = byId<HTMLSelectElement>("shows");
  private readonly filter = byId<HTMLInputElement>("state-filter");

  constructor(
    private readonly worker: WorkerClient,
    private readonly link: Linker,
  ) {
    const stepBy = (offset: number): void => this.stepTo(Math.min(this.step, this.screen?.steps ?? 0) + offset);
    onClick("first-step", () => {
      // To follow the parser from its start is to see its predictions too.
      if (this.shows.value === "finished") this.shows.value = "attempts";
      this.stepTo(1);
    });
    onClick("previous-step", () => stepBy(-1));
    onClick("next-step", () => stepBy(1));
    onClick("last-step", () => this.stepTo(END));
    onClick("previous-states", () => this.turnPage(-1));
    onClick("next-states", () => this.turnPage(1));
    this.slider.addEventListener("input", () => this.stepTo(this.slider.valueAsNumber));
    for (const control of [this.shows, this.filter]) control.addEventListener("input", () => this.survey());
    for (const control of [this.bySpan, byId("by-column")]) control.addEventListener("input", () => this.draw());
  }

  reset(words: readonly string[] | undefined): void {
    this.words = words;
    byId("chart").inert = true;
    this.survey();
  }

  setShown(isShown: boolean): void {
    byId("chart").hidden = !isShown;
    this.draw();
  }

  /** The whole chart, open at its widest phrase. */
  private survey(): void {
    this.step = END;
    this.lookAt("widest");
  }

  private stepTo(step: number): void {
    this.step = Math.max(1, step);
    this.lookAt("step");
  }

  private turnPage(offset: number): void {
    if (this.screen) this.lookAt({ cell: this.screen.cell, page: this.screen.page + offset });
  }

  private lookAt(focus: ChartQuery["focus"]): void {
    this.focus = focus;
    this.draw();
  }

  private async draw(): Promise<void> {
    const { words, step, focus } = this;
    if (!words || byId("chart").hidden) return;
    const bySpan = this.bySpan.checked;
    const filter = this.filter.value.trim();
    const screen = await this.worker.call("chart", {
      step,
      focus,
      bySpan,
      filter,
      shows: this.shows.value as ChartQuery["shows"],
    });
    this.screen = screen;
    byId("chart").inert = false;
    fill(byId("chart-remark"), screen.remark);
    if (step === this.step) this.drawStepper(screen);
    drawMap(byId("chart-map"), screen, words, bySpan, (cell) => this.lookAt({ cell, page: 0 }));
    const { start, end } = screen.cell;
    fill(byId("listing-title"), bySpan ? `Span ${start} to ${end}` : `Column ${end}`);
    this.drawRows(screen);
  }

  private drawStepper({ step, steps }: ChartScreen): void {
    this.slider.max = String(steps);
    this.slider.value = String(step);
    fill(byId("step-count"), `Step ${step.toLocaleString("en")} of ${steps.toLocaleString("en")}`);
    for (const id of ["first-step", "previous-step"]) setAvailable(id, step > 1);
    for (const id of ["next-step", "last-step"]) setAvailable(id, step < steps);
  }

  private drawRows({ rows, page, pages, chosen }: ChartScreen): void {
    byId("pager").hidden = pages === 1;
    fill(byId("page-count"), `${page + 1} of ${pages.toLocaleString("en")}`);
    setAvailable("previous-states", page > 0);
    setAvailable("next-states", page + 1 < pages);
    const options = rows.map((row) => Object.assign(element("div", "row", ...rowCells(row)), { role: "option" }));
    const first = rows.findIndex(({ event }) => event === chosen);
    const choose = (at: number): void => {
      markChosen(options, at, "ariaSelected");
      this.focus = { event: rows[at].event };
      this.describe(rows[at].event);
    };
    const moves: Moves = (key, index, count) => {
      if (key !== "PageUp" && key !== "PageDown") return inOrder(key, index, count);
      this.turnPage(key === "PageUp" ? -1 : 1);
      return -1;
    };
    const list = byId("states");
    keepingFocus(list, () => {
      fill(list, ...options, rows.length === 0 && element("p", "quiet", "Nothing here."));
      markChosen(options, first, "ariaSelected");
      focusGroup(options, first, choose, moves);
    });
    scrollTo(list, options[first]);
    if (chosen === undefined) fill(byId("state"));
    else this.describe(chosen);
  }

  private async describe(event: number): Promise<void> {
    const details = await this.worker.call("details", event);
    showDetails(byId("state"), details, this.link, (other) => this.lookAt({ event: other }));
  }
}
