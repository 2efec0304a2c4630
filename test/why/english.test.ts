/** Learners' mistakes, in a lexicon large enough that some other word would always fit as well. */
import { expect, test } from "vitest";
import { explain } from "../../src/api/why.js";
import { loadFiles } from "../../src/cli/io/grammar-files.js";

const { grammar } = loadFiles({ grammar: ["grammars/english.grm"] });

test.each([
  ["she is teacher", 'a Det such as "a" is missing before "teacher"', "she is a teacher"],
  ["he bought car", 'a Det such as "a" is missing before "car"', "he bought a car"],
  ["I want go home", '"to" is missing before "go"', "I want to go home"],
  ["the dog chased the the cat", 'one "the" too many', "the dog chased the cat"],
  ["the dogs barks", "needs <NP head agr num> = <VP head agr num>", "the dogs bark"],
  ["I have saw it", "needs <V subcat first head form> = <X head form>", "I have seen it"],
])("%s", (sentence, cause, mended) => {
  const { causes, repairs } = explain(grammar, sentence);
  expect(causes[0].message).toContain(cause);
  expect(repairs[0].sentence).toBe(mended);
});
