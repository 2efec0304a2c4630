/** In the editor: what a name stands for on hover, and the way to its definition. */
import type { Extension } from "@codemirror/state";
import { closeHoverTooltips, EditorView, hoverTooltip, keymap, type Tooltip } from "@codemirror/view";
import type { NameDetails, Pointer } from "../worker/name-details.js";
import type { Place } from "../worker/reasons.js";
import { element, linkerTo } from "./dom.js";
import { showPicture } from "./picture.js";

export type LookUp = (pointer: Pointer) => Promise<NameDetails | undefined>;

export function definitions(file: string, lookUp: LookUp, reveal: (place: Place) => void): Extension {
  const detailsAt = (view: EditorView, offset: number): ReturnType<LookUp> => {
    const { number: line, text, from } = view.state.doc.lineAt(offset);
    return lookUp({ file, line, text, at: offset - from });
  };
  const go = (view: EditorView, place: Place): void => {
    view.dispatch({ effects: closeHoverTooltips });
    reveal(place);
  };
  const goToDefinition = (view: EditorView, offset: number): boolean => {
    detailsAt(view, offset).then((details) => details && go(view, details.meanings[0].place));
    return true;
  };
  const tooltip = async (view: EditorView, offset: number): Promise<Tooltip | null> => {
    const { from } = view.state.doc.lineAt(offset);
    const details = await detailsAt(view, offset);
    if (!details) return null;
    const link = linkerTo((place) => go(view, place));
    const parts = details.meanings.flatMap(({ heading, place, svg }) => {
      const frame = element("div", "");
      if (svg) showPicture(frame, svg);
      return [element("p", "", element("b", "", heading), " ", link(place)), frame];
    });
    const dom = element("div", "definition", ...parts);
    return { pos: from + details.from, end: from + details.to, create: () => ({ dom }) };
  };
  return [
    hoverTooltip(tooltip, { hideOnChange: true }),
    keymap.of([{ key: "F12", run: (view) => goToDefinition(view, view.state.selection.main.head) }]),
    EditorView.domEventHandlers({
      mousedown(event, view) {
        const offset = event.button === 0 && (event.ctrlKey || event.metaKey) ? view.posAtCoords(event) : null;
        return offset !== null && goToDefinition(view, offset);
      },
    }),
  ];
}
