import fs from "node:fs";
import path from "node:path";
import { EXAMPLE_WORKBOOK } from "../cli/build";
import { SAMPLES } from "../samples/samples";
import { BINDING_FILE } from "../xlsx/binding";
import type { Files } from "./emit-plugin";
import { exampleWorkbook } from "./example-workbook";
import { helpPages } from "./help-pages";
import { sampleEvaluator } from "./solve-sample";

/** The help pages and the example workbook. `build` must already hold the functions and the search. */
export async function siteFiles(docsFolder: string, build: string): Promise<Files> {
  const docs = fs
    .readdirSync(docsFolder)
    .filter((name) => name.endsWith(".md"))
    .map((name) => [path.basename(name, ".md"), fs.readFileSync(path.join(docsFolder, name), "utf8")]);
  const pages = Object.entries(helpPages(Object.fromEntries(docs)));
  return {
    ...Object.fromEntries(pages.map(([name, html]) => [`help/${name}`, html])),
    [EXAMPLE_WORKBOOK]: await exampleWorkbook(SAMPLES, sampleEvaluator(build)),
    [BINDING_FILE]: "null",
  };
}
