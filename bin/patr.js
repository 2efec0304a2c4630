#!/usr/bin/env node
const { start } = require("./code-cache.js");

// Once all work is done, there is no need to wait while Node.js takes its heap apart.
process.once("beforeExit", () => process.exit());

const command = process.argv[2];
start(`${__dirname}/../dist/cli/${command === "parse" || command === "pcpatr" ? `main-${command}` : "main"}.cjs`);
