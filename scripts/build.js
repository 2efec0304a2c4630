// Builds dist/: the command line, the library, the bundled grammars and the explorer.
// With a folder as argument, builds there and leaves out the code caches and the library's types.
import { execFileSync } from "node:child_process";
import { rmSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { buildCli, buildCodeCaches } from "./build-cli.js";
import { buildExplorer } from "./build-explorer.js";
import { buildGrammars } from "./build-grammars.js";
import { compileNotation } from "./compile-notation.js";

const root = fileURLToPath(new URL("..", import.meta.url));
const outdir = process.argv[2] ?? join(root, "dist");

compileNotation();
rmSync(outdir, { recursive: true, force: true });
await buildCli(root, outdir);
await build({
  absWorkingDir: root,
  entryPoints: ["src/api/index.ts"],
  outdir,
  bundle: true,
  platform: "neutral",
  format: "esm",
  target: "node20",
  packages: "external",
  logLevel: "warning",
});
buildGrammars(root, outdir);
await buildExplorer(root, outdir);
if (!process.argv[2]) {
  await buildCodeCaches(root, outdir);
  const typescript = dirname(createRequire(import.meta.url).resolve("typescript/package.json"));
  execFileSync(process.execPath, [join(typescript, "bin", "tsc")], { cwd: root, stdio: "inherit" });
}
