/** What a cell holds, and what passes between a formula and the add-in. */

export interface ErrorValue {
  type: "Error";
  basicValue: string;
}

/** Null is a blank. */
export type CellValue = string | number | boolean | null | ErrorValue;

export interface FunctionMetadata {
  id: string;
  name: string;
  description?: string;
  options?: { cancelable?: boolean; requiresAddress?: boolean; requiresParameterAddresses?: boolean };
  parameters: { name: string; description?: string; dimensionality?: string; optional?: boolean }[];
}

export interface FunctionCall {
  metadata: FunctionMetadata;
  /** One for each parameter; null if omitted. */
  args: (CellValue | CellValue[][])[];
  address: string;
  /** "" for an argument that is not a range. */
  parameterAddresses: string[];
}

export type Outcome = { cells: (string | number | boolean)[][] } | { error: string; message?: string };

/** The add-in's side of a call. */
export type Runtime = (call: FunctionCall) => { outcome: Promise<Outcome>; cancel(): void };
