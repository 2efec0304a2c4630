/** A list that grows at its end without copying or changing: the parser holds on to every prefix. */
export type Chain<T> = { readonly before: Chain<T>; readonly item: T } | undefined;

export function unroll<T>(chain: Chain<T>): T[] {
  const items: T[] = [];
  for (let link = chain; link; link = link.before) items.push(link.item);
  return items.reverse();
}
