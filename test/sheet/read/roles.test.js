const { readTableOnly } = require("../../../src/sheet/model");
const { spell, weekdayOf } = require("../../../src/sheet/read/calendar");
const { argumentsOf, cells, outcome } = require("./tables");

function read(text, rules) {
  const task = readTableOnly({
    costs: { cells: cells(text), address: "'Bob''s Team'!B2:Z99" },
    rules: rules && { cells: cells(rules) },
  });
  for (;;) {
    const { done, value } = task.next();
    if (done) return value.table;
  }
}

const labelsOf = (table) =>
  table
    .labels()
    .map(({ name, of, heading, values }) => [name, of, heading, values.join()].filter(Boolean).join(" "));
const rolesOf = (table, line) =>
  table
    .roles()
    .flatMap((one) => (one.line === line ? `${one.role}${one.told ? "!" : ""}` : []))
    .join(" ");

const ROTA =
  "Rota / ||46391||46392 / Name|Grade|Early|Night|Early|Night|Total / Ana|Senior|1|3|2||6 / Ben||2|1||1|4 / Needed||1|1|1|1 / Hours||8|10|8|10";

test("a grid's lines have their roles, and its labels their values", () => {
  const table = read(ROTA);
  expect(rolesOf(table, "row")).toBe("note names names costs costs max label");
  expect(rolesOf(table, "column")).toBe("names label costs costs costs costs summary");
  expect(labelsOf(table)).toEqual([
    "Grade worker Senior,",
    "job upper 46391,46391,46392,46392",
    "job lowest Early,Night,Early,Night",
    "Needed job 1,1,1,1",
    "Hours job 8,10,8,10",
  ]);
  expect(table.worker.heading).toBe("Name");
});

test("a merged label left of the names reaches down, and a day typed over the middle reaches both ways", () => {
  const table = read(
    "|||Mon|||Tue / Team|Name|E|L|N|E|L|N / Red|Ana|1|2|3|4|5|6 / |Ben|2|1|1|1|1|1 / Blue|Cho|3|1|2|1|2|1",
  );
  expect(labelsOf(table).slice(0, 2)).toEqual([
    "Team worker Red,Red,Blue",
    "job upper Mon,Mon,Mon,Tue,Tue,Tue",
  ]);
});

test("a list's further columns belong to the worker, the job or the pair", () => {
  const table = read(
    "Worker|Job|Cost|Team|Room|Load|Budget / Ana|Till|1|Red|A|5|9 / Ana|Bar|2|Red|B|6 / Ben|Till|3|Blue|A|7|8",
  );
  expect(labelsOf(table)).toEqual([
    "Team worker Red,Blue",
    "Room job A,B",
    "Load pair 5,6,7",
    "Budget worker 9,8",
  ]);
});

test("a form's other columns are the workers' labels", () => {
  const table = read("Class|Name|1st choice|2nd choice|Age / 7a|Ana|Clay|Golf|11 / 7b|Ben|Golf|Clay|12");
  expect(labelsOf(table)).toEqual(["Class worker 7a,7b", "Age worker 11,12"]);
  expect(rolesOf(table, "column")).toBe("label names costs costs label");
});

test.each([
  ["Ignore||column D", "names costs ignored! costs"],
  ["Ignore||Till, Floor", "names costs ignored! ignored!"],
  ["Read as|max|Zzyzx", "names max! costs costs"],
  ["At most|1||Zzyzx", "names label costs costs"],
  ["At most|1||Name", "names costs costs costs"],
])("the rule %s steers the reading", (rule, roles) => {
  expect(rolesOf(read("Name|Zzyzx|Till|Floor / Ana|1|4|2 / Ben|1|3|6", rule), "column")).toBe(roles);
});

