import { LimitReached } from "../../support/limits.js";

/** Large terms are common and long reductions are not, so each step allowed also pays for this many nodes. */
const NODES_PER_STEP = 10;
const CHARACTERS_PER_NODE = 16;

/** The work that is left for reducing one expression. */
export class Budget {
  private nodes: number;

  constructor(private steps: number) {
    this.nodes = steps * NODES_PER_STEP;
  }

  spendStep(): void {
    if (--this.steps < 0) throw new LimitReached("maxReductions");
  }

  spendText(text: string): void {
    this.spendNodes(text.length / CHARACTERS_PER_NODE);
  }

  spendNodes(count: number): void {
    this.nodes -= count;
    if (this.nodes < 0) throw new LimitReached("maxReductions");
  }
}
