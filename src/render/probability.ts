import { type Probability, SIGNIFICANT_DIGITS } from "../earley/forest/probability.js";

const DIGITS_IN_TEXT = 6;
/** Below this a probability is written from its logarithm, since a double near 1e-308 loses digits. */
const MIN_PLAIN = 1e-300;

/** `probability 0.25` */
export function probabilityText(probability: Probability): string {
  return `probability ${numeral(probability, DIGITS_IN_TEXT)}`;
}

/**
 * Two members of an object, each after a comma; nothing without a probability. JSON sets no bound on an exponent, but
 * most of its readers take `1e-400` as 0, so the logarithm is given too.
 */
export function probabilityJson(probability: Probability | undefined): string {
  if (!probability) return "";
  const { log } = probability;
  return `,"probability":${numeral(probability, SIGNIFICANT_DIGITS)},"logProbability":${Number.isFinite(log) ? log : null}`;
}

function numeral({ value, log }: Probability, digits: number): string {
  if (value >= MIN_PLAIN || !Number.isFinite(log)) return String(Number(value.toPrecision(digits)));
  const exponent = Math.floor(log / Math.LN10);
  // Rounding may carry the mantissa over to 10. A logarithm this large has also spent two digits on the exponent.
  const [mantissa, carry] = Math.exp(log - exponent * Math.LN10)
    .toExponential(Math.min(digits, SIGNIFICANT_DIGITS - 2) - 1)
    .split("e");
  return `${Number(mantissa)}e${exponent + Number(carry)}`;
}
