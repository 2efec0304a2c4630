import { focusGroup } from "./focus-group.js";

/** Shows a picture from the SVG renderer, which has escaped the user's text, and lights up coreferences on hover or focus. */
export function showPicture(frame: HTMLElement, markup: string): SVGSVGElement {
  frame.innerHTML = markup;
  const svg = frame.firstElementChild as SVGSVGElement;
  const { width, height } = svg.viewBox.baseVal;
  svg.style.setProperty("--natural", `${width}px`);
  svg.style.setProperty("--ratio", String(width / height));
  const tags = [...svg.querySelectorAll<SVGElement>(".tag")];
  const light = (tag: string | undefined): void => {
    for (const other of tags) other.classList.toggle("lit", other.dataset.tag === tag);
  };
  for (const tag of tags) {
    tag.role = "img";
    tag.ariaLabel = `tag ${tag.dataset.tag}`;
    for (const event of ["pointerenter", "focus"]) tag.addEventListener(event, () => light(tag.dataset.tag));
    for (const event of ["pointerleave", "blur"]) tag.addEventListener(event, () => light(undefined));
  }
  focusGroup(tags, 0, () => {});
  return svg;
}
