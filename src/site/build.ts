/** `npm run build`: runs webpack, unless dist/ is exactly what it made of exactly these sources. */
import { spawnSync } from "node:child_process";
import { buildIfChanged } from "./build-if-changed";

const webpack = (...flags: string[]): boolean =>
  spawnSync(process.execPath, [require.resolve("webpack/bin/webpack.js"), ...flags], { stdio: "inherit" })
    .status === 0;

const flags = process.argv.slice(2);
const built = flags.length > 0 ? webpack(...flags) : buildIfChanged(process.cwd(), webpack);
process.exitCode = built ? 0 : 1;
