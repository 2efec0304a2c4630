// Draws the README's picture with the built command. With a file as argument, writes there instead of docs/tree.svg.
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

const SENTENCE = "the flight that I booked leaves on Monday";
const inProject = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

const command = [inProject("bin/patr.js"), "parse", "--format", "svg", "--max-parses", "1", SENTENCE];
const svg = execFileSync(process.execPath, command, { encoding: "utf8" });

const title = `\n<title>A parse of "${SENTENCE}", with its feature structure</title>`;
writeFileSync(process.argv[2] ?? inProject("docs/tree.svg"), svg.replace(">", `>${title}`));
