import { setImmediate } from "node:timers/promises";
import { runInNewContext } from "node:vm";
import { codeOf } from "../exit.js";

/** Lets Ctrl-C stop synchronous work, at no cost to the parser. While one exists, the signal never ends the process. */
export class Interrupter {
  private isSignalled = false;

  constructor() {
    process.on("SIGINT", () => {
      this.isSignalled = true;
    });
  }

  /**
   * Hands each item to `use`; false if Ctrl-C came first. All long work must come before the first item, and is abandoned
   * at any instruction, without even its `finally` blocks. After that, the work stops only between items: a stream that
   * is stopped inside a write takes no more.
   */
  async drain<Item>(items: Iterator<Item>, use: (item: Item) => void): Promise<boolean> {
    this.isSignalled = false;
    for (let next = this.first(items); next && !this.isSignalled; next = items.next()) {
      if (next.done) return true;
      use(next.value);
      await setImmediate();
    }
    return false;
  }

  private first<Item>(items: Iterator<Item>): IteratorResult<Item> | undefined {
    try {
      return runInNewContext("items.next()", { items }, { breakOnSigint: true });
    } catch (fault) {
      if (codeOf(fault) === "ERR_SCRIPT_EXECUTION_INTERRUPTED") return undefined;
      throw fault;
    }
  }
}
