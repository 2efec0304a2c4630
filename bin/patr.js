#!/usr/bin/env node
const { start } = require("./code-cache.js");

const command = process.argv[2];
start(`${__dirname}/../dist/cli/${command === "parse" || command === "pcpatr" ? `main-${command}` : "main"}.cjs`);
