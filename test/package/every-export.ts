// A user's program. scripts/check-package.js compiles it under --strict against the installed package, and runs it.
import {
  type AnalysedSentence,
  type Calculation,
  type CalculationOptions,
  type Cause,
  type Chart,
  type ChartOptions,
  type CheckOptions,
  type CheckResult,
  type ChoicePoint,
  type Explanation,
  type FeatureStructure,
  type Finding,
  type GenerateOptions,
  type Grammar,
  GrammarError,
  type GrammarFile,
  generalize,
  LimitError,
  type Limits,
  type LoadOptions,
  lint,
  loadGrammar,
  type ParseResult,
  type RenderOptions,
  readAnalyses,
  render,
  type SentenceOptions,
  type Span,
  type Suite,
  subsumes,
  type Tree,
  type TypeResult,
  unify,
  type WordAnalysis,
  type WordOptions,
  type WordResult,
} from "patr-earley";
import { agreement, english, german, hpsg, turkish, typed } from "patr-earley/grammars";

function same<Value>(actual: Value, expected: Value): void {
  const [found, wanted] = [actual, expected].map((value) => JSON.stringify(value));
  if (found !== wanted) throw new Error(`expected ${wanted}, but got ${found}`);
}

function thrownBy(action: () => unknown): unknown {
  try {
    return action();
  } catch (fault) {
    return fault;
  }
}

const file: GrammarFile = {
  name: "g.fcfg",
  content: "S -> N[n=?n] V[n=?n] | S S\nN[n=pl] -> 'dogs'\nV[n=pl] -> 'bark'\nV[n=sg] -> 'barks'",
};
const limits: Partial<Limits> = { timeout: 30 };
const loadOptions: LoadOptions = { limits };
const grammar: Grammar = loadGrammar(file, loadOptions);

const exact: SentenceOptions = { exact: true };
const result: ParseResult = grammar.parse("dogs bark", exact);
const tree: Tree = result.tree(0) ?? [...result.trees()][0];
const span: Span = tree.span;
const features: FeatureStructure = tree.features;
const renderOptions: RenderOptions = { features: "none" };
same(
  [span, result.offsets[1]],
  [
    [0, 2],
    [5, 9],
  ],
);
same([tree.rule.line, JSON.parse(JSON.stringify(result)).count], [1, "1"]);
same(
  [render(tree, "bracket", renderOptions), render(features, "svg").includes("<svg")],
  ["(S (N dogs) (V bark))", true],
);
same(grammar.count(["dogs"], { start: "N" }) === 1n, true);

const causes: Cause[] = grammar.why("dogs barks", { searchTime: 20 });
const [value] = causes[0].values ?? [];
same([value.span, value.template, causes[0].details?.[9]], [[0, 1], undefined, undefined]);
const explanation: Explanation = grammar.explain("dogs bark dogs bark dogs bark");
const choicePoint: ChoicePoint = explanation.choicePoints[0];
same([choicePoint.cat, explanation.cutShort], ["S", false]);

const chartOptions: ChartOptions = { finished: true, category: "S" };
const chart: Chart = grammar.chart("dogs bark", chartOptions);
same(chart.columns[2].states.length, 1);
const generateOptions: GenerateOptions = { maxLength: 2 };
same([...grammar.generate(generateOptions)], ["dogs bark"]);
same(loadGrammar(grammar.convert("patr")).parse("dogs bark").status, "parsed");

const plurals = loadGrammar("Spelling s is\n  * -> *s\nRule S -> N+s\nRule S -> N+0\nWord owl: <cat> = N");
const analysis: WordAnalysis = plurals.word("owls").analyses[0];
same([analysis.stem, analysis.affixes, analysis.cat], ["owl", ["s"], "S"]);
const wordOptions: WordOptions = { maxForms: 1 };
const paradigm: WordResult = plurals.forms("owl", wordOptions);
same([paradigm.analyses.length, paradigm.cutShort], [1, true]);

const suite: Suite = [{ sentence: "dogs barks" }];
const checkOptions: CheckOptions = { expect: "bad" };
const checked: CheckResult = grammar.check(suite, checkOptions);
same(checked.passed, 1);
for (const bundled of [agreement, english, german, hpsg, turkish, typed])
  same(loadGrammar(bundled.grammar, { lexicon: bundled.lexicon }).check(bundled.suite).ok, true);

const analysed: AnalysedSentence[] = readAnalyses("\\a < N dog >\n\\cat N\n\\w dogs\n\\n .\n");
same(loadGrammar("Rule S -> N").parse(analysed[0]).status, "parsed");
const noun: TypeResult | undefined = loadGrammar("Type sign.\nType noun is sign.\nRule S -> N").type("noun");
same(noun?.parents, ["sign"]);

const findings: Finding[] = lint("Rule S -> (N");
same(findings[0].endColumn, 12);
const fault = thrownBy(() => loadGrammar("Rule S -> (N"));
same(fault instanceof GrammarError && fault.findings, findings);
same(thrownBy(() => loadGrammar(file, { limits: { maxStates: 1 } }).count("dogs bark")) instanceof LimitError, true);

const lender: CalculationOptions = { grammar: loadGrammar("Let sg be <num> = sg") };
const unified: Calculation = unify(["sg", "[per: 3]"], lender);
same(unified, { ok: true, value: { num: "sg", per: "3" } });
same(generalize(["[a: x b: y]", "[a: x]"]), { ok: true, value: { a: "x" } });
same(subsumes("~dat", "acc"), true);
console.log("every export works");
