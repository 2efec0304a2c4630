// Translates an NLTK grammar whose matrices all have names, as Alvey's do, into a tabled recogniser.
import { NLTK_CATEGORY } from "../../src/notation/declarations.js";
import { valuesIn } from "../../src/notation/traversal.js";
import { prologAtom } from "../peers/prolog-atom.js";
import { load } from "./loading.js";

const nameOf = ({ features }) => features.find(({ label }) => label === NLTK_CATEGORY).value.text;
const predicate = (matrix) => prologAtom(`n_${nameOf(matrix)}`);

function matrixOf(category, written) {
  const name = { label: NLTK_CATEGORY, value: { kind: "atom", text: category } };
  return { kind: "matrix", features: [name, ...(written?.features ?? [])] };
}

/** A category is a term with one argument for each feature that it has anywhere. */
function argumentsOf(symbols) {
  const labels = new Map();
  for (const matrix of valuesIn(symbols).filter(({ kind }) => kind === "matrix")) {
    const own = labels.get(nameOf(matrix)) ?? new Set();
    for (const { label } of matrix.features) if (label !== NLTK_CATEGORY) own.add(label);
    labels.set(nameOf(matrix), own);
  }
  return new Map([...labels].map(([name, own]) => [name, [...own].sort()]));
}

export default function prolog(files) {
  const { declarations, top } = load(files);
  const symbol = (part) => part.word ?? matrixOf(part.category, part.features);
  const start = symbol(top.declaration.parts[0]);
  const productions = [
    ...declarations.rules.map(({ mother, parts }) => [mother, ...parts].map(symbol)),
    ...declarations.entries.map(({ category, body, word }) => [matrixOf(category, body[0]?.value), word]),
  ];
  const symbols = [start, ...productions.flat().filter((part) => typeof part !== "string")];
  const labels = argumentsOf(symbols);
  const term = (value) => {
    if (value === undefined) return "_";
    if (value.kind === "atom") return prologAtom(value.text);
    if (value.kind === "tag") return `V${value.name.slice(1)}`;
    const at = (label) => value.features.find((feature) => feature.label === label)?.value;
    const values = labels.get(nameOf(value)).map((label) => term(at(label)));
    return `${prologAtom(nameOf(value))}${values.length > 0 ? `(${values})` : ""}`;
  };
  // A daughter is called with nothing bound but its position, so that each category has one table for each position.
  const goal = (part, at) =>
    typeof part === "string"
      ? `w(I${at},${prologAtom(part)},I${at + 1})`
      : `${predicate(part)}(I${at},T${at},J${at}),T${at}=${term(part)},I${at + 1}=J${at}`;
  const clause = ([mother, ...parts]) =>
    `${predicate(mother)}(I0,${term(mother)},I${parts.length}):-${parts.map(goal).join(",") || "true"}.`;
  return [
    ":- style_check(-singleton), style_check(-discontiguous).",
    ":- dynamic w/3.",
    ...[...new Set(symbols.map(predicate))].map((name) => `:- table ${name}/3.\n${name}(_,_,_):-fail.`),
    ...productions.map(clause),
    "words(Ws):-retractall(w(_,_,_)),forall(nth0(I,Ws,W),(J is I+1,assertz(w(I,W,J)))).",
    `parses(Ws):-abolish_all_tables,words(Ws),length(Ws,N),${goal(start, 0).replace("I0", "0")},I1=:=N.`,
    "main:-forall(s(Ws),(parses(Ws)->writeln(yes);writeln(no))).",
    "",
  ].join("\n");
}
