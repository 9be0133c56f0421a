const fs = require("node:fs");

/** Presses the playground's Download button, and gives the file as `openFile` takes it. */
async function download({ page }) {
  const started = page.waitForEvent("download");
  await page.getByRole("button", { name: "Download" }).click();
  const file = await started;
  return { name: file.suggestedFilename(), buffer: fs.readFileSync(await file.path()) };
}

module.exports = { download };
