require("tsx/cjs"); // The build's helpers in src/site are TypeScript.

const path = require("node:path");
const CopyPlugin = require("copy-webpack-plugin");
const CustomFunctionsMetadataPlugin = require("custom-functions-metadata-plugin");
const { EsbuildPlugin } = require("esbuild-loader");
const HtmlPlugin = require("html-webpack-plugin");
const CssPlugin = require("mini-css-extract-plugin");
const {
  BannerPlugin,
  Compilation,
  DefinePlugin,
  IgnorePlugin,
  NormalModuleReplacementPlugin,
} = require("webpack");
const { assetText, emitFiles } = require("./src/site/emit-plugin.ts");
const { licenceNotices } = require("./src/site/licence-notices.ts");
const { completeMetadata } = require("./src/site/metadata.ts");
const { siteFiles } = require("./src/site/site-files.ts");

const TARGET = "es2021";
const DIST = path.join(__dirname, "dist");
const FUNCTIONS = path.join(__dirname, "src/functions/functions.ts");

/** Writes the licences of the libraries in a part, if it has any, to licenses/NAME.txt. */
function emitLicences(name) {
  return emitFiles((build) => {
    const notices = licenceNotices(build);
    return notices ? { [`licenses/${name}.txt`]: notices } : {};
  });
}

/** One part of dist/. Build it alone with `npx webpack --config-name NAME`. */
function part(name, { output, alias, plugins = [], ...config }) {
  return {
    name,
    mode: "production",
    context: __dirname,
    target: ["web", TARGET],
    // An automatic public path would need a document, which functions.js may not have.
    output: { path: DIST, publicPath: "", uniqueName: name, ...output },
    resolve: { extensions: [".ts", ".tsx", ".js"], alias },
    module: {
      rules: [
        { test: /\.tsx?$/, loader: "esbuild-loader", options: { target: TARGET } },
        { test: /\.wat$/, loader: path.join(__dirname, "wat.config.js") },
        { test: /\.css$/, use: [CssPlugin.loader, "css-loader"] },
      ],
    },
    optimization: { minimizer: [new EsbuildPlugin({ target: TARGET, css: true })] },
    plugins: [...plugins, emitLicences(name)],
    cache: { type: "filesystem", buildDependencies: { config: [__filename] } },
    performance: false,
    stats: "errors-warnings",
    ...config,
  };
}

/** The pane's page is also the functions' runtime, so it loads their bundle before its own. */
function loadFunctionsFirst(compiler) {
  compiler.hooks.compilation.tap("loadFunctionsFirst", (build) => {
    HtmlPlugin.getCompilationHooks(build).beforeAssetTagGeneration.tap("loadFunctionsFirst", (page) => {
      page.assets.js.unshift("functions.js");
      return page;
    });
  });
}

/** Univer's cell editor loads hyphenation patterns, 77 files of them. It gets empty ones instead. */
const withoutHyphenation = new NormalModuleReplacementPlugin(/^\.\/[a-z0-9-]+-[\w-]{8}\.js$/, (module) => {
  if (!/engine-render.*doc-skeleton/.test(module.contextInfo?.issuer)) return;
  const words = module.request.slice("./".length, -"-12345678.js".length).split("-");
  const language = words.map((word) => word[0].toUpperCase() + word.slice(1)).join("");
  module.request = `data:text/javascript,export const ${language} = ["", "{}", []]`;
});

module.exports = [
  part("functions", {
    entry: { functions: FUNCTIONS },
    output: { asyncChunks: false },
    plugins: [
      new CustomFunctionsMetadataPlugin({ input: FUNCTIONS, output: "functions.json" }),
      emitFiles((build) => ({ "functions.json": completeMetadata(assetText(build, "functions.json")) })),
    ],
  }),

  part("search", {
    target: ["webworker", TARGET],
    entry: { "search-worker": "./src/engine/search/worker.ts" },
    output: { asyncChunks: false },
    // HiGHS's other loader, an ES module, would put this machine's path in the bundle.
    alias: { highs$: require.resolve("highs") },
    plugins: [
      // These two take out the loader's branch for Node.
      new DefinePlugin({ "globalThis.process": "undefined" }),
      new IgnorePlugin({ resourceRegExp: /^node:/ }),
      new CopyPlugin({ patterns: [require.resolve("highs/runtime")] }),
    ],
  }),

  part("taskpane", {
    entry: { taskpane: "./src/taskpane/index.tsx" },
    plugins: [
      new HtmlPlugin({ template: "src/taskpane/taskpane.html", filename: "taskpane.html" }),
      loadFunctionsFirst,
      new CssPlugin(),
      new CopyPlugin({ patterns: ["manifest.xml", "assets/*"] }),
    ],
  }),

  part("stand-in", { entry: { "playground/office": "./src/playground/office/index.ts" } }),

  part("playground", {
    entry: { "playground/playground": "./src/playground/index.ts" },
    output: { asyncChunks: false },
    plugins: [
      new HtmlPlugin({ template: "src/playground/playground.html" }),
      new CssPlugin(),
      withoutHyphenation,
    ],
  }),

  part("site", {
    dependencies: ["functions", "search"],
    entry: {},
    output: { clean: { keep: (file) => !file.startsWith("help") } },
    plugins: [
      emitFiles(() => siteFiles(path.join(__dirname, "docs"), DIST)),
      new CopyPlugin({
        patterns: [
          { from: "src/site/help.css", to: "help" },
          { from: "**/*.{png,jpg,gif,svg,webp}", context: "docs", to: "help", noErrorOnMissing: true },
        ],
      }),
    ],
  }),

  part("cli", {
    target: "node20",
    entry: { "cli/excel-assign": "./src/cli/index.ts" },
    node: { __dirname: false },
    plugins: [
      new BannerPlugin({
        banner: "#!/usr/bin/env node",
        raw: true,
        stage: Compilation.PROCESS_ASSETS_STAGE_SUMMARIZE,
      }),
    ],
  }),
];
