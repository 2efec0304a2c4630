/** What later releases must keep: exports, flags and JSON. Add to these samples freely; changing one breaks users. */
import { describe, expect, test } from "vitest";
import * as library from "../src/api/index.js";
import { programFor } from "../src/cli/program.js";
import { run } from "./support/in-process.js";

const { GrammarError, generalize, LimitError, loadGrammar, subsumes, unify } = library;

const RULE = "Rule S -> N V\n  <N num> = <V num>\n";
const GRAMMAR = `${RULE}Word dogs: <cat> = N <num> = pl.
Word bark: <cat> = V <num> = pl.
Word barks: <cat> = V <num> = sg.
`;

function thrownBy(action) {
  try {
    action();
  } catch (fault) {
    return fault;
  }
  throw new Error("nothing was thrown");
}

describe("the library", () => {
  const grammar = loadGrammar(GRAMMAR);

  test("exports these names", () => {
    const names = [
      "GrammarError",
      "LimitError",
      "generalize",
      "lint",
      "loadGrammar",
      "readAnalyses",
      "render",
      "subsumes",
      "unify",
    ];
    expect(Object.keys(library).sort()).toEqual(names);
    const members = [
      "chart",
      "check",
      "convert",
      "count",
      "explain",
      "forms",
      "generate",
      "parse",
      "type",
      "warnings",
      "why",
      "word",
    ];
    expect(Object.keys(grammar).sort()).toEqual(members);
  });

  test("gives each status", () => {
    const trees = expect.any(Function);
    const tokens = ["dogs", "bark"];
    expect(grammar.parse("dogs bark")).toMatchObject({ tokens, status: "parsed", count: 1n, unknown: [], trees });
    expect(grammar.parse("dogs barks")).toMatchObject({ status: "no-parse", count: 0n });
    expect(grammar.parse("Dogs bark").status).toBe("parsed");
    expect(grammar.parse("Dogs bark", { exact: true })).toMatchObject({ status: "unknown-words", unknown: ["Dogs"] });
    expect(loadGrammar(GRAMMAR, { limits: { maxStates: 1 } }).parse("dogs bark")).toMatchObject({
      status: "limit",
      count: null,
      limit: expect.stringMatching(/^the sentence goes past the limit of 1 chart state/),
    });
  });

  test("gives the trees and causes that the command prints", async () => {
    const printed = async (command, sentence) =>
      JSON.parse((await run([command, "-g", "g.grm", "-f", "json", sentence], { "g.grm": GRAMMAR })).stdout);
    const named = loadGrammar({ name: "g.grm", content: GRAMMAR });
    expect([...named.parse("dogs bark").trees()]).toMatchObject([(await printed("parse", "dogs bark")).parses[0].tree]);
    expect(named.why("dogs barks")).toEqual((await printed("why", "dogs barks")).causes);
    expect(named.why("dogs bark")).toEqual([]);
  });

  test("loads with each option", () => {
    const count = (files, options, sentence) => loadGrammar(files, options).parse(sentence).count;
    const cyrillic = { name: "g.cfg", content: Buffer.from("S -> '\xc4\xc1'", "latin1") };
    expect(count(["Rule S -> A", "Word a: <cat> = A."], {}, "a")).toBe(1n);
    expect(count("Rule S -> A", { lexicon: "\\lx a\n\\c A", markers: { word: "lx" } }, "a")).toBe(1n);
    expect(count(GRAMMAR, { start: "N" }, "dogs")).toBe(1n);
    expect(count(cyrillic, { encoding: "koi8-r" }, "да")).toBe(1n);
    expect(count("Rule S -> A % B\nWord a: <cat> = A.", { commentChar: "%" }, "a")).toBe(1n);
    expect(count("S -> a", { notation: "textbook" }, "a")).toBe(1n);
    expect(count("S -> a", { notation: "nltk" }, "a")).toBe(0n);
  });

  test("reports warnings and errors as findings", () => {
    expect(loadGrammar(`${RULE}Word dogs: <cat> = N plural.`).warnings).toMatchInlineSnapshot(`
      [
        {
          "code": "undefined-template",
          "column": 22,
          "endColumn": 28,
          "endLine": 3,
          "file": "grammar",
          "hint": "A template is defined with: Let plural be ...",
          "line": 3,
          "message": "no template is named "plural", so the name is ignored",
          "severity": "warning",
        },
      ]
    `);
    const fault = thrownBy(() => loadGrammar({ name: "g.grm", content: "Rule S -> (N" }));
    expect(fault).toBeInstanceOf(GrammarError);
    expect({ name: fault.name, message: fault.message, findings: fault.findings }).toMatchInlineSnapshot(`
      {
        "findings": [
          {
            "code": "unclosed-bracket",
            "column": 11,
            "endColumn": 12,
            "endLine": 1,
            "file": "g.grm",
            "hint": "Add the missing ")".",
            "line": 1,
            "message": "this "(" is never closed",
            "severity": "error",
          },
        ],
        "message": "g.grm:1:11: this "(" is never closed
        Rule S -> (N
                  ^
        Add the missing ")".",
        "name": "GrammarError",
      }
    `);
    expect(() => unify(["[a: "])).toThrow(GrammarError);
  });

  test("calculates", () => {
    expect(unify(["[a: x]", "<b> = y"])).toEqual({ ok: true, value: { a: "x", b: "y" } });
    expect(unify(["[a: x]", "[a: y]"])).toEqual({ ok: false, path: ["a"], values: ["x", "y"] });
    expect(generalize(["[a: x b: y]", "[a: x]"])).toEqual({ ok: true, value: { a: "x" } });
    expect([subsumes("~dat", "acc"), subsumes("acc", "~dat")]).toEqual([true, false]);
    expect(unify(["sg"], { grammar: loadGrammar("Let sg be <num> = sg") })).toEqual({ ok: true, value: { num: "sg" } });
  });

  test("throws a LimitError for a result too large to list", () => {
    const doubling = Array.from({ length: 40 }, (_, n) => `Let t${n + 1} be [l: [t${n}] r: [t${n}]]\n`).join("");
    const huge = loadGrammar(`Rule S -> A\nLet t0 be [f: x]\n${doubling}Word a: <cat> = A t40.`);
    expect(huge.parse("a").count).toBe(1n);
    expect(thrownBy(() => [...huge.parse("a").trees()])).toBeInstanceOf(LimitError);
    expect(thrownBy(() => unify(["t40"], { grammar: huge }))).toBeInstanceOf(LimitError);
  });
});

