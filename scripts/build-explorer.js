// Builds the explorer as one HTML file with an empty slot for a grammar, which `patr explore` fills.
import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { licences } from "./licences.js";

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
