// Compiling the program would be half of a short run, so the build saves V8's bytecode beside each bundle.
// A cache holds code and no data. Commands only read it, and run without it if it does not fit.
const { readFileSync } = require("node:fs");
const { resolve } = require("node:path");
const { Script } = require("node:vm");

const cacheFileOf = (bundle) => `${bundle}.${process.versions.v8}-${process.arch}.cache`;

/** V8 checks only the length of the source, and crashes on damaged bytecode. Comparing copies is the fastest check. */
const cacheOf = (source, bytecode) => Buffer.concat([source, bytecode, bytecode]);

function savedBytecode(bundle, source) {
  let cache;
  try {
    cache = readFileSync(cacheFileOf(bundle));
  } catch {
    return undefined;
  }
  const middle = (source.length + cache.length) / 2;
  const bytecode = cache.subarray(source.length, middle);
  const isSound = source.equals(cache.subarray(0, source.length)) && bytecode.equals(cache.subarray(middle));
  return isSound && bytecode.length > 0 ? bytecode : undefined;
}

/** Bundles are in ASCII. V8 itself refuses bytecode that was made with other flags, and compiles the source. */
function compile(bundle, source, cachedData) {
  const code = `(function (require, __filename) {${source.toString("latin1")}\n})`;
  const script = new Script(code, { filename: bundle, cachedData });
  return { script, run: () => script.runInThisContext()(require, bundle) };
}

function start(path) {
  const bundle = resolve(path);
  if (process.env.PATR_DEBUG) {
    process.setSourceMapsEnabled(true);
    return require(bundle);
  }
  const source = readFileSync(bundle);
  const bytecode = savedBytecode(bundle, source);
  return bytecode ? compile(bundle, source, bytecode).run() : require(bundle);
}

module.exports = { cacheFileOf, cacheOf, compile, savedBytecode, start };
