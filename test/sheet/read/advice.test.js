// Every fix that a message offers is followed, and must give the plan that the planner meant by it.
const { explained } = require("../../support/formulas");
const { argumentsOf, cells, fixesIn, outcome, plansByAdvice } = require("./tables");

test.each([
  [
    "numbers unlike the costs",
    /"Handicap".*unlike the costs/,
    ["Ana:Fly Ben:Back Cho:Free", "Ana:Free Ben:Back Cho:Handicap"],
    "Name|Handicap|Back|Fly|Free / Ana|12|36|35|33 / Ben|11|34|36|35 / Cho|10|38|39|37",
  ],
  [
    "a count before weekdays",
    /"Shifts wanted".*limits/,
    ["Ana:Mon Ana:Tue Ben:Wed", "Ana:Mon Ben:Shifts wanted"],
    "Name|Shifts wanted|Mon|Tue|Wed / Ana|2|1|2|5 / Ben|1|3|6|4",
  ],
  [
    "numbers under Priority 1",
    /"Priority 1".*"choices".*"headers"/,
    ["Ana:3 Ben:2 Cho:1", "Ana:Priority 2 Cho:Priority 1"],
    "Name|Priority 1|Priority 2 / Ana|3|1 / Ben|3|2 / Cho|1|3",
  ],
  [
    "a CSV file in one column",
    /one cell.*commas/,
    ["Ana:Late Ben:Early"],
    "Name,Early,Late / Ana,4,2 / Ben,3,6",
  ],
  [
    "the same with semicolons",
    /one cell.*semicolons/,
    ["Ana:Late Ben:Early"],
    "Name;Early;Late / Ana;4;2 / Ben;3;6",
  ],
  [
    "supply and demand without repeat",
    /"repeat"/,
    ["North:Oslo North:Riga South:Rome South:Riga"],
    "|Oslo|Rome|Riga|Output / North|4|6|9|30 / South|5|3|7|25 / Requirements|20|15|20|",
  ],
  [
    "balanced margins without repeat",
    /"Vraag".*one sum/,
    ["North:Oslo North:Riga South:Rome South:Riga", "North:Oslo South:Riga Vraag:Rome"],
    "|Oslo|Rome|Riga|Aanbod / North|4|6|9|30 / South|5|3|7|25 / Vraag|20|15|20|",
  ],
  [
    "yes and no beside days",
    /"Driver", which may be no job/,
    ["Ana:Mon Ben:Tue", "Ana:Driver Ben:Mon"],
    "Name|Driver|Mon|Tue / Ana|yes|yes|no / Ben|no|yes|yes",
  ],
  [
    "a limit for each pair",
    /"Capacity".*one value for each/,
    ["N:Rome S:Oslo"],
    "From|To|Cost|Capacity / N|Oslo|4|10 / N|Rome|2|20 / S|Oslo|3|15",
  ],
  [
    "a key with no title",
    /"Keen".*key/,
    ["Ana:Floor Ben:Till"],
    "Name|Till|Floor / Ana|4|2 / Ben|3|6 / ~ / Keen|1 / Rather not|9",
  ],
  [
    "a second table",
    /Row 5.*second table/,
    ["Ana:Floor Ben:Till"],
    "Name|Till|Floor / Ana|4|2 / Ben|3|6 / ~ / Name|Till|Floor / Cho|1|2 / Dee|2|1",
  ],
  [
    "limits below a grid",
    /second table.*jobMax/,
    ["Ana:Floor Ben:Till"],
    "Name|Till|Floor / Ana|4|2 / Ben|3|6 / ~ / Shift|Needed / Till|2 / Floor|1",
  ],
  [
    "limits below choices",
    /second table.*jobMax/,
    ["Ana:Clay Ben:Golf"],
    "Name|1st choice|2nd choice / Ana|Clay|Drums / Ben|Clay|Golf / ~ / Club|Seats / Clay|2",
  ],
  [
    "words that do not say which is better",
    /"High".*"Low".*Cost of/,
    ["Ana:Drums Ben:Clay"],
    "Name|Clay|Drums / Ana|High|Low / Ben|Low|High",
  ],
  [
    "words that could be jobs",
    /"keen".*"meh".*Cost of.*choices/,
    ["Ana:Clay Ben:Drums", "Ana:keen Ben:meh"],
    "Name|Clay|Drums / Ana|keen|meh / Ben|meh|keen",
  ],
  [
    "a list of numbered jobs",
    /"list".*"worker names"/,
    ["Ana:12 Ben:11", "Ana:1 Ben:2"],
    "Ana|11|4 / Ana|12|2 / Ben|11|1 / Ben|12|3",
  ],
  [
    "the same under headings that are not known",
    /"list".*"headers"/,
    ["Ana:12 Ben:11", "Ana:Taak Ben:Punten"],
    "Naam|Taak|Punten / Ana|11|4 / Ana|12|2 / Ben|11|1 / Ben|12|3",
  ],
  [
    "the same with each worker once",
    /"Bid".*"list"/,
    ["Ben:12 Cho:11", "Ana:Paper Cho:Bid"],
    "Name|Paper|Bid / Ana|11|4 / Ben|12|2 / Cho|11|1",
  ],
  [
    "a list of numbers under letters",
    /"list".*"job names"/,
    ["1:2 2:1", "1:i 2:c 3:j"],
    "i|j|c / 1|1|4 / 1|2|2 / 2|1|3 / 2|2|6",
  ],
  [
    "a first line m n",
    /"list".*"no headers"/,
    ["1:1 2:2 3:3", "2:2 4:3 5:1"],
    "3|3 / 1|1|4 / 2|2|6 / 3|3|1 / 1|2|2",
  ],
  [
    "stamps and names with no headings",
    /"headers".*"worker names"/,
    ["Ben:1", "Ana:1 Ben:3"],
    "46400.41|Ana|1|2|3 / 46400.52|Ben|1|3|2",
  ],
  [
    "choices said of scores",
    /Remove "choices"/,
    ["Ana:Drums Ben:Clay"],
    "Timestamp|Name|Clay|Drums / 46400.4111|Ana|1|2 / 46400.511|Ben|1|3",
    "choices",
  ],
  [
    "edges that count from 0",
    /"headers".*"no headers"/,
    ["0:1 1:0 2:2", "1:2 2:3 3:1 4:4"],
    "|0|1|2 / 0|14|12|18 / 1|13|16|17 / 2|19|15|11",
  ],
  [
    "two rankings",
    /another ranking/,
    ["Ana:Clay Ben:Golf"],
    "Name|Choice 1|Choice 2|Choice 1|Choice 2 / Ana|Clay|Drums|Judo|Swim / Ben|Clay|Golf|Judo|Run",
  ],
  [
    "a choice for each session",
    /Afternoon.*Morning/,
    ["Ana:Clay Ben:Drums"],
    "Name|Morning choice|Afternoon choice / Ana|Clay|Judo / Ben|Drums|Swim",
  ],
  [
    "surnames before choices",
    /"Ruiz".*no choice/,
    ["Ana:Clay Ben:Golf Cho:Drums", "Ana:Ruiz Ben:Oka Cho:Lim"],
    "Ana|Ruiz|Clay|Drums / Ben|Oka|Clay|Golf / Cho|Lim|Drums|Clay",
  ],
  [
    "only crosses",
    /"can" or "cannot"/,
    ["Ana:Tue Ben:Mon"],
    "Name|Role|Mon|Tue / Ana|Nurse|x|x / Ben|Aide|x|",
  ],
  [
    "a day off among ticks",
    /"off".*Cost of/,
    ["Ana:Tue Ben:Mon"],
    "Name|Mon|Tue / Ana|yes|yes / Ben|yes|off",
  ],
  [
    "two columns that could be the costs",
    /"Distance".*costs/,
    ["Ana:Early Ben:Late"],
    "Name|Shift|Hours|Distance / Ana|Early|8|4 / Ana|Late|6|2 / Ben|Late|6|1",
  ],
  [
    "a number beside full rankings",
    /"Semester"/,
    ["Ana:Art Ben:Golf", "Ana:Semester Ben:Golf Cho:Art"],
    "Name|Semester|Art|Golf / Ana|3|1|2 / Ben|5|2|1 / Cho|3|1|2",
  ],
  ["small numbered edges", /"headers"/, ["1:2 2:1", "1:2 2:3 3:1"], "|1|2 / 1|14|12 / 2|13|16"],
  [
    "a total that is no sum",
    /"Total care"/,
    ["Ana:Meds Ben:Triage", "Ana:Meds Ben:Triage Cho:Total care"],
    "Nurse|Triage|Meds|Total care / Ana|4|2|5 / Ben|3|6|2 / Cho|5|6|1",
  ],
  ["S beside Y", /"S".*Cost of/, ["Jo:Mon"], "|Mon|Tue / Jo|Y|S / Al|Y|N"],
])("%s is a question", async (_name, cause, plans, ...given) => {
  const args = argumentsOf(given);
  expect((await outcome(...args)).message).toMatch(cause);
  expect(await plansByAdvice(args, 1)).toEqual(plans);
});

