#!/usr/bin/env node
if (process.env.PATR_DEBUG) process.setSourceMapsEnabled(true);
require(process.argv[2] === "parse" ? "../dist/cli/main-parse.cjs" : "../dist/cli/main.cjs");
