/** The list that chooses which Excel the playground plays, and the button that opens a closed pane. */
import type { Host } from "./host";
import { element } from "./page";
import { PROFILES, type Profile } from "./profiles";

export function offerProfiles(host: Host, restartAddIn: () => void): void {
  const [list, button] = [element<HTMLSelectElement>("profile"), element("show-pane")];
  const frame = element<HTMLIFrameElement>("pane");
  function showPane(shown: boolean): void {
    host.paneShown = shown;
    button.hidden = shown;
    frame.classList.toggle("closed", !shown);
  }

  list.append(...Object.entries(PROFILES).map(([name, { label }]) => new Option(label, name)));
  list.addEventListener("change", () => {
    const profile: Profile = PROFILES[list.value as keyof typeof PROFILES];
    host.profile = profile;
    showPane(!profile.paneClosed);
    // The add-in remembers what it has learnt of its Excel, so the calls wait for a fresh one.
    host.spreadsheet.calls.connect(undefined);
    host.spreadsheet.recalculateAll();
    restartAddIn();
  });
  button.addEventListener("click", () => {
    showPane(true);
    frame.contentWindow!.dispatchEvent(new Event("paneshown"));
  });
}