test.each([
  [
    "0s and 1s",
    /only 0s and 1s/,
    "Ana:Mon Cho:Tue",
    "Name|Mon|Tue|Wed / Ana|1|0|0 / Ben|1|0|0 / Cho|0|1|1",
    "max",
  ],
  [
    "0 for not ranked",
    /look like ranks/,
    "Ana:Clay Ben:Drums Cho:Golf",
    "Name|Clay|Drums|Golf / Ana|1|2|0 / Ben|0|1|2 / Cho|2|0|1",
  ],
  [
    "a last row called Max",
    /"Max" was read as a worker/,
    "Ana:Clay Ben:Clay Cho:Drums",
    "|Clay|Drums / Ana|1|2 / Ben|1|3 / Cho|2|1 / Max|2|1",
  ],
  ["a job before the days", /"Desk" was read as a label/, "Ana:Desk", "Name|Desk|Mon|Tue|Wed / Ana|1|2|3|4"],
  [
    "a short sum",
    /"Razem" is the sum/,
    "Ana:Till Ben:Floor",
    "Name|Till|Floor / Ana|4|2 / Ben|3|6 / Razem|7|8",
    "max",
  ],
])("%s is a check", async (_name, cause, plan, ...given) => {
  const args = argumentsOf(given);
  const check = (await explained(...args)).split("\n").find((line) => cause.test(line));
  expect(await Promise.all(fixesIn(check, args).map((fixed) => outcome(...fixed)))).toEqual([{ plan }]);
});

