const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/** For an element or an attribute in double quotes. The text must be `visible` already. */
export function xmlText(text: string): string {
  return text.replace(/[&<>"]/g, (special) => ENTITIES[special]);
}
