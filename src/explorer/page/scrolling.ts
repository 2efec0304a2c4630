/** Brings what is out of sight to the middle of its frame. Unlike `scrollIntoView`, it leaves the page where it is. */
export function scrollTo(frame: Element, target: Element | undefined): void {
  if (!target) return;
  const [inner, outer] = [target.getBoundingClientRect(), frame.getBoundingClientRect()];
  const shift = (from: "left" | "top", to: "right" | "bottom"): number => {
    if (inner[from] >= outer[from] && inner[to] <= outer[to]) return 0;
    const toMiddle = (inner[from] + inner[to] - outer[from] - outer[to]) / 2;
    // Something larger than the frame is shown from its start.
    return Math.min(toMiddle, inner[from] - outer[from]);
  };
  frame.scrollBy(shift("left", "right"), shift("top", "bottom"));
}
