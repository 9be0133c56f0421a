/** The kinds of Excel that the playground can play, each with the faults that Microsoft documents for it. */

export interface Profile {
  label: string;
  platform: "PC" | "OfficeOnline";
  /** The newest minor version of each requirement set: 20 is ExcelApi 1.20. */
  sets: { ExcelApi: number; CustomFunctionsRuntime: number };
  /** A function is handed 0 for a blank cell. */
  blanksAsZero?: boolean;
  /** `valuesAsJson` throws on any range, or on one that holds a custom function's error. */
  valuesAsJsonThrows?: "always" | "on function errors";
  /** A defined name's constants come back as a German Excel spells them. */
  localNames?: boolean;
  /** The most bytes in a request, a response or a function's result. */
  payloadCap?: number;
  /** A formula starts the add-in's page, which has a size though nobody sees it. */
  paneClosed?: boolean;
  /** The add-in's writes are refused. The planner can still type, as a co-author would. */
  readOnly?: boolean;
  /** Every sheet, and the workbook's structure. The planner can still type, as in unlocked cells. */
  protected?: boolean;
}

const TODAY = { platform: "PC", sets: { ExcelApi: 20, CustomFunctionsRuntime: 4 } } as const;
const OLDER = { platform: "PC", sets: { ExcelApi: 17, CustomFunctionsRuntime: 4 } } as const;

export const PROFILES = {
  desktop: { ...TODAY, label: "Today's desktop" },
  older: {
    ...OLDER,
    label: "Older desktop",
    blanksAsZero: true,
    valuesAsJsonThrows: "on function errors",
    localNames: true,
  },
  oldest: {
    label: "Oldest supported",
    platform: "PC",
    sets: { ExcelApi: 12, CustomFunctionsRuntime: 3 },
    blanksAsZero: true,
  },
  purchased: {
    label: "One-time purchase",
    platform: "PC",
    sets: { ExcelApi: 16, CustomFunctionsRuntime: 3 },
    blanksAsZero: true,
    valuesAsJsonThrows: "always",
  },
  web: { ...TODAY, label: "On the web", platform: "OfficeOnline", payloadCap: 5 * 2 ** 20 },
  closed: { ...OLDER, label: "Pane closed", paneClosed: true },
  readOnly: { ...TODAY, label: "Read-only workbook", readOnly: true },
  protected: { ...TODAY, label: "Protected workbook", protected: true },
} satisfies Record<string, Profile>;
