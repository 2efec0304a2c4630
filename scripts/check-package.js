// Installs the package outside the checkout, from `npm pack` and from a git URL, and uses it as a user would.
import { deepEqual, equal, match } from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), "patr-package-"));
const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });
const npm = (cwd, ...args) => run(cwd, process.execPath, process.env.npm_execpath, "--loglevel=error", ...args);

const PROGRAM = readFileSync(join(root, "test/package/every-export.ts"), "utf8");

/** The program must import all that a module declares. The compiler then refuses an import that is not used. */
function checkImports(specifier, declarations) {
  const text = readFileSync(declarations, "utf8");
  const namesIn = (list) => list.split(",").flatMap((item) => item.match(/\w+(?=\s*$)/) ?? []);
  const exported = [...text.matchAll(/^export (?:(?:type )?\{([^}]*)\}|(?:declare )?\w+ (\w+)|.*)/gm)].flatMap(
    ([statement, list, name]) => (list === undefined ? (name ?? statement) : namesIn(list)),
  );
  const [, imported] = new RegExp(`^import \\{([^}]*)\\} from "${specifier}";`, "m").exec(PROGRAM);
  deepEqual(namesIn(imported).sort(), exported.sort());
}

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
    const installed = join(folder, "node_modules", "patr-earley");
    for (const [path, { types }] of Object.entries(JSON.parse(readFileSync(join(installed, "package.json"))).exports))
      checkImports(`patr-earley${path.slice(1)}`, join(installed, types));
    writeFileSync(join(folder, "use.ts"), PROGRAM);
    run(
      folder,
      process.execPath,
      join(root, "node_modules/typescript/bin/tsc"),
      "--strict",
      "--noUnusedLocals",
      "--module",
      "nodenext",
      "use.ts",
    );
    equal(run(folder, process.execPath, "use.js"), "every export works\n");
    console.log(`Installed from ${name}: the command and the typed library work.`);
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