test("advice keeps the mode's words, and adds to a rules table that is there", async () => {
  const costs = cells("Name|Mon|Tue / Ana|4|off / Ben|3|6");
  expect((await outcome(costs, "max")).message).toContain(
    'use {"max","","";"Cost of","no","off"} as the mode',
  );
  const rules = cells("max / At most|1||Worker");
  expect((await outcome(costs, rules)).message).toContain('add {"Cost of","no","off"} to the rules');
  expect(await plansByAdvice([costs, rules])).toEqual(["Ana:Mon Ben:Tue"]);
});

test("days that slid over the names are refused", async () => {
  const slid = cells("Mon||Tue||Wed / Name|Early|Late|Early|Late|Early|Late / Ana|1|2|3|4|5|6");
  expect((await outcome(slid)).message).toMatch(/"Mon", which stands over the names/);
});

test("a row for each worker and day is refused", async () => {
  const costs = cells("Name|Day|Early|Late / Ana|Mon|1|2 / Ana|Tue|2|1 / Ben|Mon|2|1 / Ben|Tue|1|1");
  expect((await outcome(costs)).message).toMatch(/"Day".*a row for each day/);
});

test("words under days are never offered as choices", async () => {
  expect((await outcome(cells("Name|Mon|Tue / Ana|keen|meh / Ben|meh|keen"))).message).not.toContain(
    "choices",
  );
});

test.each([
  ["Ana / Ben / Cho", /no job/],
  ["Name|Early|Late", /no worker/],
  ["Timestamp|Name|Class|1st choice|2nd choice", /no worker/],
])("%s has nothing to assign", async (text, message) => {
  expect((await outcome(cells(text))).message).toMatch(message);
});

