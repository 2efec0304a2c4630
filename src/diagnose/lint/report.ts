import type { Message } from "../../notation/diagnostics.js";
import type { Location } from "../../notation/source.js";

/** Takes a finding. With `name`, the first such text from `location` on is what gets underlined. */
export type Report = (message: Message, location: Location, name?: string) => void;
