/**
 * When its heap is full, a JavaScript engine ends the process and nothing can catch that. So loops whose results grow
 * with the input call `checkMemory`, and the host, if it can see the heap, throws from there in time.
 */
const CALLS_PER_CHECK = 1024;

let check: (() => void) | undefined;
let calls = 0;

export function watchMemory(throwIfShort: () => void): void {
  check = throwIfShort;
}

/** Call it for each small object that a loop keeps. Only one call in `CALLS_PER_CHECK` looks at the heap. */
export function checkMemory(): void {
  if (++calls < CALLS_PER_CHECK) return;
  calls = 0;
  check?.();
}
