// A bundle turns each top-level `const` into a variable, which V8 must load and check at every use, even in optimised
// code. esbuild writes a number in place of its name only if the constant's module has no imports. So this plugin gives
// each whole-number constant a module of its own, and keeps every line where it was for the source map.
import { readFile } from "node:fs/promises";

const CONSTANT = /^(export )?const ([A-Z][A-Z_\d]*)(?:: [\w ]+)? = ([-+*|<() A-Z_\d]+);$/gm;
const NAME = /\b[A-Z][A-Z_\d]*/g;

/** Only constants that are worked out from numbers and from earlier constants of the same file are moved. */
function withImportedConstants(source) {
  const values = new Map();
  return source.replace(CONSTANT, (line, exported, name, expression) => {
    const arithmetic = expression.replace(NAME, (other) => (values.has(other) ? `(${values.get(other)})` : other));
    if (/[A-Z]/.test(arithmetic)) return line;
    const value = new Function(`return ${arithmetic}`)();
    values.set(name, value);
    return `import { value as ${name} } from "constant:${value}";${exported ? ` export { ${name} };` : ""}`;
  });
}

export const inlineConstants = {
  name: "inline-constants",
  setup(bundler) {
    bundler.onLoad({ filter: /\.ts$/, namespace: "file" }, async ({ path }) => ({
      contents: withImportedConstants(await readFile(path, "utf8")),
      loader: "ts",
    }));
    bundler.onResolve({ filter: /^constant:/ }, ({ path }) => ({
      path: path.slice("constant:".length),
      namespace: "constant",
    }));
    bundler.onLoad({ filter: /./, namespace: "constant" }, ({ path }) => ({
      contents: `export const value = ${path};`,
    }));
  },
};
