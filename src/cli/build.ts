/** Where the built manifest and functions.json point until `excel-assign site` gives them another home. */
export const BUILD_URL = "https://localhost:3000/";

export const EXAMPLE_WORKBOOK = "assign-examples.xlsx";
