// Builds `patr-earley/grammars`: the bundled grammars as a module, so that a program needs no file system to use them.
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";

const TYPES = `type File = { readonly name: string; readonly content: string };
type Bundled = { readonly grammar: File; readonly lexicon: readonly File[]; readonly suite: File };
`;

export function buildGrammars(root, outdir) {
  const file = (path) => ({ name: basename(path), content: readFileSync(join(root, path), "utf8") });
  const names = readdirSync(join(root, "grammars")).flatMap((name) => /^.*(?=\.grm$)/.exec(name) ?? []);
  const values = names.map((name) => {
    const lexicon = [`lexicons/${name}.lex`].filter((path) => existsSync(join(root, path))).map(file);
    const bundled = { grammar: file(`grammars/${name}.grm`), lexicon, suite: file(`grammars/${name}.suite`) };
    return `export const ${name} = ${JSON.stringify(bundled)};\n`;
  });
  writeFileSync(join(outdir, "grammars.js"), values.join(""));
  const declarations = names.map((name) => `export declare const ${name}: Bundled;\n`);
  writeFileSync(join(outdir, "grammars.d.ts"), `${TYPES}${declarations.join("")}export {};\n`);
}
