// Builds the explorer as one HTML file with an empty slot for a grammar, which `patr explore` fills.
import { createHash } from "node:crypto";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { build } from "esbuild";

export async function buildExplorer(root, outdir) {
  const inputs = [];
  const bundle = async (entry, define = {}) => {
    const { outputFiles, metafile } = await build({
      absWorkingDir: root,
      entryPoints: [`src/explorer/${entry}`],
      bundle: true,
      minify: true,
      target: ["chrome111", "firefox119", "safari16.4"],
      legalComments: "none",
      logLevel: "warning",
      write: false,
      metafile: true,
      define,
    });
    inputs.push(...Object.keys(metafile.inputs));
    return outputFiles[0].text;
  };
  const [worker, style] = await Promise.all([bundle("worker/main.ts"), bundle("styles/index.css")]);
  const script = await bundle("page/main.ts", { WORKER_SOURCE: JSON.stringify(worker) });
  if (/<!--|<\/script/i.test(script)) throw new Error("The explorer's script would not end where its element does.");

  const parts = {
    "{{hash}}": createHash("sha256").update(script).digest("base64"),
    "<!-- style -->": `<style>${style}</style>`,
    "<!-- script -->": `<script>${script}</script>`,
    "<!-- licences -->": licences(root, inputs).replaceAll("&", "&amp;").replaceAll("<", "&lt;"),
  };
  const frame = readFileSync(join(root, "src/explorer/page.html"), "utf8");
  const page = frame.replace(
    new RegExp(Object.keys(parts).join("|").replaceAll("{", "\\{"), "g"),
    (slot) => parts[slot],
  );
  writeFileSync(join(outdir, "explorer.html"), page);
}

/** The notices of this package and of every package that went into the page. Packages with one text share it. */
function licences(root, inputs) {
  const packages = inputs.flatMap((input) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input) ?? []);
  const owners = new Map();
  for (const folder of [".", ...new Set(packages.sort())].map((path) => resolve(root, path))) {
    const { name, version } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
    if (!file) throw new Error(`${name} is bundled into the explorer, but has no licence file.`);
    const text = readFileSync(join(folder, file), "utf8").trim();
    owners.set(text, [...(owners.get(text) ?? []), `${name} ${version}`]);
  }
  return [...owners].map(([text, names]) => `== ${names.join(", ")} ==\n\n${text}`).join("\n\n");
}
