/**
 * Plays the commands in a case's `--- expect` section, and writes the section anew: what loading the files says, then
 * each command with its answer.
 *
 *   2: words            the count (or status), then any message
 *   > trees words       each tree; `top` and `all` add the features of the root or of every node
 *   > glosses words     the glosses of each tree's words
 *   > words line        how the line is split; `exact` for --exact
 *   > unify A & B       also `steps`, `generalize` and `subsumes`
 */
import { Parser } from "../../src/earley/parser.js";
import { Calculator } from "../../src/grammar/calculator.js";
import { loadSources } from "../../src/grammar/load.js";
import { sourceOf } from "../../src/notation/decode.js";
import { bracketText } from "../../src/render/text/bracket.js";
import { diagnosticText } from "../../src/render/text/diagnostic.js";
import { inlineText } from "../../src/render/text/matrix.js";
import { cycleText, stoppedText } from "../../src/render/text/result.js";
import { PLAIN } from "../../src/render/text/style.js";
import { clashText, stepLines, subsumptionFailureText } from "../../src/render/text/unification.js";
import { limitsFrom } from "../../src/support/limits.js";
import { parse } from "./grammars.js";

const messages = (diagnostics) => diagnostics.map((it) => diagnosticText(it, PLAIN));

function counted(parser, words) {
  const result = parse(parser, words);
  const message = result.stopped ? stoppedText(result.stopped, PLAIN) : cycleText(result, PLAIN);
  const head = result.status === "limit" ? "limit" : result.status === "unknown-words" ? "unknown" : result.count;
  return [`${head}: ${words}`.trimEnd(), ...(message ? [message] : [])];
}

function calculated(grammar, limits, verb, argument) {
  const calculator = new Calculator(grammar, limits);
  const sources = argument.split(" & ").map((text) => sourceOf("description", text));
  const steps = [];
  const reasons = [];
  const listener = { steps: (it) => steps.push(it), subsumes: (it) => reasons.push(subsumptionFailureText(it)) }[verb];
  const answer = calculator[verb === "steps" ? "unify" : verb](sources, listener);
  const text = answer?.value ? inlineText(answer.value) : answer?.clash ? clashText(answer.clash, PLAIN) : answer;
  return [
    ...messages(calculator.diagnostics.all),
    ...stepLines(steps, answer?.clash, PLAIN),
    ...[text ?? []].flat(),
    ...reasons,
  ];
}

export function play({ files, options, expected = "" }) {
  const limits = limitsFrom(options);
  const sources = files.map(([name, text]) => sourceOf(name, text));
  const isLexicon = ({ name }) => name.endsWith(".lex");
  const grammars = sources.filter((source) => !isLexicon(source));
  const { grammar, diagnostics = [] } =
    files.length > 0 ? loadSources(grammars, sources.filter(isLexicon), { ...options, limits }) : {};
  const parser = grammar?.top && new Parser(grammar);
  const answerTo = (verb, argument) => {
    if (verb === "words" || verb === "exact") {
      const { tokens, unknown } = parser.sentence(argument, { exact: verb === "exact" });
      return [tokens.map(({ text }, index) => (unknown.includes(index) ? `${text}(?)` : text)).join(" | ")];
    }
    if (verb === "glosses") {
      const glosses = (node) => (node.kind === "word" ? [node.gloss ?? "-"] : node.children.flatMap(glosses));
      return [...parse(parser, argument).trees()].map((tree) => glosses(tree).join(" ")).sort();
    }
    const features = { trees: "none", top: "top", all: "all" }[verb];
    if (!features) return calculated(grammar, limits, verb, argument);
    return [...parse(parser, argument).trees()].map((tree) => bracketText(tree, features)).sort();
  };
  const answers = expected.split("\n").flatMap((line) => {
    const [, words] = /^(?:\d+|limit|unknown):(?: |$)(.*)/.exec(line) ?? [];
    const [, verb, argument] = /^> (\w+) (.*)/.exec(line) ?? [];
    if (files.length > 0 && !grammar) return [];
    return words !== undefined ? counted(parser, words) : verb ? [line, ...answerTo(verb, argument)] : [];
  });
  return [...messages(diagnostics), ...answers].join("\n");
}
