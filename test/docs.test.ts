// Runs the manual. In each page, a fenced block whose info string ends in `file=NAME` is written to that file (or, with
// `append=NAME`, added to it), and each `$ patr ...` or `$ node ...` line of a `console` block must print what follows it.
// It must exit with 0, unless the block opens with `console exit=1`, or with a code for each command: `console exit=0,1`.
// `npx vitest run test/docs.test.ts --update` writes the present outputs and codes into the pages.
import { spawnSync } from "node:child_process";
import { appendFileSync, existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { BIN, folderWith } from "./support/command.js";
import { runPrinting } from "./support/in-process.js";

const ROOT = fileURLToPath(new URL("..", import.meta.url));
const PAGES = [
  "README.md",
  "CONTRIBUTING.md",
  ...readdirSync(join(ROOT, "docs")).flatMap((file) => (file.endsWith(".md") ? `docs/${file}` : [])),
];
const textOf = (page) => readFileSync(join(ROOT, page), "utf8");
const proseOf = (page) => textOf(page).replace(/^```[\s\S]*?^```$/gm, "");

const ARGUMENT = /'([^']*)'|"([^"$`\\]*)"|[^\s'"|<>&;$`\\*?#~(){}[\]]+/g;

/** The output is both streams, in the order in which a terminal would show them. */
function inShell(command) {
  const script = `patr() { "${process.execPath}" "${BIN}" "$@"; }; node() { "${process.execPath}" "$@"; }; { ${command}\n} 2>&1`;
  const { status, stdout } = spawnSync("sh", ["-c", script], { input: "", encoding: "utf8" });
  return { status, output: stdout };
}

/**
 * Starting a process would be most of an example's cost, so a plain command on a page's own small grammar runs in this
 * one. A bundled grammar is parsed faster by the built program, and `repl` and `pcpatr` read standard input.
 */
async function runExample(command) {
  const [program, ...args] = [...command.matchAll(ARGUMENT)].map((found) => found[1] ?? found[2] ?? found[0]);
  const isPlain = program === "patr" && command.replace(ARGUMENT, "").trim() === "" && !/^(repl|pcpatr)$/.test(args[0]);
  const isSmall = args[0] === "fs" || (args.includes("-g") && !args.includes("english"));
  if (!isPlain || !isSmall) return inShell(command);
  let output = "";
  const status = await runPrinting(args, (text) => {
    output += text;
  });
  return { status, output };
}

/** A `console` block as it should stand. Blank lines at the end of an output are the page's own. */
async function played(body) {
  const codes = [];
  let text = "";
  for (const example of body.split(/^\$ /m).slice(1)) {
    const [command] = example.split("\n", 1);
    const { status, output } = await runExample(command);
    codes.push(status);
    text += `$ ${command}\n${output}`.trimEnd() + example.slice(example.trimEnd().length);
  }
  expect(codes, "a console block has a command").not.toEqual([]);
  const exit = codes.every((code) => code === codes[0]) ? codes[0] : codes.join();
  return `\`\`\`console${exit === 0 ? "" : ` exit=${exit}`}\n${text}\`\`\``;
}

test.skipIf(process.platform === "win32").each(PAGES.filter((page) => /^```console/m.test(textOf(page))))(
  "the examples in %s",
  async (page) => {
    const before = process.cwd();
    process.chdir(folderWith());
    let actual = "";
    try {
      mkdirSync("node_modules");
      symlinkSync(ROOT, join("node_modules", "patr-earley"));
      for (const piece of textOf(page).split(/^(```.*\n[\s\S]*?^```)$/m)) {
        const [, info = "", body] = /^```(.*)\n([\s\S]*)```$/.exec(piece) ?? [];
        const [, mode, name] = /(file|append)=(\S+)$/.exec(info) ?? [];
        if (name) (mode === "file" ? writeFileSync : appendFileSync)(name, body);
        actual += info.startsWith("console") ? await played(body) : piece;
      }
    } finally {
      process.chdir(before);
    }
    await expect(actual).toMatchFileSnapshot(join(ROOT, page));
  },
  60_000,
);

/** The names by which a link can point to the page's headings. */
const anchorsOf = (page) =>
  [...proseOf(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .replace(/\]\(.*?\)/g, "")
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );

test("the manual's links to sections name a heading", () => {
  const links = PAGES.flatMap((page) =>
    [...textOf(page).matchAll(/\]\((?!https?:)([^)#\s]*)#([^)]+)\)/g)].map(([, target, anchor]) => ({
      page,
      target: target ? join(dirname(page), target) : page,
      anchor,
    })),
  );
  expect(links).not.toEqual([]);
  expect(links.filter(({ target, anchor }) => !anchorsOf(target).includes(anchor))).toEqual([]);
});

test("the manual's links lead somewhere, and the README lists every page", () => {
  const links = PAGES.flatMap((page) =>
    [...textOf(page).matchAll(/\]\((?!https?:)([^)#\s]+)[^)]*\)/g)].map(([, target]) => join(dirname(page), target)),
  );
  expect(links.filter((link) => !existsSync(join(ROOT, link)))).toEqual([]);
  expect(PAGES.slice(1).filter((page) => !textOf("README.md").includes(`(${page})`))).toEqual([]);
});

const PATH = String.raw`(?:src|test|docs|bench|scripts|bin|grammars|lexicons|\.ci)/[\w./-]*|[\w./-]+\.(?:ts|ne)`;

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
