/** The Office window around the pane. */

/** What office.js says of a shared runtime as it starts. Its typings leave this out. */
interface Start {
  addin?: { visibilityMode?: string } | null;
}

/**
 * A formula starts the page too, behind a closed pane, and the pane must then leave the workbook alone.
 * Resolves to whether the page had been running unseen.
 */
export async function whenPaneOpens(): Promise<boolean> {
  const said = ((await Office.onReady()) as Start | undefined)?.addin?.visibilityMode;
  const isDrawn = () => window.innerWidth > 0 && document.visibilityState === "visible";
  if (said === "Taskpane" || (said !== "Hidden" && isDrawn())) return false;
  await new Promise<void>((opened) => {
    void watchVisibility((visible) => visible && opened());
    // Should Office not announce it, the pane must not stay blank.
    for (const use of ["pointermove", "pointerdown", "keydown"]) {
      window.addEventListener(use, () => opened(), { once: true });
    }
    if (isDrawn()) return;
    for (const change of ["resize", "visibilitychange"]) {
      window.addEventListener(change, () => isDrawn() && opened());
    }
  });
  return true;
}

/** Tells when the pane is closed or opened again. If Office cannot, the pane counts as open. */
export async function watchVisibility(listener: (visible: boolean) => void): Promise<void> {
  try {
    await Office.addin.onVisibilityModeChanged(({ visibilityMode }) =>
      listener(visibilityMode === "Taskpane"),
    );
  } catch {
    // The pane works without it.
  }
}

/** Undefined where Office does not tell. It goes by the background, which older builds give too. */
export function officeTheme(): "light" | "dark" | "contrast" | undefined {
  const background = /^#?([\da-f]{6})$/i.exec(Office.context.officeTheme?.bodyBackgroundColor ?? "");
  if (!background) return undefined;
  const brightest = Math.max(...background[1].match(/../g)!.map((hex) => parseInt(hex, 16)));
  if (brightest === 0) return "contrast";
  return brightest < 128 ? "dark" : "light";
}
