import type { Host } from "../host";
import type { Profile } from "../profiles";
import { OfficeError } from "./batch";

/** The stand-in runs in the pane's frame; the spreadsheet is in the page around it. */
export const host: Host = window.parent.playground;
export const { spreadsheet, profile } = host;

export function isSetSupported(set: string, version: string): boolean {
  return Number(version.split(".")[1]) <= profile.sets[set as keyof Profile["sets"]];
}

/** Guards a member that came after the manifest's floor. */
export function needs(version: string, member: string): void {
  if (isSetSupported("ExcelApi", version)) return;
  throw new OfficeError("ApiNotFound", `${member} needs ExcelApi ${version}.`);
}

export function exceedsPayload(value: unknown): boolean {
  return profile.payloadCap !== undefined && new Blob([JSON.stringify(value)]).size > profile.payloadCap;
}
