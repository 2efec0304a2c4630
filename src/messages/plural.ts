/** `1 state`, `1,204 states`. Grouped by hand: setting up a locale would cost more than a short run. */
export function counted(count: number | bigint, noun: string): string {
  return `${String(count).replace(/\B(?=(\d{3})+$)/g, ",")} ${noun}${Number(count) === 1 ? "" : "s"}`;
}
