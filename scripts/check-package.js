// Installs the package outside the checkout, from `npm pack` and from a git URL, and uses it as a user would.
import { equal, match } from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), "patr-package-"));
const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });
const npm = (cwd, ...args) => run(cwd, process.execPath, process.env.npm_execpath, "--loglevel=error", ...args);

const USE_LIBRARY = `
import { loadGrammar } from "patr-earley";
const count: bigint | null = loadGrammar("S -> 'a' S | 'a'").parse("a a").count;
console.log(String(count));
`;

try {
  npm(root, "pack", "--pack-destination", scratch);
  const sources = { tarball: join(scratch, readdirSync(scratch)[0]), git: `git+${pathToFileURL(root)}` };
  for (const [name, source] of Object.entries(sources)) {
    const folder = join(scratch, name);
    mkdirSync(folder);
    writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
    npm(folder, "install", source);
    match(npm(folder, "exec", "--", "patr", "parse", "this flight serves breakfast"), /: 1 parse\n/);
    npm(folder, "exec", "--", "patr", "explore", "-g", "agreement", "-o", "page.html");
    writeFileSync(join(folder, "use.ts"), USE_LIBRARY);
    run(
      folder,
      process.execPath,
      join(root, "node_modules/typescript/bin/tsc"),
      "--strict",
      "--module",
      "nodenext",
      "use.ts",
    );
    equal(run(folder, process.execPath, "use.js"), "1\n");
    console.log(`Installed from ${name}: the command and the typed library work.`);
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
