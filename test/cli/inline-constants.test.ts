import { join } from "node:path";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { inlineConstants } from "../../scripts/inline-constants.js";
import { folderWith } from "../support/command.js";

const FILES = {
  "sizes.ts": `import { SEED } from "./seed.js";
export const NONE: number = -1;
const BITS = 1 << 4;
export const ROW = 2 * BITS - NONE;
export const MIXED = SEED + 1;
export const LARGE = 96 * 2 ** 30;
export const hidden = (BITS: number): number => BITS;
`,
  "seed.ts": "export const SEED = 1_000;\n",
  "main.ts": `import { hidden, LARGE, MIXED, NONE, ROW } from "./sizes.js";
export const values = (ROW_2: number) => [NONE, ROW * ROW_2, MIXED, LARGE, hidden(7), { ROW }];
`,
};

async function bundled(plugins) {
  const entryPoints = [join(folderWith(FILES), "main.ts")];
  const options = { entryPoints, plugins, bundle: true, minify: true, write: false, globalName: "main" };
  const { text } = (await build(options)).outputFiles[0];
  return { text, values: new Function(`${text}; return main.values(2);`)() };
}

test("the build writes numbers in place of constants, and changes no value", async () => {
  const [inlined, plain] = [await bundled([inlineConstants]), await bundled([])];
  expect(inlined.values).toEqual([-1, 66, 1001, 96 * 2 ** 30, 7, { ROW: 33 }]);
  expect(plain.values).toEqual(inlined.values);
  expect(inlined.text).toContain("[-1,33*");
  expect(plain.text).not.toContain("[-1,33*");
});
