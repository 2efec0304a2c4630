/**
 * Random grammars, as data for the enumerator and as text for the engine.
 *
 * A grammar is `{notation, rules, entries}`. A rule is `{mother, parts, constraints, operations}`, where a part is a
 * symbol `{category, name}`, a `{word}` or a group `{optional, alternatives}`. An operation is `{path, union}`,
 * `{path, generalize}` or `{path, test}`. An entry is `{word, category, constraints}`.
 */
import fc from "fast-check";
import {
  arrayOf,
  atom,
  constraintsText,
  empty,
  label,
  matrixOf,
  record,
  TYPE_DECLARATIONS,
  type,
  valueText,
  weighted,
} from "./descriptions.js";

const word = fc.constantFrom("a", "b");
const phrasal = fc.constantFrom("S", "S", "A", "B");
const lexical = fc.constantFrom("A", "B", "A", "B", "S");
export const SENTENCES = ["a", "b", "a a", "a b", "b a", "a b a", "b b a", "a a b b"];

/** Each key of `uses` is the weight of a construct; one that is missing never occurs. */
export function patrGrammars(uses) {
  const features = weighted([4, arrayOf(label, 1, 1)], [1, arrayOf(label, 2, 2)]);
  const leaf = weighted([3, atom], [uses.types, type]);
  const flat = weighted([4, leaf], [1, matrixOf(leaf)]);
  const atoms = record({ or: fc.uniqueArray(atom, { minLength: 2, maxLength: 2, selector: valueText }) });
  const written = weighted([6, flat], [1, empty], [uses.negation, record({ not: flat })], [uses.disjunction, atoms]);
  const equationOf = (path) => record({ path, value: weighted([1, written], [1, record({ path })]) });
  const constraintOf = (equation) =>
    weighted([8, equation], [uses.groups, record({ choice: arrayOf(arrayOf(equation, 1, 2), 2, 2) })]);

  // In a rule, a path starts with a number, which picks one of the symbols once they are known.
  const symbolNumber = weighted([1, fc.constant(0)], [2, fc.nat(11)]);
  const path = fc.tuple(symbolNumber, features).map(([symbol, labels]) => [symbol, ...labels]);
  const passUp = fc
    .tuple(fc.nat(11), weighted([8, features], [uses.any, fc.constant(["cat"])]))
    .map(([symbol, labels]) => ({ path: [0, ...labels], value: { path: [symbol, ...labels] } }));
  const pattern = matrixOf(weighted([4, flat], [2, empty], [1, fc.constant({ atom: "^1" })]));
  const factor = weighted([1, pattern], [1, record({ not: pattern })]);
  const connective = record({ operator: fc.constantFrom("&", "/", "->", "<->"), left: factor, right: factor });
  const tested = weighted([1, path], [2, fc.tuple(symbolNumber)]);
  const operation = weighted(
    [1, fc.constant([])],
    [uses.unions, fc.tuple(record({ path, union: weighted([1, atom], [2, record({ path })]) }))],
    [Math.ceil((uses.unions ?? 0) / 3), fc.tuple(record({ path: fc.constant([0]), union: record({ path: tested }) }))],
    [uses.generalize, fc.tuple(record({ path, generalize: arrayOf(path, 2, 2) }))],
    [uses.tests, fc.tuple(record({ path: tested, test: weighted([2, factor], [1, connective]) }))],
  );

  const symbol = record({ category: weighted([5, phrasal], [5, lexical], [uses.any, fc.constant("X")]) });
  const partOf = (inner) => {
    const group = record({ optional: fc.boolean(), alternatives: arrayOf(arrayOf(inner, 1, 2), 1, 2) });
    return weighted([8, symbol], [uses.groups, group]);
  };
  const rule = record({
    mother: weighted([10, phrasal], [uses.any, fc.constant("X")]),
    parts: rightSideOf(partOf(partOf(symbol))),
    constraints: arrayOf(weighted([1, passUp], [1, constraintOf(equationOf(path))]), 0, 3),
    operations: arrayOf(operation, 0, 2).map((lists) => lists.flat()),
  }).map(withNames);
  const bared = rule.map((it) => ({ ...it, constraints: [], operations: [] }));
  const entry = record({ word, category: lexical, constraints: arrayOf(constraintOf(equationOf(features)), 0, 2) });
  const restrictor = arrayOf(features, 1, 3);
  const rules = arrayOf(uses.bare ? weighted([2, rule], [uses.bare, bared]) : rule, 3, 6);
  return record({ rules, entries: arrayOf(entry, 4, 6), restrictor }).map((grammar) =>
    withText({ ...grammar, notation: "patr" }, (uses.types ? TYPE_DECLARATIONS : "") + patrText(grammar)),
  );
}

