// Compiling the command takes longer than running a small program. So the build saves V8's
// bytecode beside the files that `run` needs, for the Node that built it; any other compiles them.
const { existsSync, readFileSync, writeFileSync } = require("node:fs");
const { Script } = require("node:vm");

const cacheOf = (file) => `${file}.${process.version}-${process.platform}-${process.arch}.cache`;
const loadPlainly = require.extensions[".js"];

function loadWithCache(module, file) {
  const source = `(function (exports, require, module, __filename) {${readFileSync(file, "utf8")}\n})`;
  const cachedData = existsSync(cacheOf(file)) ? readFileSync(cacheOf(file)) : undefined;
  const script = new Script(source, { filename: file, cachedData });
  script.runInThisContext()(module.exports, (id) => module.require(id), module, file);
  return script;
}

/** From now on, a `.cjs` file that has a cache is loaded through it. */
exports.useCodeCache = () => {
  require.extensions[".cjs"] = (module, file) =>
    (existsSync(cacheOf(file)) ? loadWithCache : loadPlainly)(module, file);
};

/**
 * Saves all that this process compiles of the `.cjs` files that it loads.
 * @public vite.config.ts calls it in a child process.
 */
exports.fillCodeCache = () => {
  require.extensions[".cjs"] = (module, file) => {
    // Code from a cache cannot call import().
    if (/\bimport\(/.test(readFileSync(file, "utf8"))) return loadPlainly(module, file);
    const script = loadWithCache(module, file);
    process.on("exit", () => writeFileSync(cacheOf(file), script.createCachedData()));
  };
  process.setMaxListeners(0);
};
