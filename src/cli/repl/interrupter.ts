import { setImmediate } from "node:timers/promises";
import { createContext, Script } from "node:vm";
import { codeOf } from "../exit.js";

/** Lets Ctrl-C stop synchronous work, at no cost to the parser. While one exists, the signal never ends the process. */
export class Interrupter {
  private isSignalled = false;
  private readonly context = createContext();
  private readonly script = new Script("items.next()");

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
    // A signal that came just now would be lost once the work starts. It takes a whole turn of the event loop to arrive.
    await setImmediate();
    await setImmediate();
    if (this.isSignalled) return false;
    for (let next = this.first(items); next && !this.isSignalled; next = items.next()) {
      if (next.done) return true;
      use(next.value);
      await setImmediate();
    }
    return false;
  }

  private first<Item>(items: Iterator<Item>): IteratorResult<Item> | undefined {
    this.context.items = items;
    try {
      return this.script.runInContext(this.context, { breakOnSigint: true });
    } catch (fault) {
      if (codeOf(fault) === "ERR_SCRIPT_EXECUTION_INTERRUPTED") return undefined;
      throw fault;
    }
  }
}
