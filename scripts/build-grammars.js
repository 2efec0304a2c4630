// Builds `patr-earley/grammars`: the bundled grammars as a module, so that a program needs no file system to use them.
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";

const TYPES = `type File = { readonly name: string; readonly content: string };
type Bundled<Grammar = File> = { readonly grammar: Grammar; readonly lexicon: readonly File[]; readonly suite: File };
`;

export function buildGrammars(root, outdir) {
  const file = (path) => ({ name: basename(path), content: readFileSync(join(root, path), "utf8") });
  const exists = (path) => existsSync(join(root, path));
  // A program is given one grammar file, so its includes are written into it. Included lexicons join the list.
  const whole = (path, lexicon) => {
    const { name, content } = file(path);
    const written = content.replace(/^Include "(.+?)".*$/gm, (_, included) => {
      const part = whole(join(dirname(path), included), lexicon);
      if (!part.name.endsWith(".lex") || name.endsWith(".lex")) return part.content;
      lexicon.push(part);
      return "";
    });
    return { name, content: written };
  };
  const filesOf = (name) => {
    const lexicon = [];
    if (!exists(`grammars/${name}.grm`))
      return {
        grammar: readdirSync(join(root, "grammars", name)).map((it) => file(`grammars/${name}/${it}`)),
        lexicon,
      };
    const grammar = whole(`grammars/${name}.grm`, lexicon);
    if (exists(`lexicons/${name}.lex`)) lexicon.push(whole(`lexicons/${name}.lex`, lexicon));
    return { grammar, lexicon };
  };
  const names = readdirSync(join(root, "grammars")).flatMap(
    (name) => /^.*(?=\.grm$)/.exec(name) ?? (exists(`grammars/${name}/config.tdl`) ? name : []),
  );
  const all = names.map((name) => [name, { ...filesOf(name), suite: file(`grammars/${name}.suite`) }]);
  const values = all.map(([name, bundled]) => `export const ${name} = ${JSON.stringify(bundled)};\n`);
  writeFileSync(join(outdir, "grammars.js"), values.join(""));
  const declarations = all.map(
    ([name, { grammar }]) =>
      `export declare const ${name}: Bundled${Array.isArray(grammar) ? "<readonly File[]>" : ""};\n`,
  );
  writeFileSync(join(outdir, "grammars.d.ts"), `${TYPES}${declarations.join("")}export {};\n`);
}
