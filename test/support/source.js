// Loads a module of src/ where jest is not there to compile it.
require("tsx/cjs");

require.extensions[".wat"] = (wat, file) =>
  wat._compile(require("../../wat.config").process("", file).code, file);

module.exports = (name) => require(`../../src/${name}`);
