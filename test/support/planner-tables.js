/** Tables as planners lay them out, for the pane's tests. */
const DAYS = ["Mon", "Tue", "Wed", "Thu", "Fri"];
const STAFF = ["Ana", "Ben", "Cho", "Dev", "Eli", "Fay", "Gus", "Hal"];
const WORKSHOPS = ["Pottery", "Drums", "Robotics", "Chess", "Cooking", "Drama", "Film", "Judo"];

/** Eight people by five days of two shifts: 1 is keen, 3 is rather not, and a blank is cannot. */
const CAFE = [
  [null, ...DAYS.flatMap((day) => [day, null])],
  ["Name", ...DAYS.flatMap(() => ["Early", "Late"])],
  ...STAFF.map((name, person) => [
    name,
    ...Array.from({ length: 10 }, (_, shift) =>
      (person * 3 + shift * 5) % 7 === 0 ? null : 1 + ((person * person + shift * (person + 2)) % 3),
    ),
  ]),
];

/** The cafe with a label on each side. */
const WARD = [
  [null, null, null, ...CAFE[0].slice(1)],
  ["Nurse", "Grade", "Contract", ...CAFE[1].slice(1)],
  ...CAFE.slice(2).map(([name, ...costs], person) => [
    name,
    person % 2 ? "Junior" : "Senior",
    24 + 8 * (person % 3),
    ...costs,
  ]),
  ["Hours", null, null, ...DAYS.flatMap(() => [8, 6])],
];

/** A form's export of 60 students, who crowd into the first few workshops. */
const FORM = [
  [
    "Timestamp",
    "Student",
    "Class",
    "Workshop, first choice",
    "Workshop, second choice",
    "Workshop, third choice",
  ],
  ...Array.from({ length: 60 }, (_, student) => {
    const first = Math.floor(8 * (((student * 37) % 60) / 60) ** 1.3);
    const choices = [0, 1 + (student % 3), 4 + (student % 4)].map((step) => WORKSHOPS[(first + step) % 8]);
    return [
      46400 + student / 97,
      `${STAFF[student % 8]} ${"KLMNOPRS"[student >> 3]}.`,
      `7${"abc"[student % 3]}`,
      ...choices,
    ];
  }),
];

module.exports = { CAFE, FORM, WARD, WORKSHOPS };
