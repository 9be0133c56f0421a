import fs from "node:fs";
import path from "node:path";
import { EXAMPLE_WORKBOOK } from "../cli/build";
import { SAMPLES } from "../samples/samples";
import { BINDING_FILE } from "../xlsx/binding";
import type { Files } from "./emit-plugin";
import { exampleWorkbook } from "./example-workbook";
import { helpPages } from "./help-pages";
import { sampleEvaluator } from "./solve-sample";

/** The help pages and the example workbook. `build` must already hold functions.js and functions.json. */
export async function siteFiles(docsFolder: string, build: string): Promise<Files> {
  const read = (folder: string, name: string): string => fs.readFileSync(path.join(folder, name), "utf8");
  const docs = fs
    .readdirSync(docsFolder)
    .filter((name) => name.endsWith(".md"))
    .map((name) => [path.basename(name, ".md"), read(docsFolder, name)]);
  const pages = Object.entries(helpPages(Object.fromEntries(docs)));
  const evaluate = sampleEvaluator(read(build, "functions.js"), read(build, "functions.json"));
  return {
    ...Object.fromEntries(pages.map(([name, html]) => [`help/${name}`, html])),
    [EXAMPLE_WORKBOOK]: await exampleWorkbook(SAMPLES, evaluate),
    [BINDING_FILE]: "null",
  };
}
