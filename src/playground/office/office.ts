import type { Theme } from "../host";
import { host, isSetSupported, profile } from "./host";
import { strict } from "./strict";

const BACKGROUNDS: Record<Theme, string> = { light: "#FFFFFF", dark: "#262626", contrast: "#000000" };

/** Resolves when the page's own scripts have run. */
export const pageLoaded = new Promise<void>((resolve) => {
  document.addEventListener("DOMContentLoaded", () => resolve());
});

const visibility = (): object => ({ visibilityMode: host.paneShown ? "Taskpane" : "Hidden" });
const atStart = { platform: profile.platform, addin: visibility() };

export const office = strict("Office", {
  onReady: () => pageLoaded.then(() => atStart),
  addin: strict("Office.addin", {
    async onVisibilityModeChanged(handler: (event: object) => void) {
      window.addEventListener("paneshown", () => handler(visibility()));
    },
  }),
  context: strict("Office.context", {
    platform: profile.platform,
    requirements: strict("Office.context.requirements", { isSetSupported }),
    officeTheme: strict("Office.context.officeTheme", { bodyBackgroundColor: BACKGROUNDS[host.theme] }),
  }),
});
