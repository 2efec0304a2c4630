/** Bounds on the work that one file or one sentence may ask for. Each has a command-line flag that raises it. */
export interface Limits {
  /** Megabytes in one grammar or lexicon file. */
  readonly maxFileSize: number;
  /** Brackets inside brackets, labels in one path, and templates inside templates. */
  readonly maxNesting: number;
  /** Readings that the alternatives of one rule, template or entry multiply into. */
  readonly maxExpansions: number;
  /** Words in one sentence. */
  readonly maxWords: number;
  /** Affixes on one word. */
  readonly maxAffixes: number;
  /** Steps spent on reducing one term. */
  readonly maxReductions: number;
  /** Chart states for one sentence. */
  readonly maxStates: number;
  /** Seconds for one sentence. */
  readonly timeout: number;
}

export type LimitName = keyof Limits;

export const DEFAULT_LIMITS: Limits = {
  maxFileSize: 32,
  maxNesting: 200,
  maxExpansions: 10_000,
  maxWords: 20_000,
  maxAffixes: 24,
  maxReductions: 100_000,
  maxStates: 1_000_000,
  timeout: 60,
};

/** The flag that sets a limit: `--max-states` for `maxStates`. */
export function flagOf(limit: LimitName): string {
  return `--${limit.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
}

/** Thrown from deep inside an operation. A caller that knows the rule or the line turns it into a message. */
export class LimitReached extends Error {
  constructor(readonly limit: LimitName) {
    super(`limit reached: ${limit}`);
  }
}

/** The default limits, overridden by those that `settings` gives. */
export function limitsFrom(settings: Partial<Limits> = {}): Limits {
  const names = Object.keys(DEFAULT_LIMITS) as LimitName[];
  return {
    ...DEFAULT_LIMITS,
    ...Object.fromEntries(names.map((name) => [name, settings[name] ?? DEFAULT_LIMITS[name]])),
  };
}

/** For a recorded chart, whose states are many times larger than the fast parser's and are kept with their history. */
export const MAX_CHART_STATES = 100_000;

/** How many forms or analyses of one entry are listed, unless more are asked for. */
export const MAX_FORMS_LISTED = 200;

/** Tells when a sentence's time is up. Reading the clock at every call would cost more than the work between calls. */
export class Clock {
  private deadline = Number.POSITIVE_INFINITY;
  private calls = 0;

  start(seconds: number): void {
    this.deadline = Date.now() + seconds * 1000;
  }

  tick(): void {
    if ((++this.calls & 63) === 0) this.read();
  }

  private read(): void {
    const now = Date.now();
    clockWatcher?.(now);
    if (now > this.deadline) throw new LimitReached("timeout");
  }
}

let clockWatcher: ((now: number) => void) | undefined;

/** Tells the host the time whenever a clock is read, so that it can notice long work while that goes on. */
export function watchClocks(watcher: typeof clockWatcher): void {
  clockWatcher = watcher;
}

type Watchdog = <Result>(seconds: number, work: () => Result) => Result;

let watchdog: Watchdog = (_, work) => work();

/** For work that cannot tick a clock, such as a regular expression. Only a host that calls `setWatchdog` can stop it. */
export const withinTime: Watchdog = (seconds, work) => watchdog(seconds, work);

export function setWatchdog(hostWatchdog: Watchdog): void {
  watchdog = hostWatchdog;
}
