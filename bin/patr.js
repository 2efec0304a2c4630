#!/usr/bin/env node
const { start } = require("./code-cache.js");

start(`${__dirname}/../dist/cli/${process.argv[2] === "parse" ? "main-parse" : "main"}.cjs`);
