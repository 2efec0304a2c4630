// Builds dist/: the command line and the library. With a folder as argument, builds there and leaves out the types.
import { execFileSync } from "node:child_process";
import { rmSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { buildExplorer } from "./build-explorer.js";
import { compileNotation } from "./compile-notation.js";

const root = fileURLToPath(new URL("..", import.meta.url));
const outdir = process.argv[2] ?? join(root, "dist");
const common = {
  absWorkingDir: root,
  bundle: true,
  format: "esm",
  target: "node20",
  packages: "external",
  logLevel: "warning",
};

compileNotation();
rmSync(outdir, { recursive: true, force: true });
await build({
  ...common,
  platform: "node",
  splitting: true,
  entryPoints: ["src/cli/main.ts", "src/cli/worker.ts"],
  outdir: join(outdir, "cli"),
});
await build({ ...common, platform: "neutral", entryPoints: ["src/index.ts"], outdir });
await buildExplorer(root, outdir);
if (!process.argv[2]) {
  const typescript = dirname(createRequire(import.meta.url).resolve("typescript/package.json"));
  execFileSync(process.execPath, [join(typescript, "bin", "tsc")], { cwd: root, stdio: "inherit" });
}
