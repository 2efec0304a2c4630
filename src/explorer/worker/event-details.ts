/** The details of one step of the parser, for the card beside the chart. */
import type { ChartEvent, ChartState } from "../../api/chart.js";
import { viewSvg } from "../../render/svg/document.js";
import { reasonText } from "../../render/text/chart.js";
import type { ChartListing, EventSummary } from "./chart-listing.js";
import type { Line, Locate, Place } from "./reasons.js";

export interface EventDetails {
  readonly row: EventSummary;
  readonly place: Place | undefined;
  readonly origin: string;
  /** Why the state was not added to the chart. */
  readonly refusal: Line | undefined;
  readonly relatives: readonly { readonly heading: string; readonly rows: readonly EventSummary[] }[];
  readonly pictures: readonly { readonly heading: string; readonly svg: string }[];
}

const ORIGINS = {
  start: "The parse starts by looking for the start symbol.",
  predictor: "The predictor expands the symbol that an earlier state is waiting for.",
  scanner: "The scanner finds the next word in the lexicon.",
  completer: "The completer unifies a finished state with the symbol that another is waiting for.",
};
const MAX_OTHER_WAYS = 5;

export function detailsOf(listing: ChartListing, index: number, locate: Locate): EventDetails {
  const event = listing.events[index];
  const group = (heading: string, states: readonly ChartState[]): EventDetails["relatives"] =>
    states.length > 0 ? [{ heading, rows: states.map((state) => listing.rowOf(state)) }] : [];
  const packed = event.kind === "added" ? event.packed : [];
  const others = packed
    .slice(0, MAX_OTHER_WAYS)
    .flatMap(({ from }, at) => group(`Also from (${at + 1} of ${packed.length})`, from));
  return {
    row: listing.row(index),
    place: event.location && locate(event.location),
    origin: originOf(event),
    relatives: [
      ...group("From", event.from),
      ...group("Subsumed by", event.kind === "subsumed" ? [event.host] : []),
      ...others,
    ],
    ...fateOf(event, locate),
  };
}

function originOf({ by, isGuess, spelt }: ChartEvent): string {
  const origin = isGuess ? "The lexicon lacks this word, so the scanner takes a guess." : ORIGINS[by];
  return spelt === undefined ? origin : `${origin} Only “${spelt}” is spelt so far: affix rules must add the rest.`;
}

type Fate = Pick<EventDetails, "refusal" | "pictures">;

function fateOf(event: ChartEvent, locate: Locate): Fate {
  const dagOf = (state: ChartState) => ({ heading: `DAG of state ${state.id}`, svg: viewSvg(state.features()) });
  if (event.kind === "failed") {
    const reason = event.reason();
    const place = reason.kind === "test" ? locate(reason.location) : undefined;
    return { refusal: { text: `It ${reasonText(reason)}`, place }, pictures: event.from.map(dagOf) };
  }
  const own = { heading: "DAG", svg: viewSvg(event.features()) };
  if (event.kind === "added") return { refusal: undefined, pictures: [own] };
  const { equalsHost, host } = event;
  const text = `Not added: state ${host.id} ${equalsHost ? "is equal to it" : "is more general"}. Its derivation is kept there, so no parse is lost.`;
  return { refusal: { text }, pictures: equalsHost ? [own] : [own, dagOf(host)] };
}
