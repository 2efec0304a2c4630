import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";

const LAYERS = ["features", "notation", "grammar", "earley", "diagnose", "suite", "render", "explorer", "cli", "index"];
const SOURCE = fileURLToPath(new URL("../src/", import.meta.url));

const layerOf = (file) => LAYERS.indexOf(file.split(/[/.]/)[0]);
const files = readdirSync(SOURCE, { recursive: true })
  .map((file) => String(file).replaceAll("\\", "/"))
  .filter((file) => file.endsWith(".ts"));
const imports = files.flatMap((file) =>
  [...readFileSync(SOURCE + file, "utf8").matchAll(/(?:\bfrom |^import |\bimport\()"([^"]+)"/gm)].map(([, name]) => ({
    file,
    target: name.startsWith(".") ? posix.join(posix.dirname(file), name) : name,
    isOwn: name.startsWith("."),
  })),
);

test("every file is in a layer", () => {
  expect(files.filter((file) => layerOf(file) < 0)).toEqual([]);
  expect(imports.length).toBeGreaterThan(files.length);
});

test("a layer imports only from itself and those before it", () => {
  expect(imports.filter(({ file, target, isOwn }) => isOwn && layerOf(target) > layerOf(file))).toEqual([]);
});

test("only cli/ touches Node, and the library does not touch cli/", () => {
  const outside = imports.filter(({ file }) => !file.startsWith("cli/"));
  expect(outside.filter(({ target }) => target.startsWith("node:") || target.startsWith("cli/"))).toEqual([]);
  const usesGlobals = (file) => /\b(process\.(?:env|argv|std|exit)|Buffer\.)/.test(readFileSync(SOURCE + file, "utf8"));
  expect(files.filter((file) => !file.startsWith("cli/") && usesGlobals(file))).toEqual([]);
});
