// Compiling the program would be half of a short run, so the build saves V8's bytecode beside each bundle.
// A cache holds code and no data. Commands only read it, and run without it if it does not fit.
const { closeSync, fstatSync, openSync, readFileSync, readSync } = require("node:fs");
const { resolve } = require("node:path");
const { Script } = require("node:vm");

const cacheFileOf = (bundle) => `${bundle}.${process.versions.v8}-${process.arch}.cache`;

/** V8 checks only the length of the source, and crashes on damaged bytecode. Comparing copies is the fastest check. */
const cacheOf = (source, bytecode) => Buffer.concat([source, bytecode, bytecode]);

/** Touching fresh memory costs more than reading, so the copies pass through one small buffer. */
function holdsAt(file, position, expected) {
  const chunk = Buffer.allocUnsafeSlow(2 ** 16);
  for (let at = 0; at < expected.length; at += chunk.length) {
    const end = Math.min(at + chunk.length, expected.length);
    const length = readSync(file, chunk, 0, end - at, position + at);
    if (expected.compare(chunk, 0, length, at, end) !== 0) return false;
  }
  return true;
}

function savedBytecode(bundle, source) {
  let file;
  try {
    file = openSync(cacheFileOf(bundle));
    const length = (fstatSync(file).size - source.length) / 2;
    if (length <= 0 || !Number.isInteger(length)) return undefined;
    const bytecode = Buffer.allocUnsafeSlow(length);
    const isWhole = readSync(file, bytecode, 0, length, source.length) === length;
    return isWhole && holdsAt(file, 0, source) && holdsAt(file, source.length + length, bytecode)
      ? bytecode
      : undefined;
  } catch {
    return undefined;
  } finally {
    if (file !== undefined) closeSync(file);
  }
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
