import { layOut } from "../samples/lay-out";
import { SAMPLES } from "../samples/samples";
import { BINDING_FILE } from "../xlsx/binding";
import { showErrorMessages } from "./error-message";
import type { Host, Theme } from "./host";
import { offerFiles } from "./file-buttons";
import { showContents } from "./load-contents";
import { element, notify } from "./page";
import { paneLoader } from "./pane-frame";
import { readPastedText } from "./paste";
import { offerProfiles } from "./profile-picker";
import { PROFILES } from "./profiles";
import { Spreadsheet } from "./spreadsheet/spreadsheet";
import "./playground.css";

async function fetchText(name: string): Promise<string> {
  const response = await fetch(name);
  if (!response.ok) throw new Error(`${name} could not be loaded (HTTP ${response.status}).`);
  return response.text();
}

async function start(): Promise<void> {
  const [metadata, panePage, binding] = await Promise.all(
    ["functions.json", "taskpane.html", BINDING_FILE].map(fetchText),
  );
  const spreadsheet = new Spreadsheet(element("sheet"), JSON.parse(metadata).functions);
  const host: Host = { spreadsheet, theme: "light", profile: PROFILES.desktop, paneShown: true, batches: 0 };
  const loadPane = paneLoader(element("pane"), panePage);

  offerProfiles(host, loadPane);

  const theme = element<HTMLSelectElement>("theme");
  theme.addEventListener("change", () => {
    host.theme = theme.value as Theme;
    document.documentElement.dataset.theme = host.theme;
    spreadsheet.api.toggleDarkMode(host.theme !== "light");
    // Excel has no event for a change of theme: a pane sees it when it next loads.
    loadPane();
  });
  element("restart").addEventListener("click", loadPane);
  element("dismiss").addEventListener("click", () => notify(""));

  // A link can name the sheet to start on, as in index.html#Transport.
  const named = SAMPLES.findIndex(({ name }) => location.hash === `#${encodeURIComponent(name)}`);
  await showContents(spreadsheet, { sheets: SAMPLES.map(layOut), active: Math.max(named, 0) });
  showErrorMessages(spreadsheet);
  readPastedText(spreadsheet);
  offerFiles(spreadsheet, loadPane, JSON.parse(binding));
  window.playground = host;
  loadPane();
  notify("");
}

start().catch((error: Error) => {
  notify(`The playground could not start. ${error.message}`, "warning");
  throw error;
});
