const js = require("@eslint/js");
const { createTypeScriptImportResolver } = require("eslint-import-resolver-typescript");
const { importX } = require("eslint-plugin-import-x");
const officeAddins = require("eslint-plugin-office-addins");
const reactHooks = require("eslint-plugin-react-hooks");
const globals = require("globals");
const tseslint = require("typescript-eslint");

/** What each folder of src may import from: everything points toward core. */
const MAY_IMPORT = {
  core: [],
  sheet: ["core"],
  engine: ["core", "sheet"],
  excel: ["core", "sheet", "engine"],
  functions: ["sheet", "engine", "excel"],
  taskpane: ["core", "sheet", "engine", "excel"],
  playground: ["sheet", "samples", "xlsx"],
  samples: ["sheet", "xlsx"],
  xlsx: ["sheet"],
  cli: ["xlsx"],
};
const OFFICE_GLOBALS = ["Office", "Excel", "CustomFunctions"];

const layers = Object.entries(MAY_IMPORT).map(([layer, allowed]) => {
  const banned = Object.keys(MAY_IMPORT).filter((other) => other !== layer && !allowed.includes(other));
  const patterns = [{ regex: `^(\\.\\./)+(${banned.join("|")})/`, message: "Imports point toward core." }];
  return { files: [`src/${layer}/**`], rules: { "no-restricted-imports": ["error", { patterns }] } };
});

module.exports = tseslint.config(
  { ignores: ["dist/"] },
  js.configs.recommended,
  {
    files: ["**/*.js"],
    languageOptions: { sourceType: "commonjs", globals: globals.node },
  },
  { files: ["test/**"], languageOptions: { globals: { ...globals.jest, ...globals.browser } } },
  {
    files: ["src/**/*.{ts,tsx}"],
    extends: [tseslint.configs.recommended],
    plugins: { "import-x": importX },
    settings: {
      "import-x/extensions": [".ts", ".tsx"],
      "import-x/parsers": { "@typescript-eslint/parser": [".ts", ".tsx"] },
      "import-x/resolver-next": [createTypeScriptImportResolver()],
    },
    rules: {
      "@typescript-eslint/explicit-module-boundary-types": "error",
      "import-x/no-cycle": ["error", { includeTypes: true, ignoreExternal: true }],
    },
  },
  {
    files: ["src/{core,sheet,engine,taskpane}/**"],
    rules: { "no-restricted-globals": ["error", ...OFFICE_GLOBALS] },
  },
  {
    files: ["src/excel/**"],
    plugins: { "office-addins": officeAddins },
    rules: {
      "office-addins/call-sync-after-load": "error",
      "office-addins/call-sync-before-read": "error",
      "office-addins/load-object-before-read": "error",
      "office-addins/no-empty-load": "error",
      "office-addins/no-navigational-load": "error",
    },
  },
  {
    files: ["src/taskpane/**"],
    plugins: { "react-hooks": reactHooks },
    rules: { "react-hooks/rules-of-hooks": "error", "react-hooks/exhaustive-deps": "error" },
  },
  layers,
);
