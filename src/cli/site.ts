import fs from "node:fs";
import path from "node:path";
import type { Binding } from "../xlsx/binding";
import { bind, BINDING_FILE } from "../xlsx/binding";
import { escapeXml, pack, unpack } from "../xlsx/parts";
import { BUILD_URL, EXAMPLE_WORKBOOK } from "./build";
import { errorCode, UsageError } from "./errors";

/** The command's own folder in the build, which is no part of the site. */
const COMMAND_FOLDER = "cli";

/** The address of the folder that will hold the site, ending in "/". */
export function siteUrl(text: string): string {
  const refuse = (reason: string): UsageError =>
    new UsageError(`--url ${reason}. Give a folder's address, such as https://addins.example.com/assign/`);
  if (!/^[a-z]+:\/\/[^/]/i.test(text) || !URL.canParse(text)) throw refuse(`"${text}" is not a web address`);
  const url = new URL(text);
  if (url.protocol !== "https:")
    throw refuse("must start with https://, as Excel loads add-ins in no other way");
  if (url.username || url.password) throw refuse("must not hold a user name or password");
  if (/[?#]/.test(url.href)) throw refuse("must not hold ? or #");
  if (/\.(html?|xml|js|json)$/i.test(url.pathname)) throw refuse(`"${text}" names a file`);
  return url.href.replace(/\/*$/, "/");
}

/** The files that differ from one site to the next. All other links are relative. */
function changesFor(url: string, binding?: Binding): Record<string, (built: Buffer) => string | Uint8Array> {
  // A function, because "$&" in a replacement string would be a pattern.
  const pointAt = (spelled: string) => (built: Buffer) =>
    built.toString().replaceAll(BUILD_URL, () => spelled);
  return {
    "manifest.xml": pointAt(escapeXml(url)),
    "functions.json": pointAt(JSON.stringify(url).slice(1, -1)),
    ...(binding && {
      [EXAMPLE_WORKBOOK]: (built: Buffer) => pack(bind(unpack(built), binding)),
      [path.normalize(BINDING_FILE)]: () => JSON.stringify(binding),
    }),
  };
}

/** Copies the build into a new or empty folder, pointed at `url`. Returns the number of files. */
export function writeSite(build: string, url: string, out: string, binding?: Binding): number {
  const changes = changesFor(url, binding);
  const files = fs
    .readdirSync(build, { recursive: true, encoding: "utf8" })
    .filter(
      (file) => file.split(path.sep)[0] !== COMMAND_FOLDER && fs.statSync(path.join(build, file)).isFile(),
    );
  try {
    demandEmpty(out);
    for (const file of files) {
      const content = fs.readFileSync(path.join(build, file));
      const target = path.join(out, file);
      fs.mkdirSync(path.dirname(target), { recursive: true });
      fs.writeFileSync(target, changes[file]?.(content) ?? content, { flag: "wx" });
    }
  } catch (error) {
    if (!errorCode(error)) throw error;
    throw new UsageError(`The site could not be written to ${out}: ${(error as Error).message}`);
  }
  return files.length;
}

function demandEmpty(out: string): void {
  if (out.trim() === "") throw new UsageError("--out is empty. Give the name of a new or empty folder.");
  if (!fs.existsSync(out)) return;
  const advice = "Nothing was written. Give a new or empty folder.";
  if (!fs.statSync(out).isDirectory()) throw new UsageError(`${out} is a file. ${advice}`);
  const [first] = fs.readdirSync(out);
  if (first) throw new UsageError(`${out} already holds files, such as ${first}. ${advice}`);
}
