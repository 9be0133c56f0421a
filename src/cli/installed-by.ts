import fs from "node:fs";
import path from "node:path";
import type { Binding } from "../xlsx/binding";
import { UsageError } from "./errors";

type Store = Pick<Binding["reference"], "store" | "storeType">;

/** A server, a share and any folders, in the characters that Windows allows. */
const NETWORK_PATH = /^\\(\\[^\\/:*?"<>|\p{Cc}\p{Cs}\ufffe\uffff]+){2,}\\?$/u;

/** Where Excel finds the manifest, in the words of Microsoft's file format. */
function storeOf(installedBy: string): Store {
  const word = installedBy.toLowerCase();
  if (word === "admin") return { store: "EXCatalog", storeType: "EXCatalog" };
  if (word === "developer") return { store: "developer", storeType: "Registry" };
  if (!NETWORK_PATH.test(installedBy)) {
    throw new UsageError(
      `--installed-by takes admin, developer, or a shared folder such as '\\\\PC\\addins', and got "${installedBy}". ` +
        "Put a path in quotes, or the shell may drop its backslashes.",
    );
  }
  if (/\.xml$/i.test(installedBy)) {
    throw new UsageError(
      `--installed-by "${installedBy}" names a file. Give the shared folder that holds it.`,
    );
  }
  return { store: installedBy.replace(/\\$/, ""), storeType: "FileSystem" };
}

export function bindingOf(build: string, installedBy: string): Binding {
  const read = (file: string): string => fs.readFileSync(path.join(build, file), "utf8");
  const [id, version] = ["Id", "Version"].map(
    (name) => new RegExp(`<${name}>(.+)</`).exec(read("manifest.xml"))![1],
  );
  const functions: { id: string }[] = JSON.parse(read("functions.json")).functions;
  return { reference: { id, version, ...storeOf(installedBy) }, functions: functions.map(({ id }) => id) };
}
