import { readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";

/** The notices of this package and of every package that went into a bundle. Packages with one text share it. */
export function licences(root, inputs) {
  const packages = inputs.flatMap((input) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input) ?? []);
  const owners = new Map();
  for (const folder of [".", ...new Set(packages.sort())].map((path) => resolve(root, path))) {
    const { name, version } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
    if (!file) throw new Error(`${name} is bundled, but has no licence file.`);
    const text = readFileSync(join(folder, file), "utf8").trim();
    owners.set(text, [...(owners.get(text) ?? []), `${name} ${version}`]);
  }
  return [...owners].map(([text, names]) => `== ${names.join(", ")} ==\n\n${text}`).join("\n\n");
}
