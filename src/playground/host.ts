/** What the playground's page offers the Office.js stand-in, which runs in the pane's frame. */
import type { Profile } from "./profiles";
import type { Spreadsheet } from "./spreadsheet/spreadsheet";

export type Theme = "light" | "dark" | "contrast";

export interface Host {
  spreadsheet: Spreadsheet;
  theme: Theme;
  profile: Profile;
  paneShown: boolean;
  /** How often the add-in has called `Excel.run`. */
  batches: number;
}

declare global {
  interface Window {
    playground: Host;
  }
}