test("the commands have these arguments and flags", () => {
  const spelt = ({ flags, argChoices }) => flags.replace(/<.*>/, argChoices ? argChoices.join("|") : "_");
  const { commands } = programFor(undefined);
  const shared = commands.find((command) => command.name() === "lint").options.map(spelt);
  const grammarFlags = shared.slice(shared.indexOf("-g, --grammar _"));
  const lines = commands.flatMap((command) => {
    const flags = command.options.map(spelt);
    const hasAll = grammarFlags.every((flag) => flags.includes(flag));
    const own = hasAll ? [...flags.filter((flag) => !grammarFlags.includes(flag)), "GRAMMAR FLAGS"] : flags;
    return [`${command.name()} ${command.usage()}`, ...own.map((flag) => `  ${flag}`)];
  });
  expect(["GRAMMAR FLAGS", ...grammarFlags.map((flag) => `  ${flag}`), ...lines].join("\n")).toMatchInlineSnapshot(`
    "GRAMMAR FLAGS
      -g, --grammar _
      -l, --lexicon _
      --start _
      --notation tdl|patr|textbook|nltk
      --encoding _
      --comment-char _
      --marker _
      --lenient
      --timeout _
      --max-states _
      --max-words _
      --max-affixes _
      --max-reductions _
      --max-expansions _
      --max-nesting _
      --max-file-size _
    parse [options] [words...]
      -i, --input _
      --sentence _
      -f, --format text|bracket|json|xml|svg|latex|dot|mrs|derivation
      --features top|all|none
      --show _
      --no-fold
      --max-parses _
      --no-unify
      --standalone
      --split
      -j, --jobs _
      --exact
      --segment
      --guess
      --no-guess
      --morphemes
      --root-gloss off|leftheaded|rightheaded|all
      --property-is-feature
      --skip-clashes
      --final-punctuation _
      GRAMMAR FLAGS
    why [options] [words...]
      -i, --input _
      --sentence _
      -f, --format text|json
      --bad
      --search-time _
      --exact
      --segment
      --guess
      --no-guess
      --root-gloss off|leftheaded|rightheaded|all
      --property-is-feature
      --skip-clashes
      --final-punctuation _
      GRAMMAR FLAGS
    chart [options] [words...]
      -i, --input _
      --sentence _
      -f, --format text|json|dot
      --features
      --failures
      --subsumed
      --trace
      --stats
      --state _
      --span _
      --category _
      --rule _
      --finished
      --no-unify
      --fast
      --exact
      --segment
      --guess
      --no-guess
      --root-gloss off|leftheaded|rightheaded|all
      --property-is-feature
      --skip-clashes
      --final-punctuation _
      GRAMMAR FLAGS
    word [options] <words...>
      -f, --format text|json
      --no-fold
      --forms
      --max-forms _
      --exact
      --segment
      --guess
      --no-guess
      --root-gloss off|leftheaded|rightheaded|all
      --property-is-feature
      --skip-clashes
      --final-punctuation _
      GRAMMAR FLAGS
    type [options] <names...>
      -f, --format text|json
      --show _
      --no-fold
      GRAMMAR FLAGS
    check [options] [suites...]
      -f, --format text|json|csv|junit
      --expect good|bad
      --baseline _
      --save-baseline _
      --coverage
      --lcov _
      --force
      --watch
      --split
      -j, --jobs _
      --exact
      --segment
      --guess
      --no-guess
      --root-gloss off|leftheaded|rightheaded|all
      --property-is-feature
      --skip-clashes
      --final-punctuation _
      GRAMMAR FLAGS
    report [options] [files...]
      -f, --format text|json|csv|junit
    lint [options]
      -f, --format text|json
      GRAMMAR FLAGS
    generate [options]
      --max-length _
      -n, --number _
      --seed _
      -f, --format text|json
      GRAMMAR FLAGS
    convert [options]
      --to patr|fcfg
      -o, --output _
      --force
      GRAMMAR FLAGS
    fs [options] <operation> <descriptions...>
      -f, --format text|json|svg|latex|dot
      --no-fold
      --steps
      --standalone
      GRAMMAR FLAGS
    repl [options]
      --features top|all|none
      --max-parses _
      -i, --input _
      --exact
      --segment
      --guess
      --no-guess
      --morphemes
      --root-gloss off|leftheaded|rightheaded|all
      --property-is-feature
      --skip-clashes
      --final-punctuation _
      GRAMMAR FLAGS
    explore [options] [words...]
      -o, --output _
      --force
      --suite _
      --no-suite
      -i, --input _
      --sentence _
      --exact
      --segment
      --guess
      --no-guess
      --morphemes
      --root-gloss off|leftheaded|rightheaded|all
      --property-is-feature
      --skip-clashes
      --final-punctuation _
      GRAMMAR FLAGS
    pcpatr [options]
      -q, --quiet
      -Q
      -g, --grammar _
      -G _
      -l, --lexicon _
      -L _
      -a, --analysis _
      -A _
      -t, --take _
      -T _"
  `);
});

