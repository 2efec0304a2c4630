import { andMore, suiteProgress } from "../../messages/explorer.js";
import type { Example } from "../worker/examples.js";
import type { SuiteProgress } from "../worker/suite-runner.js";
import { byId, element, fill, type Linker, sentenceButton } from "./dom.js";
import type { WorkerClient } from "./worker-client.js";

const MAX_FAILURES_LISTED = 500;
const START = { passed: 0, failed: 0, next: 0, total: Number.POSITIVE_INFINITY };

/** Runs the suites while it is on show. A run that a new sentence interrupts goes on from where it was. */
export class SuitePanel {
  private done: Pick<SuiteProgress, keyof typeof START> = START;
  private hasSuite = false;
  /** Only the latest call of `run` goes on. */
  private runs = 0;

  constructor(
    private readonly worker: WorkerClient,
    private readonly link: Linker,
    private readonly visit: (failure: Example) => void,
  ) {}

  /** For files that have changed. */
  reset(hasSuite: boolean): void {
    this.runs++;
    this.done = START;
    this.hasSuite = hasSuite;
    byId("no-suite").hidden = hasSuite;
    for (const id of ["suite-totals", "suite-faults", "failures", "more-failures"]) fill(byId(id));
  }

  async run(): Promise<void> {
    const own = ++this.runs;
    while (this.hasSuite && !byId("suite").hidden && !byId("results").inert && this.done.next < this.done.total) {
      const progress = await this.worker.call("check", this.done.next);
      if (own !== this.runs) return;
      this.add(progress);
    }
  }

  private add({ passed, failed, failures, faults, next, total }: SuiteProgress): void {
    const listed = failures.slice(0, Math.max(0, MAX_FAILURES_LISTED - this.done.failed));
    const done = { passed: this.done.passed + passed, failed: this.done.failed + failed, next, total };
    this.done = done;
    byId("suite-totals").className = done.failed > 0 ? "failed" : next === total ? "passed" : "";
    fill(byId("suite-totals"), suiteProgress(done.passed, done.failed, total - next));
    for (const { text, place } of faults.slice(0, MAX_FAILURES_LISTED))
      byId("suite-faults").append(element("li", "quiet", place && this.link(place), " ", text));
    for (const failure of listed) {
      const sentence = sentenceButton("link", failure, () => this.visit(failure));
      const verdict = element("div", "", failure.verdict, " ", this.link(failure.place));
      byId("failures").append(element("li", "reason", sentence, verdict));
    }
    fill(byId("more-failures"), done.failed > MAX_FAILURES_LISTED && andMore(done.failed - MAX_FAILURES_LISTED));
  }
}