test.each([
  ["Age is a job", "Ana:Age Ben:Till", "Name|Age|Till / Ana|1|4 / Ben|9|3", "Read as|costs|Age"],
  ["a worker is ignored", "Ben:Till", "Name|Till / Ana|1 / Ben|3", "Ignore||Ana"],
  ["a row of a bare grid is ignored", "1:2 2:1", "4|2 / 0|0 / 3|6", "Ignore||row 2"],
  [
    "other names are used",
    "A7:Floor B9:Till",
    "Name|Code|Till|Floor / Ana|A7|4|2 / Ben|B9|3|6",
    "Read as|names|Code",
  ],
  ["a list's job is ignored", "Ana:Till", "Ana|Till|4 / Ana|Bar|1", "Ignore||Bar"],
  ["a chosen job is ignored", "Ana:Golf", "Name|1st choice|2nd choice / Ana|Clay|Golf", "Ignore||Clay"],
  ["a blank has a cost", "Ana:Floor Ben:Till", "|Till|Floor / Ana|1| / Ben|1|9", "Cost of|2|blank"],
  [
    "an unlisted pair has a cost",
    "Ana:Floor Ben:Till",
    "Ana|Till|1 / Ben|Till|1 / Ben|Floor|9",
    "Cost of|2|blank",
  ],
  [
    "a second choice is refused",
    "Ana:Clay",
    "Name|1st choice|2nd choice / Ana|Clay|Golf / Ben|Clay|",
    "Cost of|no|2",
  ],
  ["maybe costs more", "Ana:Mon Ben:Tue", "|Mon|Tue / Ana|yes|maybe / Ben|maybe|yes", "Cost of|5|Maybe"],
])("where the rules say that %s, it is so", async (_name, plan, ...args) => {
  expect(await outcome(...argumentsOf(args))).toEqual({ plan });
});

test("a limits table lends the jobs its heading and its further columns", async () => {
  const seats = "Project|Seats|Supervisor / Clay|3|Dr A / Golf|3|Dr A / Judo|3|Dr B";
  const costs = "Name|1st choice|2nd choice / Ana|Clay|Judo / Ben|Clay|Golf / Cho|Golf|Judo";
  const planUnder = async (rule) => (await outcome(...argumentsOf([costs, rule, null, seats]))).plan;
  expect(await planUnder("At most|1||Project")).toBe("Ana:Judo Ben:Clay Cho:Golf");
  expect(await planUnder("At most|1||Supervisor")).toBe("Ana:Clay Cho:Judo");
});

test("a job that only the limits table offers is open to those who take any", async () => {
  const args = [
    "Name|1st choice / Ana|P1 / Ben|P1 / Cho|P2",
    "Cost of|10|blank",
    null,
    "Project|Seats / P1|1 / P2|1 / P3|1",
  ];
  expect(await outcome(...argumentsOf(args))).toEqual({ plan: "Ana:P1 Ben:P3 Cho:P2" });
});

test.each([
  ["Price between others", "Price:Till", "Name|Till|Floor / Ana|4| / Price|1| / Cho|5|"],
  ["Miles at the end", "Miles:Till", "Name|Till|Floor / Ana|4| / Cho|5| / Miles|1|"],
  ["Load before other jobs", "Ana:Load", "Name|Load|Pack|Drive / Ana|1|2|3"],
])("%s is no label", async (_name, plan, text) => {
  expect(await outcome(cells(text))).toEqual({ plan });
});

test("a cost for one grade must not upset the others", async () => {
  const args = argumentsOf(["|Mon|Tue / Ana|yes|maybe / Ben|maybe|yes", "max / Cost of|5|Maybe"]);
  expect((await outcome(...args)).message).toMatch(/"yes".*other grades/);
});

test("an error has the address of each bad cell", () => {
  const failure = (() => {
    try {
      return read("|Till|Floor / Ana|4|7o / Ben|tbd|2 / Cho|1|3..5");
    } catch (error) {
      return error;
    }
  })();
  expect([failure, ...failure.others].map((error) => error.cells)).toEqual(
    ["D3", "C4", "D5"].map((cell) => [`'Bob''s Team'!${cell}`]),
  );
});

test("totals and limits are found in the middle of a long table", () => {
  const rows = Array.from({ length: 300 }, (_, worker) => `W${worker}|${worker % 7}|${worker % 5}`);
  rows.splice(150, 0, "Zwischensumme|9|9", "Needed|2|2");
  expect(read(["Name|Till|Floor", ...rows].join(" / ")).worker.names).toHaveLength(300);
});

test("weekdays are known in every language, and dates and times are spelt out", () => {
  expect(
    ["Thứ hai", "Di.", "miercoles", "jeudi", "Sexta-feira", "Sabtu", "SUN", "Early"].map(weekdayOf),
  ).toEqual([0, 1, 2, 3, 4, 5, 6, undefined]);
  expect([46391, 0.375, 46391.5, 7, " AM "].map(spell)).toEqual([
    "2027-01-04",
    "09:00",
    "2027-01-04 12:00",
    "7",
    "AM",
  ]);
});
