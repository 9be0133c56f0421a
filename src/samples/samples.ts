/** The sample sheets. The playground opens on them and the build writes them as a workbook. */
import type { Sample } from "./sample";
import { cafe, ward } from "./weeks";

const rota: Sample = {
  name: "Rota",
  hint: "Change a number or clear a cell, and the plan follows. A blank means that person cannot do that shift.",
  widths: [10, 9, 9, 9, 9, 9, 3, 11, 13, 9],
  tables: [
    {
      at: "A5",
      caption: "How much each person minds each shift (0 is not at all)",
      rows: [
        ["Name", "Early", "Day", "Late", "Night", "On call"],
        ["Ana", 1, 2, 6, null, 5],
        ["Ben", 2, 7, null, 9, 6],
        ["Cho", null, 3, 4, 8, null],
        ["Dev", 5, null, 0, 4, 7],
        ["Eli", 4, 5, 3, null, 2],
        ["Fay", 6, 8, 7, null, null],
      ],
    },
  ],
  formulas: [{ at: "H5", caption: "Best plan", name: "SOLVE", args: ["A5:F11", '"min"'], columns: 3 }],
};

const choices: Sample = {
  name: "Student choices",
  hint: "The cost is the rank of the choice. Change a project's seats, or pin another student in a shaded row.",
  widths: [10, 11, 11, 11, 3, 11, 11, 3, 11, 12, 7],
  tables: [
    {
      at: "A5",
      caption: "What each student asked for",
      rows: [
        ["Student", "First", "Second", "Third"],
        ["Amir", "Robotics", "Film", "Garden"],
        ["Bea", "Robotics", "Drama", "Film"],
        ["Carlos", "Film", "Robotics", "Drama"],
        ["Dana", "Robotics", "Garden", "Drama"],
        ["Emeka", "Film", "Drama", "Garden"],
        ["Freya", "Drama", "Film", "Robotics"],
        ["Goran", "Robotics", "Film", "Drama"],
        ["Hana", "Film", "Garden", "Robotics"],
        ["Ivo", "Garden", "Robotics", "Film"],
        ["Jun", "Robotics", "Drama", "Garden"],
      ],
    },
    {
      at: "F5",
      caption: "Limits",
      rows: [
        ["Project", "Seats"],
        ["Robotics", 3],
        ["Film", 2],
        ["Drama", 3],
        ["Garden", 3],
      ],
    },
    {
      at: "F12",
      caption: "Pins",
      rows: [
        ["Student", "Project"],
        ["Jun", "Robotics"],
        [null, null],
        [null, null],
      ],
    },
  ],
  formulas: [
    {
      at: "I5",
      caption: "Best plan",
      name: "SOLVE",
      args: ["A5:D15", '"choices"', "", "F6:G9", "F13:G15"],
      columns: 3,
    },
  ],
};

const relay: Sample = {
  name: "Medley relay",
  hint: "The fastest team is not always the fastest swimmer on each leg.",
  widths: [10, 12, 13, 10, 10, 3, 11, 13, 9],
  tables: [
    {
      at: "A5",
      caption: "Best time over 50 m, in seconds",
      rows: [
        ["Swimmer", "Backstroke", "Breaststroke", "Butterfly", "Freestyle"],
        ["Kai", 31.42, 35.18, 29.07, 27.11],
        ["Lena", 32.05, 38.64, 31.93, 28.26],
        ["Mika", 34.71, 35.96, 30.48, 27.85],
        ["Noor", 33.28, null, 29.84, 28.02],
        ["Otto", 35.33, 37.52, null, 27.69],
      ],
    },
  ],
  formulas: [
    { at: "G5", caption: "Fastest team", name: "SOLVE", args: ["A5:E10", '"min"'], columns: 3 },
    {
      at: "A14",
      caption: "Seconds lost by forcing a pair, or by banning a chosen one",
      name: "WHATIF",
      args: ["A5:E10", '"min"'],
      columns: 5,
    },
  ],
};

const transport: Sample = {
  name: "Transport",
  hint: 'With "repeat", a route can carry many pallets. The Supply column and the Demand row are the limits.',
  widths: [10, 9, 9, 9, 9, 9, 3, 10, 10, 9, 8],
  tables: [
    {
      at: "A5",
      caption: "Cost of moving one pallet",
      rows: [
        ["Depot", "Bristol", "Leeds", "Norwich", "Glasgow", "Supply"],
        ["Swindon", 14, 41, 38, null, 120],
        ["Derby", 31, 18, 33, 62, 150],
        ["Carlisle", 58, 29, null, 24, 90],
        ["Demand", 100, 110, 70, 80, null],
      ],
    },
  ],
  formulas: [
    { at: "H5", caption: "Cheapest plan", name: "SOLVE", args: ["A5:F9", '"min, repeat"'], columns: 4 },
    {
      at: "A12",
      caption: "Pallets on each route",
      name: "GRID",
      args: ["A5:F9", '"min, repeat"'],
      columns: 5,
    },
  ],
};

export const SAMPLES: Sample[] = [cafe, ward, rota, choices, relay, transport];
