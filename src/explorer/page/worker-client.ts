import type { Method, Reply, Request } from "../worker/main.js";
import type { Session } from "../worker/session.js";

interface Call extends Request {
  answer: ((value: unknown) => void) | undefined;
}

/** The page's end of the worker. A call that is superseded, abandoned or fails is never answered. */
export class WorkerClient {
  /** Whether the worker has been given no grammar yet. */
  isBlank = true;
  private readonly script: string;
  private worker: Worker;
  private running: Call | undefined;
  private queue: Call[] = [];
  private onIdle: (() => void) | undefined;

  constructor(
    source: string,
    private readonly listener: { busy(isBusy: boolean): void; failed(fault: string): void },
  ) {
    this.script = URL.createObjectURL(new Blob([source], { type: "text/javascript" }));
    this.worker = this.started();
  }

  /** Supersedes a waiting call of the same method, so that dragging a slider builds no backlog. */
  call<M extends Method>(method: M, ...parameters: Parameters<Session[M]>): Promise<ReturnType<Session[M]>> {
    return new Promise((answer) => {
      this.queue = this.queue.filter((call) => call.method !== method);
      this.queue.push({ method, parameters, answer: answer as Call["answer"] });
      if (!this.running) this.next();
    });
  }

  /** Abandons all calls. The worker has `patience` milliseconds to finish its present one, or is replaced. */
  abandon(patience: number): Promise<void> {
    this.queue = [];
    if (!this.running) return Promise.resolve();
    const abandoned = this.running;
    abandoned.answer = undefined;
    setTimeout(() => this.running === abandoned && this.restart(), patience);
    return new Promise((resolve) => {
      this.onIdle = resolve;
    });
  }

  private restart(): void {
    this.worker.terminate();
    this.worker = this.started();
    this.isBlank = true;
    this.queue = [];
    this.next();
  }

  private started(): Worker {
    const worker = new Worker(this.script);
    worker.onmessage = ({ data }: MessageEvent<Reply>) => {
      const answer = this.running?.answer;
      this.next();
      if ("value" in data) answer?.(data.value);
      else if (answer) this.listener.failed(data.fault);
    };
    worker.onerror = ({ message }) => this.listener.failed(message || "this browser would not start the parser");
    return worker;
  }

  private next(): void {
    this.onIdle?.();
    this.onIdle = undefined;
    this.running = this.queue.shift();
    this.listener.busy(this.running !== undefined);
    if (this.running) this.worker.postMessage({ method: this.running.method, parameters: this.running.parameters });
  }
}
