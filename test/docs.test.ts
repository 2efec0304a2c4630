// Runs the manual. In each page, a fenced block whose info string ends in `file=NAME` is written to that file (or, with
// `append=NAME`, added to it), and each `$ patr ...` or `$ node ...` line of a `console` block must print what follows it.
import { execFile } from "node:child_process";
import { appendFileSync, existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { BIN, folderWith } from "./support/command.js";

const ROOT = fileURLToPath(new URL("..", import.meta.url));
const PAGES = [
  "README.md",
  "CONTRIBUTING.md",
  ...readdirSync(join(ROOT, "docs")).flatMap((file) => (file.endsWith(".md") ? `docs/${file}` : [])),
];
const textOf = (page) => readFileSync(join(ROOT, page), "utf8");

/** Both output streams, in the order in which a terminal would show them. */
function shell(command, cwd) {
  const script = `patr() { "${process.execPath}" "${BIN}" "$@"; }; node() { "${process.execPath}" "$@"; }; { ${command}\n} 2>&1`;
  return new Promise((resolve) => execFile("sh", ["-c", script], { cwd }, (_, output) => resolve(output)).stdin.end());
}

test.skipIf(process.platform === "win32").each(PAGES.filter((page) => textOf(page).includes("```console")))(
  "the examples in %s",
  async (page) => {
    const folder = folderWith();
    mkdirSync(join(folder, "node_modules"));
    symlinkSync(ROOT, join(folder, "node_modules", "patr-earley"));
    expect.hasAssertions();
    for (const [, info, body] of textOf(page).matchAll(/^```(.*)\n([\s\S]*?)^```$/gm)) {
      const [, mode, name] = /(file|append)=(\S+)$/.exec(info) ?? [];
      if (name) (mode === "file" ? writeFileSync : appendFileSync)(join(folder, name), body);
      if (info !== "console") continue;
      for (const example of body.split(/^\$ /m).slice(1)) {
        const [command, ...output] = example.split("\n");
        expect(`$ ${command}\n${await shell(command, folder)}`.trimEnd()).toBe(
          [`$ ${command}`, ...output].join("\n").trimEnd(),
        );
      }
    }
  },
  60_000,
);

test("the manual's links lead somewhere, and the README lists every page", () => {
  const links = PAGES.flatMap((page) =>
    [...textOf(page).matchAll(/\]\((?!https?:)([^)#\s]+)[^)]*\)/g)].map(([, target]) => join(dirname(page), target)),
  );
  expect(links.filter((link) => !existsSync(join(ROOT, link)))).toEqual([]);
  expect(PAGES.slice(1).filter((page) => !textOf("README.md").includes(`(${page})`))).toEqual([]);
});

const PATH = String.raw`(?:src|test|docs|bench|scripts|bin|grammars|lexicons|\.ci)/[\w./-]*|[\w./-]+\.(?:ts|ne)`;
const proseOf = (page) => textOf(page).replace(/^```[\s\S]*?^```$/gm, "");

test("the paths that the docs name exist, written from the root", () => {
  const paths = PAGES.flatMap((page) =>
    [...proseOf(page).matchAll(new RegExp(`\`(${PATH})\``, "g"))].map(([, path]) => ({ page, path })),
  );
  expect(paths).toContainEqual({ page: "docs/how-it-works.md", path: "src/earley/" });
  expect(paths.filter(({ path }) => !existsSync(join(ROOT, path)))).toEqual([]);
});

test("where the docs say `name` in `file.ts`, the file has that name", () => {
  const claims = PAGES.flatMap((page) => [...proseOf(page).matchAll(/`(\w+)`\s+in\s+`([\w./-]+\.ts)`/g)]);
  expect(claims).not.toEqual([]);
  const stale = claims.filter(([, name, path]) => !new RegExp(`\\b${name}\\b`).test(textOf(path)));
  expect(stale.map(([claim]) => claim)).toEqual([]);
});
