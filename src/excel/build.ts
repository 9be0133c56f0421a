/** What the Excel that runs the add-in can do, beyond the manifest's floor. */

export function supports(set: "ExcelApi" | "CustomFunctionsRuntime", version: string): boolean {
  return Office.context.requirements.isSetSupported(set, version);
}

/** The functions also run where there is no Office at all. */
export function isOnTheWeb(): boolean {
  return typeof Office !== "undefined" && String(Office.context?.platform) === "OfficeOnline";
}

/** Such as "ItemNotFound". */
export function codeOf(error: unknown): string | undefined {
  return (error as Partial<OfficeExtension.Error> | undefined)?.code;
}