test.each([
  ["a pin", /"Bem".*Did you mean "Ben"/, "|Till / Ben|1", null, null, null, "Bem|Till"],
  ["a name in brackets", /"Cley".*Did you mean "Clay"/, "|Rank [Clay] / Ben|1", null, null, null, "Ben|Cley"],
  ["a limit's name", /no number for Ben.*"Bem"/, "|Till / Ana|1 / Ben|1", null, "Ana|2 / Bem|1"],
  [
    "a choice",
    /Row 3, column 2 of costs holds "Robotcs".*"Robotics"/,
    "Name|1st choice / Ana|Robotics / Ben|Robotcs",
    null,
    null,
    "Club|Seats / Robotics|2",
  ],
  ["a heading to ignore", /"Flor".*Did you mean "Floor"/, "|Till|Floor / Ana|4|2", "Ignore||Flor"],
])("%s that is misspelt gets the near name", async (_name, message, ...given) => {
  expect((await outcome(...argumentsOf(given))).message).toMatch(message);
});

test("a choice that is nearly another is a check", async () => {
  const costs = cells(
    "Name|1st choice / Ana|Robotics / Ben|Robotics / Cho|Robotcs / Dee|Room 1 / Eli|Room 1 / Fay|Room 2",
  );
  expect((await explained(costs)).match(/Check: .*/g)).toEqual([
    expect.stringMatching(/row 4, column 2.*"Robotcs".*"Robotics"/),
  ]);
});

test.each([
  ["2027-01-04 Early", "2027-01-04 Late", false],
  ["Monday morning", "Sunday morning", false],
  ["Monday morning", "Monday mornig", true],
  ["Table tennis", "Tabletennis", true],
])("beside %s, is %s a slip? %s", async (usual, other, isSlip) => {
  const text = await explained(cells(`Name|1st choice / Ana|${usual} / Ben|${usual} / Cho|${other}`));
  expect(text.includes("a job of its own")).toBe(isSlip);
});

test.each([
  ["one per day", "one a day"],
  ["max, one shift a day", "one a day"],
  ["one a day, fair", "even"],
  ["one a day evn", "even"],
  ["onse", "once"],
])("the mode %s is offered %s", async (mode, meant) => {
  expect((await outcome(cells("|Till / Ben|1"), mode)).message).toContain(`Did you mean "${meant}"?`);
});

describe("a few odd words among known answers", () => {
  const rota = (word, other = "yes") =>
    cells(`Name|Mon|Tue|Wed / Ana|${word}|yes|no / Ben|maybe|yes|${other} / Cho|no|yes|yes`);

  test.each([["TOIL"], ["A/L", "off"], ["study", "off"]])(
    "are offered as bars, never as costs: %s",
    async (...words) => {
      expect(await plansByAdvice([rota(...words)], 1)).toEqual(["Ana:Tue Ben:Mon Cho:Wed"]);
      expect((await outcome(rota(...words))).message).not.toMatch(/"Cost of",\d/);
    },
  );

  test("get the answer that they nearly spell", async () => {
    expect((await outcome(rota("noo"))).message).toContain('Did you mean "no"?');
  });
});

describe("a last row that may say how many each shift needs", () => {
  const rota = (last) =>
    cells(
      "||Mon||Tue||Wed||Thu| / Name|Grade|Early|Late|Early|Late|Early|Late|Early|Late / Ana|A|1|3|2||1|2|3|1 / " +
        `Ben|B|2|1||1|2|2|1|3 / Cho|A|1|1|2|2||1|3|3 / ${last}`,
    );

  test.each(["How many|A|2|1|1|1|2|2|2|1", "Cover|A|2|1|1|1|2|2|2|1", "Bodies||2|1|2|1|2|1|2|1"])(
    "%s is asked about",
    async (last) => {
      const [asLimits] = await plansByAdvice([rota(last), "one a day"], 1);
      expect((await outcome(rota(last))).message).toMatch("may head limits");
      expect(asLimits).toMatch(/Ana:Mon .* Ben:Mon .* Cho:Mon /);
      expect(asLimits).not.toContain(last.split("|")[0]);
    },
  );

  test("Cover is a worker where a rule names it", async () => {
    const rules = cells("one a day|| / At most|1|Cover|Worker");
    const { plan } = await outcome(rota("Cover|A|1|1|1|1|1|1|1|1"), rules);
    expect(plan.match(/Cover:/g)).toHaveLength(1);
  });

  test.each(["Dev|B|2|1|2|1|2|1|2|1", "Dev||2|1|3|1|2|2|1|1", "Agency||3|3|3|3|3|3|3|3"])(
    "%s is a worker",
    async (last) => {
      expect((await outcome(rota(last))).plan).toContain(`${last.split("|")[0]}:`);
    },
  );
});
