import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";

/** All that the build reads. The lock file stands for node_modules. */
const SOURCES = [
  "src",
  "docs",
  "assets",
  "manifest.xml",
  "package.json",
  "tsconfig.json",
  "wat.config.js",
  "webpack.config.js",
  "package-lock.json",
];
const RECORD = "node_modules/.cache/excel-assign-build";

/** Goes by content, since a checkout or a copy changes dates. Returns whether dist/ is now up to date. */
export function buildIfChanged(root: string, build: () => boolean): boolean {
  const record = path.join(root, RECORD);
  // Taken first, so that a file saved during the build counts as changed next time.
  const sources = fingerprint(root, SOURCES);
  const state = (): string => `${sources} ${fingerprint(root, ["dist"])}`;
  if (fs.existsSync(record) && fs.readFileSync(record, "utf8") === state()) return true;
  if (!build()) return false;
  fs.mkdirSync(path.dirname(record), { recursive: true });
  fs.writeFileSync(record, state());
  return true;
}

function fingerprint(root: string, names: string[]): string {
  const hash = createHash("sha1");
  const add = (name: string): void => {
    const file = path.join(root, name);
    const stats = fs.statSync(file, { throwIfNoEntry: false });
    if (stats?.isFile()) hash.update(`${name}\0${stats.size}\0`).update(fs.readFileSync(file));
    if (stats?.isDirectory()) for (const inner of fs.readdirSync(file).sort()) add(`${name}/${inner}`);
  };
  names.forEach(add);
  return hash.digest("hex");
}
