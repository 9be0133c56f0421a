import { BUILD_URL } from "../cli/build";

/** The help page of one function, relative to help/. */
export function functionPage(name: string): string {
  return `assign-${name.toLowerCase()}.html`;
}

/** Adds to the generated functions.json what JSDoc tags cannot say. */
export function completeMetadata(generated: string): string {
  const metadata: { functions: { name: string }[] } = JSON.parse(generated);
  const functions = metadata.functions.map((entry) => ({
    ...entry,
    helpUrl: `${BUILD_URL}help/${functionPage(entry.name)}`,
  }));
  // Without this flag, Excel answers for a range that holds an error or a rich value, and names no cell.
  // It covers allowErrorForDataTypeAny, and the two together crash Office 2021.
  return JSON.stringify({ allowCustomDataForDataTypeAny: true, functions }, null, 2);
}
