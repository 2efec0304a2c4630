# The PATR notation. A parser is started for each statement; scripts/compile-notation.js compiles this file.
# plain-statements.ts reads the usual statements without it, and test/notation/fuzz.test.ts checks that the two agree.
#
# A quoted terminal is the type of a token (token.ts). Comments, white space and the final full stop are gone by now,
# and the tokenizer has settled what depends on a token's place:
#
#   "Rule", "Let", ...  a keyword, in any case, with or without a backslash; "Word" stands for `Word cats:`
#   "bareRule"          the start of a textbook rule, which has no keyword
#   "field"             the start of a lexicon's \f field, and "description" that of an argument of `patr fs`
#   "constraints"       the end of a right side, with or without a colon
#   "end"               the end of the statement
#   "name"              almost anything without white space or ( ) { } [ ] < > = :
#   "atom"              a bare name in a template's braces that names no template
#   "path"              <head agr>
#   "equations"         a run of `<path> = <path>` and `<path> = atom`, already read (equation-runs.ts); in a rule, `<=` too
#   "label"             `num:`, and "emptyLabel" when no value follows
#   "unlabelled"        stands before a value whose feature has no colon, as in [AGR [NUM sg]] (printed-matrices.ts)
#   "type"              a name with a `[` right after it
#   "tag"               $1, and "tagOn" when its value follows
#   "default"           !sg
#   "variable"          ^1 to ^9, in a test
#   "quoted"            'and' or "and"
#   "ruleName"          {any words}
#   "arrow"             ->, --> or a typographic arrow
#
# Lists are left-recursive chains, unrolled only when their closing token arrives: that keeps the work linear.

@lexer tokens

statement ->
    "Rule" ruleName "name" ruleArrow rightSide "constraints" ruleItems "end"  {% build.rule %}
  | "bareRule" ruleName "name" "arrow" rightSide "constraints" ruleItems "end"  {% build.rule %}
  | "Let" "name" "be" items "end"                   {% build.template %}
  | "Define" "name" "as" assignments "end"          {% build.lexicalRule %}
  | "Constraint" "name" "is" test "end"             {% build.namedTest %}
  | "Parameter" names "is" settings "end"           {% build.parameter %}
  | "Type" "name" parents typeBody "end"            {% build.type %}
  | "Lexicon" "end"                                 {% build.section %}
  | "Lexicon" names "end"                           {% build.section %}
  | "Word" items "end"                              {% build.body %}
  | "field" items "end"                             {% build.body %}
  | "description" items "end"                       {% build.body %}

# Rules

ruleName -> null {% build.nothing %} | "ruleName" {% build.first %}
ruleArrow -> "arrow" {% build.first %} | "=" {% build.first %}

rightSide -> parts {% build.single %} | rightSide "/" parts {% build.appendAfterMark %}
parts -> null {% build.nothing %} | parts part {% build.append %}
part ->
    "name"                                          {% build.symbolPart %}
  | "quoted"                                        {% build.wordPart %}
  | "(" rightSide ")"                               {% build.group %}
  | "{" rightSide "}"                               {% build.group %}

ruleItems -> null {% build.nothing %} | ruleItems ruleItem {% build.append %}
ruleItem ->
    "equations"                                     {% build.run %}
  | "path" "=" value                                {% build.equation %}
  | "{" ruleChoices "}"                             {% build.choice %}
  | "path" "<=" "path"                              {% build.priorityUnion %}
  | "path" "<=" "name"                              {% build.priorityUnion %}
  | "path" "<=" "default"                           {% build.priorityUnion %}
  | "path" "==" test                                {% build.logicalTest %}
  | "path" "=" "generalize" "(" paths ")"           {% build.generalization %}

ruleChoices -> ruleChoice {% build.single %} | ruleChoices "/" ruleChoice {% build.appendAfterMark %}
ruleChoice -> null {% build.nothing %} | ruleChoice ruleConstraint {% build.append %}
ruleConstraint ->
    "equations"                                     {% build.run %}
  | "path" "=" value                                {% build.equation %}
  | "{" ruleChoices "}"                             {% build.choice %}

paths -> "path" {% build.single %} | paths "path" {% build.append %}

# The body of a template, a type or an entry

items -> null {% build.nothing %} | items item {% build.append %}
item ->
    "equations"                                     {% build.run %}
  | "path" "=" value                                {% build.equation %}
  | standalone                                      {% build.rootEquation %}
  | "{" itemChoices "}"                             {% build.choiceOrAlternatives %}

itemChoices -> items {% build.single %} | itemChoices "/" items {% build.appendAfterMark %}

standalone ->
    "name"                                          {% build.templateUse %}
  | "atom"                                          {% build.atom %}
  | "default"                                       {% build.defaultValue %}
  | "tag"                                           {% build.tag %}
  | "tagOn" value                                   {% build.tag %}
  | "~" standalone                                  {% build.negation %}
  | "~" alternatives                                {% build.negation %}
  | matrix                                          {% build.first %}

# Values

value ->
    "name"                                          {% build.atom %}
  | "atom"                                          {% build.atom %}
  | "default"                                       {% build.defaultValue %}
  | "variable"                                      {% build.variable %}
  | "path"                                          {% build.path %}
  | "tag"                                           {% build.tag %}
  | "tagOn" value                                   {% build.tag %}
  | "~" value                                       {% build.negation %}
  | alternatives                                    {% build.first %}
  | matrix                                          {% build.first %}

alternatives -> "{" values "}" {% build.alternatives %}
values -> value {% build.single %} | values value {% build.append %} | values "/" value {% build.appendAfterMark %}

# `[sg]` alone is a use of that template.
matrix ->
    "[" features "]"                                {% build.matrix %}
  | "type" "[" features "]"                         {% build.typedMatrix %}
features -> null {% build.nothing %} | features feature {% build.append %}
feature ->
    "label" value                                   {% build.feature %}
  | "emptyLabel"                                    {% build.feature %}
  | "name"                                          {% build.templateUse %}
  | "unlabelled" value                              {% build.unlabelled %}
  | alternatives                                    {% build.first %}

# Logical tests, loosest operator first. PC-PATR wants parentheses round every pair, so it never disagrees.

test -> conditional {% build.first %} | test "<->" conditional {% build.connective %}
conditional -> disjunction {% build.first %} | disjunction "arrow" conditional {% build.connective %}
disjunction -> conjunction {% build.first %} | disjunction "/" conjunction {% build.connective %}
conjunction -> factor {% build.first %} | conjunction "&" factor {% build.connective %}
factor ->
    matrix                                          {% build.subsumes %}
  | "name"                                          {% build.testName %}
  | "~" factor                                      {% build.negatedTest %}
  | "(" test ")"                                    {% build.second %}

# Lexical rules, parameters and types

assignments -> null {% build.nothing %} | assignments assignment {% build.append %}
assignment ->
    "equations"                                     {% build.run %}
  | "path" "=" value                                {% build.equation %}
  | "path" "=>" value                               {% build.overwrite %}

names -> "name" {% build.single %} | names "name" {% build.append %}
settings -> null {% build.nothing %} | settings "name" {% build.append %} | settings "path" {% build.append %}

parents -> null {% build.nothing %} | "is" names {% build.second %}
typeBody -> null {% build.nothing %} | "has" items {% build.second %}
