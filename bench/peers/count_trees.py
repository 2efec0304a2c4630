"""Prints how many trees NLTK finds for each line. Arguments: a .fcfg or .cfg grammar, and a file of sentences."""
import sys

from nltk.grammar import CFG, FeatureGrammar
from nltk.parse import FeatureChartParser, LeftCornerChartParser

grammar_file, sentence_file = sys.argv[1:]
with open(grammar_file, encoding="latin-1") as file:
    text = file.read()
if grammar_file.endswith(".fcfg"):
    parser = FeatureChartParser(FeatureGrammar.fromstring(text))
else:
    parser = LeftCornerChartParser(CFG.fromstring(text))

with open(sentence_file, encoding="utf-8") as file:
    for line in file:
        words = line.split()
        try:
            parser.grammar().check_coverage(words)
        except ValueError:
            print(0)
        else:
            print(sum(1 for _ in parser.parse(words)))
