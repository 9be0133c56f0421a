/** The samples that are a week's rota. */
import type { Sample } from "./sample";

const DAYS = ["Mon", "Tue", "Wed", "Thu", "Fri"];
/** Each day stands over its two shifts. */
const DAY_HEADINGS = DAYS.flatMap((day) => [day, null]);
const everyDay = <T>(...cells: T[]): T[] => DAYS.flatMap(() => cells);
const _ = null;

export const cafe: Sample = {
  name: "Cafe week",
  hint: "Change a number or clear a cell, and the rota follows. Nobody works twice in a day, and the shifts are shared evenly.",
  widths: [8, ...everyDay(5.5, 5), 1, 8, ...everyDay(6)],
  tables: [
    {
      at: "A5",
      caption: "Who can work when: 1 is glad to, 3 would rather not, a blank cannot",
      headingRows: 2,
      rows: [
        [_, ...DAY_HEADINGS],
        ["Name", ...everyDay("Early", "Late")],
        ["Ana", 1, 3, 1, 3, 1, _, 2, _, 1, 3],
        ["Ben", 2, 1, _, 1, 3, 1, _, 2, _, 1],
        ["Cho", 1, 1, 2, 2, _, _, 1, 1, 3, 2],
        ["Dev", _, 2, 3, 1, 2, 1, 3, 1, _, _],
        ["Eli", 3, _, 1, _, 1, 2, 1, 3, 2, _],
        ["Fay", _, _, 2, 3, 3, 2, 2, 2, 1, 1],
        ["Gus", 2, 3, _, _, 2, 3, _, 3, 2, 2],
        ["Hana", 3, 2, 3, 2, _, 3, 3, _, _, 3],
        ["Needed", ...everyDay(2, 2)],
      ],
    },
  ],
  formulas: [
    { at: "M6", caption: "The rota", name: "BYWORKER", args: ["A5:K15", '"one a day, even"'], columns: 6 },
  ],
};

export const ward: Sample = {
  name: "Ward rules",
  hint: "Each row of the rules table is one rule. Change one, or add another in a shaded row.",
  widths: [7.5, 6, ...everyDay(5, 5.5), 0.5, 11, 5.5, 6.5, 12],
  tables: [
    {
      at: "A5",
      caption: "How much each nurse minds each shift",
      headingRows: 2,
      rows: [
        [_, _, ...DAY_HEADINGS],
        ["Name", "Grade", ...everyDay("Early", "Night")],
        ["Ines", "Senior", 1, 4, 1, 4, 2, _, 2, 5, 1, 4],
        ["Jon", "Senior", 3, 1, _, 2, 3, 1, 3, 2, _, _],
        ["Kemi", "Senior", _, _, 2, 3, 1, 3, 1, 2, 2, 2],
        ["Luis", "Senior", 2, 3, 2, _, _, 2, 4, 3, 3, 1],
        ["Mei", "Junior", 1, 2, 1, 3, 2, 4, _, _, 1, 3],
        ["Nils", "Junior", 4, 1, 3, 1, _, 1, 2, 1, 4, 2],
        ["Omar", "Junior", 2, _, _, 2, 1, 3, 1, 4, 2, 1],
        ["Needed", _, ...everyDay(2, 2)],
      ],
    },
    {
      at: "N6",
      caption: "Rules",
      rows: [
        ["Rule", "Value", "Of", "For each"],
        ["At most", 1, _, "Worker, Day"],
        ["At least", 1, "Senior", "Job"],
        ["At most", 2, "Night", "Worker"],
        ["Never after", "Night", "Early", _],
        ["Even", _, _, "Worker"],
        [_, _, _, _],
        [_, _, _, _],
      ],
    },
  ],
  formulas: [{ at: "A17", caption: "The rota", name: "BYWORKER", args: ["A5:L14", "N6:Q13"], columns: 6 }],
};