describe("JSON", () => {
  const FILES = {
    "g.grm": GRAMMAR,
    "g.suite": "dogs bark\n*dogs barks\n?bark\n2: dogs bark\ncats\n",
    "tested.grm": "Rule S -> A\n  <A f> == [g: x]\nWord a: <cat> = A <f g> = y.",
    "slip.grm": "Rule S -> A\nRule S -> B\nWord a: <cat> = A.",
    "twice.grm": "Rule S -> A\nWord a: <cat> = A <f> = {x y}.",
    "glossed.grm": "Rule S -> A",
    "glossed.lex": "\\w a\n\\c A\n\\g one",
    "typed.grm": "Type verb is sign has [form: []].\nType sign.",
    "g.fcfg": "S[SEM=<\\x.run(x)>, T=(p, q), U={p}, cat=c, slash=s, +f] -> A/B\nA/B -> 'a'",
  };
  /** Each command line with its output and exit code. Arguments are parted by two spaces where one holds a space. */
  async function transcript(...lines) {
    let text = "";
    for (const line of lines) {
      const [flags, ...rest] = line.split("  ");
      const { stdout, status } = await run([...flags.split(" "), "--format", "json", ...rest], FILES);
      for (const record of stdout.trimEnd().split("\n")) JSON.parse(record);
      text += `$ ${line}\n${stdout}exit ${status}\n`;
    }
    return text;
  }

  test("parse", async () => {
    expect(
      await transcript(
        "parse -g g.grm  dogs bark",
        "parse -g g.grm  dogs barks",
        "parse -g g.grm  cats bark",
        "parse -g g.grm --max-states 2  dogs bark",
        "parse -g glossed.grm --features none  a",
        "parse -g g.fcfg  a",
        "parse -g g.fcfg --show SEM  a",
        "parse -g g.fcfg --show absent  a",
      ),
    ).toMatchInlineSnapshot(`
      "$ parse -g g.grm  dogs bark
      {"sentence":"dogs bark","tokens":["dogs","bark"],"status":"parsed","count":1,"unknown":[],"guessed":[],"parses":[{"tree":{"cat":"S","span":[0,2],"features":{"cat":"S"},"children":[{"cat":"N","span":[0,1],"features":{"cat":"N","lex":"dogs","num":"pl"},"children":[{"word":"dogs","span":[0,1]}]},{"cat":"V","span":[1,2],"features":{"cat":"V","lex":"bark","num":"pl"},"children":[{"word":"bark","span":[1,2]}]}]}}]}
      exit 0
      $ parse -g g.grm  dogs barks
      {"sentence":"dogs barks","tokens":["dogs","barks"],"status":"no-parse","count":0,"unknown":[],"guessed":[],"parses":[]}
      exit 1
      $ parse -g g.grm  cats bark
      {"sentence":"cats bark","tokens":["cats","bark"],"status":"unknown-words","count":0,"unknown":["cats"],"guessed":[],"parses":[]}
      exit 1
      $ parse -g g.grm --max-states 2  dogs bark
      {"sentence":"dogs bark","tokens":["dogs","bark"],"status":"limit","count":null,"unknown":[],"guessed":[],"limit":"the sentence goes past the limit of 2 chart states","parses":[]}
      exit 3
      $ parse -g glossed.grm --features none  a
      {"sentence":"a","tokens":["a"],"status":"parsed","count":1,"unknown":[],"guessed":[],"parses":[{"tree":{"cat":"S","span":[0,1],"children":[{"cat":"A","span":[0,1],"children":[{"word":"a","span":[0,1],"gloss":"one"}]}]}}]}
      exit 0
      $ parse -g g.fcfg  a
      {"sentence":"a","tokens":["a"],"status":"parsed","count":1,"unknown":[],"guessed":[],"parses":[{"tree":{"cat":"S","span":[0,1],"features":{"$cat":"S","SEM":{"$term":"\\\\x.run(x)"},"T":{"$tuple":["p","q"]},"U":{"$set":["p"]},"cat":"c","slash":"s","f":"+"},"children":[{"cat":"A","span":[0,1],"features":{"$cat":"A","$slash":{"$cat":"B"}},"children":[{"word":"a","span":[0,1]}]}]}}]}
      exit 0
      $ parse -g g.fcfg --show SEM  a
      {"sentence":"a","tokens":["a"],"status":"parsed","count":1,"unknown":[],"guessed":[],"parses":[{"value":{"$term":"\\\\x.run(x)"}}]}
      exit 0
      $ parse -g g.fcfg --show absent  a
      {"sentence":"a","tokens":["a"],"status":"parsed","count":1,"unknown":[],"guessed":[],"parses":[{"value":null}]}
      exit 0
      "
    `);
  });

  test("fs", async () => {
    expect(
      await transcript(
        "fs unify  [a: $1[n: sg] b: $1]",
        "fs unify  [a: ~dat b: {x y}]",
        "fs unify  {[a: x] [a: y]}  {[b: x] [b: y]}",
        "fs unify -g typed.grm  verb[form: fin]",
        "fs unify  <$id> = x",
        "fs unify  [a: [b: x]]  [a: [b: y]]",
        "fs generalize  [a: x b: y]  [a: x]",
        "fs subsumes  [a: x]  [a: x b: y]",
        "fs subsumes  [a: x]  []",
      ),
    ).toMatchInlineSnapshot(`
      "$ fs unify  [a: $1[n: sg] b: $1]
      {"a":{"$id":1,"n":"sg"},"b":{"$ref":1}}
      exit 0
      $ fs unify  [a: ~dat b: {x y}]
      {"a":{"$not":["dat"]},"b":{"$or":["x","y"]}}
      exit 0
      $ fs unify  {[a: x] [a: y]}  {[b: x] [b: y]}
      {"$and":[{"$or":[{"b":"x"},{"b":"y"}]},{"$or":[{"a":"x"},{"a":"y"}]}]}
      exit 0
      $ fs unify -g typed.grm  verb[form: fin]
      {"$type":"verb","form":"fin"}
      exit 0
      $ fs unify  <$id> = x
      {"$$id":"x"}
      exit 0
      $ fs unify  [a: [b: x]]  [a: [b: y]]
      {"$fail":{"path":["a","b"],"values":["x","y"]}}
      exit 1
      $ fs generalize  [a: x b: y]  [a: x]
      {"a":"x"}
      exit 0
      $ fs subsumes  [a: x]  [a: x b: y]
      true
      exit 0
      $ fs subsumes  [a: x]  []
      false
      exit 1
      "
    `);
  });

  test("check, lint and generate", async () => {
    expect(
      await transcript("check -g g.grm g.suite", "lint -g slip.grm", "generate -g g.grm --max-length 2"),
    ).toMatchInlineSnapshot(`
      "$ check -g g.grm g.suite
      {"file":"g.suite","line":1,"sentence":"dogs bark","expected":"good","status":"parsed","count":1,"pass":true}
      {"file":"g.suite","line":2,"sentence":"dogs barks","expected":"bad","status":"no-parse","count":0,"pass":true}
      {"file":"g.suite","line":3,"sentence":"bark","expected":"unsure","status":"no-parse","count":0,"pass":true}
      {"file":"g.suite","line":4,"sentence":"dogs bark","expected":2,"status":"parsed","count":1,"pass":false}
      {"file":"g.suite","line":5,"sentence":"cats","expected":"good","status":"unknown-words","count":0,"pass":false,"unknown":["cats"]}
      exit 1
      $ lint -g slip.grm
      {"file":"slip.grm","line":2,"column":11,"severity":"error","code":"undefined-category","message":"no rule or word has the category \\"B\\"","hint":"Add a rule or a word for it, or take it out."}
      exit 1
      $ generate -g g.grm --max-length 2
      {"sentence":"dogs bark"}
      exit 0
      "
    `);
  });

  test("chart", async () => {
    expect(
      await transcript(
        "chart -g glossed.grm  a",
        "chart -g g.grm --failures --trace  dogs barks",
        "chart -g glossed.grm --stats  a",
      ),
    ).toMatchInlineSnapshot(`
      "$ chart -g glossed.grm  a
      {"tokens":["a"],"status":"parsed","count":1,"columns":[{"states":[{"id":0,"rule":"γ -> S","dot":0,"span":[0,0],"by":"start","from":[],"features":{}},{"id":1,"rule":"S -> A","dot":0,"span":[0,0],"by":"predictor","from":[0],"features":{"S":{"cat":"S"}}}]},{"states":[{"id":2,"rule":"A -> 'a'","dot":1,"span":[0,1],"by":"scanner","from":[],"features":{"A":{"cat":"A","lex":"a","gloss":"one"}}},{"id":3,"rule":"S -> A","dot":1,"span":[0,1],"by":"completer","from":[1,2],"features":{"S":{"cat":"S"}}},{"id":4,"rule":"γ -> S","dot":1,"span":[0,1],"by":"completer","from":[0,3],"features":{}}]}],"stats":{"states":5,"unifications":2,"failures":0,"subsumed":0}}
      exit 0
      $ chart -g g.grm --failures --trace  dogs barks
      {"tokens":["dogs","barks"],"status":"no-parse","count":0,"columns":[{"states":[{"id":0,"rule":"γ -> S","dot":0,"span":[0,0],"by":"start","from":[],"features":{},"step":1},{"id":1,"rule":"S -> N V","dot":0,"span":[0,0],"by":"predictor","from":[0],"features":{"S":{"cat":"S"},"N":{"cat":"N","num":{"$id":1}},"V":{"cat":"V","num":{"$ref":1}}},"step":2}],"failed":[],"subsumed":[]},{"states":[{"id":2,"rule":"N -> 'dogs'","dot":1,"span":[0,1],"by":"scanner","from":[],"features":{"N":{"cat":"N","lex":"dogs","num":"pl"}},"step":3},{"id":3,"rule":"S -> N V","dot":1,"span":[0,1],"by":"completer","from":[1,2],"features":{"S":{"cat":"S"},"N":{"cat":"N","lex":"dogs","num":"pl"},"V":{"cat":"V","num":"pl"}},"step":4}],"failed":[],"subsumed":[]},{"states":[{"id":4,"rule":"V -> 'barks'","dot":1,"span":[1,2],"by":"scanner","from":[],"features":{"V":{"cat":"V","lex":"barks","num":"sg"}},"step":5}],"failed":[{"rule":"S -> N V","dot":2,"span":[0,2],"by":"completer","from":[3,4],"reason":{"kind":"clash","path":["V","num"],"values":["pl","sg"]},"step":6}],"subsumed":[]}],"stats":{"states":5,"unifications":2,"failures":1,"subsumed":0}}
      exit 1
      $ chart -g glossed.grm --stats  a
      {"tokens":["a"],"status":"parsed","count":1,"columns":[{"states":[{"id":0,"rule":"γ -> S","dot":0,"span":[0,0],"by":"start","from":[],"features":{}},{"id":1,"rule":"S -> A","dot":0,"span":[0,0],"by":"predictor","from":[0],"features":{"S":{"cat":"S"}}}]},{"states":[{"id":2,"rule":"A -> 'a'","dot":1,"span":[0,1],"by":"scanner","from":[],"features":{"A":{"cat":"A","lex":"a","gloss":"one"}}},{"id":3,"rule":"S -> A","dot":1,"span":[0,1],"by":"completer","from":[1,2],"features":{"S":{"cat":"S"}}},{"id":4,"rule":"γ -> S","dot":1,"span":[0,1],"by":"completer","from":[0,3],"features":{}}]}],"stats":{"states":5,"unifications":2,"failures":0,"subsumed":0,"rules":[{"rule":"γ -> S","states":2,"unifications":1,"failures":0,"subsumed":0},{"rule":"S -> A","file":"glossed.grm","line":1,"states":2,"unifications":1,"failures":0,"subsumed":0},{"rule":null,"states":1,"unifications":0,"failures":0,"subsumed":0}]}}
      exit 0
      "
    `);
  });

  test("why", async () => {
    expect(
      await transcript(
        "why -g g.grm --search-time 20  dogs barks",
        "why -g g.grm  cats bark",
        "why -g g.grm --search-time 20  dogs",
        "why -g g.grm --search-time 20  bark dogs",
        "why -g tested.grm --search-time 20  a",
        "why -g twice.grm --search-time 20  a",
      ),
    ).toMatchInlineSnapshot(`
      "$ why -g g.grm --search-time 20  dogs barks
      {"sentence":"dogs barks","tokens":["dogs","barks"],"status":"no-parse","count":0,"causes":[{"kind":"clash","span":[0,2],"message":"S -> N V  (g.grm:1) needs <N num> = <V num>","rule":{"file":"g.grm","line":1},"path":["V","num"],"values":[{"value":"pl","word":"dogs","span":[0,1],"file":"g.grm","line":3},{"value":"sg","word":"barks","span":[1,2],"file":"g.grm","line":5}],"details":["it would parse with \\"bark\\" for \\"barks\\""]}],"partings":[],"cutShort":false,"repairs":[{"kind":"replace","span":[1,2],"sentence":"dogs bark"}]}
      exit 1
      $ why -g g.grm  cats bark
      {"sentence":"cats bark","tokens":["cats","bark"],"status":"unknown-words","count":0,"causes":[{"kind":"unknown-word","span":[0,1],"message":"the lexicon has no entry for \\"cats\\""}],"partings":[],"cutShort":false,"repairs":[]}
      exit 1
      $ why -g g.grm --search-time 20  dogs
      {"sentence":"dogs","tokens":["dogs"],"status":"no-parse","count":0,"causes":[{"kind":"start","span":[0,1],"message":"the words form a whole N, but the start symbol is S","rule":{"file":"g.grm","line":1},"details":["--start N parses them as that"]}],"partings":[],"cutShort":false,"repairs":[{"kind":"insert","span":[1,1],"sentence":"dogs bark"}]}
      exit 1
      $ why -g g.grm --search-time 20  bark dogs
      {"sentence":"bark dogs","tokens":["bark","dogs"],"status":"no-parse","count":0,"causes":[{"kind":"no-rule","span":[0,2],"message":"\\"bark\\" and \\"dogs\\" are in the wrong order"},{"kind":"no-rule","span":[0,1],"message":"no rule can go on with \\"bark\\" (V) at the start; the parser expected S","details":["the next word could have been N","the fewest phrases that cover the words: [V bark] [N dogs]"],"alternative":true}],"partings":[],"cutShort":false,"repairs":[{"kind":"swap","span":[0,2],"sentence":"dogs bark"}]}
      exit 1
      $ why -g tested.grm --search-time 20  a
      {"sentence":"a","tokens":["a"],"status":"no-parse","count":0,"causes":[{"kind":"test","span":[0,1],"message":"S -> A  (tested.grm:2) needs <A f> == [g: x]","rule":{"file":"tested.grm","line":2},"path":["A","f"],"values":[{"value":"<A f g> = y","word":"a","span":[0,1],"file":"tested.grm","line":3}]}],"partings":[],"cutShort":false,"repairs":[]}
      exit 1
      $ why -g twice.grm --search-time 20  a
      {"sentence":"a","tokens":["a"],"status":"parsed","count":2,"causes":[],"partings":[{"span":[0,1],"cat":"A","options":[{"description":"the entry \\"a\\" (A)","file":"twice.grm","line":2,"difference":"<f> = y"},{"description":"the entry \\"a\\" (A)","file":"twice.grm","line":2,"difference":"<f> = x"}]}],"cutShort":false,"repairs":[]}
      exit 0
      "
    `);
  });
});
