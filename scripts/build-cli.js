// Builds the command line. A one-sentence run is mostly start-up, and most of that would be Node finding and linking
// modules. So each entry point is one CommonJS file with its small dependencies inside; the library stays an ES module.
import { execFile } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { promisify } from "node:util";
import { build } from "esbuild";
import { inlineConstants } from "./inline-constants.js";
import { licences } from "./licences.js";

/** Only some runs need these, and each is loaded from its own package when one does. */
const ON_DEMAND = ["cli-progress", "piscina"];

/** Commander can start subcommands as programs. This one has none, and loading the means costs milliseconds. */
const lazyChildProcess = {
  name: "lazy-child-process",
  setup(bundler) {
    bundler.onResolve({ filter: /^node:child_process$/ }, ({ path, importer }) =>
      importer.includes("commander") ? { path, namespace: "lazy" } : undefined,
    );
    bundler.onLoad({ filter: /./, namespace: "lazy" }, () => ({
      contents: 'exports.spawn = (...args) => require("child_process").spawn(...args);',
    }));
  },
};

/**
 * One character beyond ASCII makes Node decode the whole file and hold it at two bytes a character. esbuild escapes all
 * but those in regular expressions and in the `String.raw` sources of them, where the escape means the same.
 */
const asAscii = (text) =>
  text.replace(/[\u0080-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);

const COMMAND_BUNDLES = ["main", "main-parse", "main-pcpatr"];

export async function buildCli(root, outdir) {
  const { metafile, outputFiles } = await build({
    absWorkingDir: root,
    entryPoints: [
      { in: "src/cli/batch/worker.ts", out: "worker" },
      ...COMMAND_BUNDLES.map((name) => `src/cli/${name}.ts`),
    ],
    outdir: join(outdir, "cli"),
    outExtension: { ".js": ".cjs" },
    bundle: true,
    platform: "node",
    format: "cjs",
    target: "node20",
    external: ON_DEMAND,
    // Code from a cache cannot use `import()`.
    supported: { "dynamic-import": false },
    plugins: [lazyChildProcess, inlineConstants],
    banner: { js: '"use strict";' },
    define: { "import.meta.filename": "__filename" },
    minify: true,
    sourcemap: true,
    sourcesContent: false,
    write: false,
    lineLimit: 500,
    legalComments: "none",
    metafile: true,
    logLevel: "warning",
  });
  mkdirSync(join(outdir, "cli"), { recursive: true });
  for (const { path, text } of outputFiles) writeFileSync(path, asAscii(text));
  const bundled = Object.keys(metafile.inputs).filter((input) => !/^(?:lazy|constant):/.test(input));
  writeFileSync(join(outdir, "cli", "LICENSES.txt"), `${licences(root, bundled)}\n`);
}

/** A cache is made without the user's `NODE_OPTIONS`, since most runs will have none. */
export async function buildCodeCaches(root, outdir) {
  const script = join(root, "scripts/build-code-cache.js");
  const env = { ...process.env, NODE_OPTIONS: "" };
  const save = (name) =>
    promisify(execFile)(process.execPath, [script, resolve(outdir, "cli", `${name}.cjs`)], { env, timeout: 120_000 });
  await Promise.all(COMMAND_BUNDLES.map(save));
}