function rightSideOf(part) {
  return weighted([2, fc.constant([])], [5, arrayOf(part, 1, 1)], [10, arrayOf(part, 2, 2)], [1, arrayOf(part, 3, 3)]);
}

function withText(grammar, text) {
  return { ...grammar, text, [fc.toStringMethod]: () => `\n${text}\n` };
}

function withNames(rule) {
  const names = [];
  const named = (part) => {
    if (part.alternatives) return { ...part, alternatives: part.alternatives.map((parts) => parts.map(named)) };
    names.push(`${part.category}_${names.length}`);
    return { ...part, name: names.at(-1) };
  };
  const mother = named({ category: rule.mother });
  const parts = rule.parts.map(named);
  const rooted = ([symbol, ...labels]) => [names[symbol % names.length], ...labels];
  const resolved = (it) => ({
    ...it,
    ...(it.path && { path: rooted(it.path) }),
    ...(it.value && { value: resolved(it.value) }),
    ...(it.union && { union: resolved(it.union) }),
    ...(it.generalize && { generalize: it.generalize.map(rooted) }),
    ...(it.choice && { choice: it.choice.map((constraints) => constraints.map(resolved)) }),
  });
  return { mother, parts, constraints: rule.constraints.map(resolved), operations: rule.operations.map(resolved) };
}

function patrText({ rules, entries }) {
  const partText = ({ name, optional, alternatives }) => {
    const inside = alternatives?.map((parts) => parts.map(partText).join(" ")).join(" / ");
    return name ?? (optional ? `(${inside})` : `{${inside}}`);
  };
  const testText = (test) =>
    test.operator ? `(${valueText(test.left)} ${test.operator} ${valueText(test.right)})` : valueText(test);
  const operationText = ({ path, union, generalize, test }) => {
    if (union) return `${valueText({ path })} <= ${valueText(union)}`;
    if (test) return `${valueText({ path })} == ${testText(test)}`;
    return `${valueText({ path })} = generalize(${generalize.map((it) => valueText({ path: it })).join(" ")})`;
  };
  const ruleText = ({ mother, parts, constraints, operations }) =>
    `Rule ${mother.name} -> ${parts.map(partText).join(" ")} : ${constraintsText(constraints)} ${operations.map(operationText).join(" ")}`;
  const entryText = ({ word, category, constraints }) =>
    `Word ${word}: <cat> = ${category} ${constraintsText(constraints)}`;
  return ["Parameter Start symbol is S", ...rules.map(ruleText), ...entries.map(entryText), ""].join("\n");
}

/** A symbol has its `features`, in which a tag is a variable. There are no entries: rules quote their words. */
export function nltkGrammars() {
  const leaf = weighted([1, atom], [1, record({ tag: fc.constantFrom("p", "p", "q") })]);
  const features = weighted([1, empty], [3, matrixOf(weighted([6, leaf], [1, matrixOf(leaf)]))]);
  const symbolOf = (category) => record({ category, features });
  const part = weighted([5, symbolOf(phrasal)], [5, symbolOf(lexical)], [1, record({ word })]);
  const rule = record({ mother: symbolOf(phrasal), parts: rightSideOf(part) });
  const entry = record({ mother: symbolOf(lexical), parts: fc.tuple(record({ word })) });
  // A rule's twin has the same symbols and features, and other values.
  const twins = fc.tuple(rule, leaf, fc.nat(2)).map(([first, value, place]) => {
    const changed = (it, index) =>
      it.features && index === place
        ? { ...it, features: { matrix: it.features.matrix.map(([name]) => [name, value]) } }
        : it;
    const [mother, ...parts] = [first.mother, ...first.parts].map(changed);
    return [first, { mother, parts }];
  });
  const phrasalRules = arrayOf(weighted([3, fc.tuple(rule)], [1, twins]), 3, 5);
  return fc.tuple(phrasalRules, arrayOf(entry, 4, 6)).map(([some, more]) => {
    const rules = [...some.flat(), ...more];
    const lines = rules.map(({ mother, parts }) => `${nltkText(mother)} -> ${parts.map(nltkText).join(" ")}`);
    return withText({ notation: "nltk", rules, entries: [] }, ["% start S", ...lines, ""].join("\n"));
  });
}

function nltkText({ word, category, features, matrix, tag, atom }) {
  if (word) return `'${word}'`;
  if (category) return category + (features.matrix.length > 0 ? nltkText(features) : "");
  if (matrix) return `[${matrix.map(([name, value]) => `${name}=${nltkText(value)}`).join(", ")}]`;
  return tag ? `?${tag}` : atom;
}
