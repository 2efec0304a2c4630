import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { stronglyConnected } from "../src/support/graph.js";

const ENGINE = ["features", "notation", "grammar", "words", "earley", "generate", "diagnose", "suite", "convert"];
const LAYERS = [
  "support",
  "features",
  "messages",
  "notation",
  "grammar",
  "words",
  "earley",
  "generate",
  "diagnose",
  "suite",
  "render",
  "convert",
  "api",
  "explorer",
  "cli",
];
const SOURCE = fileURLToPath(new URL("../src/", import.meta.url));

const folderOf = (file) => file.split("/")[0];
const layerOf = (file) => LAYERS.indexOf(folderOf(file));
const files = readdirSync(SOURCE, { recursive: true })
  .map((file) => String(file).replaceAll("\\", "/"))
  .filter((file) => file.endsWith(".ts"));
const imports = files.flatMap((file) =>
  [...readFileSync(SOURCE + file, "utf8").matchAll(/(?:\bfrom |^import |\bimport\()"([^"]+)"/gm)].map(([, name]) => ({
    file,
    target: name.startsWith(".") ? posix.join(posix.dirname(file), name).replace(/\.js$/, ".ts") : name,
    isOwn: name.startsWith("."),
  })),
);
const ownImports = imports.filter(({ isOwn }) => isOwn);
const listed = (some) => some.map(({ file, target }) => `${file} imports ${target}`);

test("every file is in a layer", () => {
  expect(files.filter((file) => layerOf(file) < 0)).toEqual([]);
  expect(imports.length).toBeGreaterThan(files.length);
});

test("a layer imports only from itself and those before it", () => {
  expect(listed(ownImports.filter(({ file, target }) => layerOf(target) > layerOf(file)))).toEqual([]);
});

test("no files import each other in a circle, even for types", () => {
  const targetsOf = (from) => ownImports.filter(({ file }) => file === from).map(({ target }) => target);
  const circles = stronglyConnected(files, targetsOf).filter((component) => component.length > 1);
  expect(circles.map((circle) => circle.join(" "))).toEqual([]);
});

test("the commands and the explorer reach the engine only through api/", () => {
  const callers = ownImports.filter(({ file }) => ["cli", "explorer"].includes(folderOf(file)));
  expect(listed(callers.filter(({ target }) => ENGINE.includes(folderOf(target))))).toEqual([]);
});

test("only cli/ touches Node", () => {
  const outside = imports.filter(({ file }) => folderOf(file) !== "cli");
  expect(listed(outside.filter(({ target }) => target.startsWith("node:")))).toEqual([]);
  const usesGlobals = (file) => /\b(process\.(?:env|argv|std|exit)|Buffer\.)/.test(readFileSync(SOURCE + file, "utf8"));
  expect(files.filter((file) => folderOf(file) !== "cli" && usesGlobals(file))).toEqual([]);
});
