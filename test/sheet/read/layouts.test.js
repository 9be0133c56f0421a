// Tables in the layouts of real files. Each row: what it is, its plan, and the arguments.
const { argumentsOf, outcome } = require("./tables");

const givesPlans = (tables) =>
  test.each(tables)("%s", async (_name, plan, ...args) =>
    expect(await outcome(...argumentsOf(args))).toEqual({ plan }),
  );

describe("labels beside a grid", () =>
  givesPlans([
    [
      "years of service after the jobs",
      "Ana:Late Ben:Early",
      "Name|Early|Late|Years of service / Ana|4|2|12 / Ben|3|6|7 / Cho|5|5|1",
    ],
    ["seniority between the jobs", "Ana:Late Ben:Early", "Name|Early|Seniority|Late / Ana|4|1|2 / Ben|3|1|6"],
    ["a rate before weekdays", "Ana:Tue Ben:Mon", "Name|Hourly rate|Mon|Tue / Ana|12.5|4|2 / Ben|11|3|6"],
    [
      "a height, far from the costs",
      "Ana:Fly Ben:Back",
      "Name|Height|Back|Fly / Ana|150|36|35 / Ben|160|34|36",
    ],
    ["a column of yes and no", "Ana:Late Ben:Early", "Name|Senior?|Early|Late / Ana|yes|4|2 / Ben|no|3|6"],
    ["phone numbers", "Ana:Late Ben:Early", "Name|Phone|Early|Late / Ana|5550123|4|2 / Ben|5550177|3|6"],
    [
      "a form's stamp, address and comments",
      "Ana:Drums Ben:Clay",
      "Timestamp|Email Address|Your name|Clay|Drums|Any comments? / 46400.4111|a@x.org|Ana|1|2|none / 46400.511|b@x.org|Ben|1|3|I like clay a lot",
    ],
    [
      "addresses, where a form asks for no name",
      "a@x.org:Drums b@x.org:Clay",
      "Timestamp|Email Address|Clay|Drums / 46400.4111|a@x.org|1|2 / 46400.511|b@x.org|1|3",
    ],
    [
      "last name before first",
      "Ana Ruiz:Floor Ben Oka:Till",
      "Last name|First name|Till|Floor / Ruiz|Ana|4|2 / Oka|Ben|3|6",
    ],
    ["a code before the name", "Ana:Floor Ben:Till", "ID|Name|Till|Floor / A17|Ana|4|2 / B22|Ben|3|6"],
    [
      "row numbers, and a heading that is not known",
      "Ana:Floor Ben:Till",
      "#|Naam|Team|Till|Floor / 1|Ana|Red|4|2 / 2|Ben|Red|3|6",
    ],
    ["a team before the names", "Ana:Floor Ben:Till", "Team|Naam|Till|Floor / Red|Ana|4|2 / Blue|Ben|3|6"],
    [
      "side labels over numbered jobs",
      "A:2 B:1 C:3",
      "|||Task / ||1|2|3 / Person|A|4|2|5 / |B|3|6|5 / |C|1|1|1",
    ],
    [
      "comments that look like grades",
      "Ana:Tue Ben:Mon",
      "Name|Email|Mon|Tue|Comments / Ana|a@x.org|Y|Y|no / Ben|b@x.org|Y|N|ok",
    ],
    [
      "a Vietnamese staff list",
      "Lê An:Ca chiều Trần Bình:Ca sáng",
      "Họ|Tên|Tuổi|Ca sáng|Ca chiều|Ghi chú / Lê|An|30|4|2|mới / Trần|Bình|25|3|6",
    ],
    ["two names and one job", "Ben Oka:Kasse", "Vorname|Nachname|Kasse / Ana|Ruiz|4 / Ben|Oka|3"],
  ]));

describe("limits", () =>
  givesPlans([
    [
      "Shifts after weekdays",
      "Ana:Mon Ana:Tue Ben:Wed",
      "Name|Mon|Tue|Wed|Shifts / Ana|1|2|5|2 / Ben|3|6|4|1",
    ],
    [
      "Min and Max before the jobs",
      "Ana:Late Ben:Early",
      "Name|Min|Max|Early|Late / Ana|0|2|1|2 / Ben|1|2|3|6",
    ],
    ["Min and Max after the jobs", "Ana:Late Ben:Early", "|Early|Late|Min|Max / Ana|1|2|0|2 / Ben|3|6|1|2"],
    ["limits in snake case", "Ana:b Ben:a", "Name|max_shifts|min_shifts|a|b / Ana|2|0|1|2 / Ben|2|1|3|6"],
    ["Spanish", "Ana:Till Ana:Floor", "Name|Till|Floor|Turnos máximos / Ana|1|2|2 / Ben|3|6|1"],
    ["Vietnamese", "Ana:Till Ana:Floor", "Name|Till|Floor|Số ca tối đa / Ana|1|2|2 / Ben|3|6|1"],
    ["a noun that is not known", "Ana:Till Ana:Floor", "Name|Till|Floor|Max papers / Ana|1|2|2 / Ben|3|6|1"],
    [
      "Max hours, which limits no count",
      "Ana:Floor Ben:Till",
      "Name|Till|Floor|Max hours / Ana|1|2|20 / Ben|3|6|10",
    ],
    [
      "Available before a label",
      "Ana:Till Ana:Floor",
      "Name|Till|Floor|Available|Team / Ana|1|2|2|Red / Ben|3|6|1|Blue",
    ],
    [
      "Min and Max rows above the workers",
      "Ana:Drums Ben:Clay Cho:Clay",
      "|Clay|Drums / Min|1|1 / Max|2|2 / Ana|1|2 / Ben|1|3 / Cho|1|3",
    ],
    [
      "Needed above the headings",
      "Ana:Clay Ben:Clay Cho:Drums",
      "Needed|2|1 / |Clay|Drums / Ana|1|2 / Ben|1|3 / Cho|2|1",
    ],
    [
      "Group size",
      "Ana:Clay Ben:Clay Cho:Drums",
      "Name|Clay|Drums / Ana|1|2 / Ben|1|3 / Cho|2|1 / Group size|2|1",
    ],
    [
      "a number of spots",
      "Ana:Clay Ben:Clay Cho:Drums",
      "Name|Clay|Drums / Ana|1|2 / Ben|1|3 / Cho|2|1 / # of spots|2|1",
    ],
    [
      "Max with a noun that is not known",
      "Ana:Clay Ben:Clay Cho:Drums",
      "|Clay|Drums / Ana|1|2 / Ben|1|3 / Cho|2|1 / Max campers|2|1",
    ],
    [
      "Min staff and Max staff",
      "Ana:Drums Ben:Clay Cho:Drums",
      "|Clay|Drums / Ana|1|2 / Ben|1|3 / Cho|2|1 / Min staff|0|2 / Max staff|2|2",
    ],
    [
      "Demand above a label",
      "Ana:Clay Ben:Clay Cho:Drums",
      "|Clay|Drums / Ana|1|2 / Ben|1|3 / Cho|2|1 / Demand|2|1 / Hours|4|6",
    ],
    ["a last worker called Max", "Ana:Clay Cho:Drums", "|Clay|Drums / Ana|1|2 / Ben|1|3 / Cho|2|1 / Max|2|1"],
  ]));

describe("transport tables", () =>
  givesPlans([
    [
      "unknown headings that meet in their sum",
      "N:A N:C S:B S:C",
      "|A|B|C|Zzz / N|4|6|9|30 / S|5|3|7|25 / Yyy|20|15|20|55",
      "repeat",
    ],
    [
      "totals that are no sums",
      "N:A N:C S:B S:C",
      "|A|B|C|Total / N|4|6|9|30 / S|5|3|7|25 / Total|20|15|20|55",
      "repeat",
    ],
    [
      "margins with no headings",
      "N:A N:C S:B S:C",
      "|A|B|C| / N|4|6|9|30 / S|5|3|7|25 / |20|15|20|",
      "repeat",
    ],
    [
      "numbered sites",
      "1:1 1:3 2:2 2:3",
      "From \\ To|1|2|3|Supply / 1|4|6|9|30 / 2|5|3|7|25 / Demand|20|15|20|",
      "repeat",
    ],
    [
      "margins first",
      "North:Oslo South:Rome",
      "|Supply|Oslo|Rome / Demand||20|15 / North|30|4|6 / South|25|5|3",
      "repeat",
    ],
    [
      "one margin, and one limit as an argument",
      "North:Oslo South:Rome",
      "|Oslo|Rome / North|4|6 / South|5|3 / Orders|20|15",
      "repeat",
      30,
    ],
  ]));

describe("summaries, keys and second tables", () =>
  givesPlans([
    [
      "a count of the available",
      "Ana:Mon Ben:Tue",
      "Name|Mon|Tue / Ana|yes|no / Ben|yes|yes / Cho|yes|yes / Total available|3|2",
    ],
    [
      "a count under numbered choices",
      "1001:3 1002:2",
      "Student|Choice 1|Choice 2 / 1001|3|1 / 1002|3|2 / Count|2|2",
    ],
    ["a worker called Sum", "Ana:Floor Sum:Till", "Name|Till|Floor / Ana|4|2 / Sum|3|6 / Cho|5|5"],
    [
      "a last worker called Sum",
      "Ana:Floor Ben:Bar Sum:Till",
      "Name|Till|Floor|Bar / Ana|4|2|3 / Ben|5|5|1 / Sum|3|6|2",
    ],
    [
      "a pupil called Total",
      "Ana:Clay Cho:Drums Total:Golf",
      "Name|1st choice|2nd choice / Ana|Clay|Drums / Cho|Drums|Clay / Total|Clay|Golf",
    ],
    [
      "a total in a language that is not known",
      "Ana:Till Ben:Floor",
      "Name|Till|Floor / Ana|4|2 / Ben|3|6 / Totaal|7|8",
      "max",
    ],
    [
      "a sum under any heading",
      "Ana:Till Ben:Floor Cho:Bar",
      "Name|Till|Floor|Bar / Ana|4|2|5 / Ben|3|6|4 / Cho|5|1|7 / Razem|12|9|16",
      "max",
    ],
    [
      "a mean with its least and most",
      "Ana:Floor Ben:Till",
      "Name|Till|Floor / Ana|4|2 / Ben|3|6 / Mean|3.5|4 / Min|3|2 / Max|4|6",
    ],
    ["sums with no heading", "Ana:Till Ben:Floor", "Name|Till|Floor / Ana|4|2 / Ben|3|6 / |7|8", "max"],
    [
      "the best of each row",
      "Ben:Till Cho:Floor",
      "Name|Till|Floor|Best / Ana|4|2|2 / Ben|3|6|3 / Cho|5|1|1",
    ],
    ["a count of each row", "Ben:Till Cho:Floor", "Name|Till|Floor|Count / Ana|4|2|2 / Ben|3||1 / Cho|5|1|2"],
    [
      "the least of each column",
      "Ben:Till Cho:Floor",
      "Name|Till|Floor / Ana|4|2 / Ben|3|6 / Cho|5|1 / Minimum|3|1",
    ],
    ["a source", "Ana:Floor Ben:Till", "Name|Till|Floor / Ana|4|2 / Ben|3|6 / Source: HR survey 2026"],
    [
      "a key in one cell",
      "Ana:Floor Ben:Till",
      "Name|Till|Floor / Ana|4|2 / Ben|3|6 / ~ / 1 = keen, 9 = rather not",
    ],
    [
      "a key of numbers and words",
      "Ana:Floor Ben:Till",
      "Name|Till|Floor / Ana|4|2 / Ben|3|6 / ~ / 1|keen / 9|rather not",
    ],
    [
      "a key right below",
      "Ana:Floor Ben:Till",
      "Name|Till|Floor / Ana|4|2 / Ben|3|6 / Key / Keen|1 / Rather not|9",
    ],
    ["a key beside", "Ana:Floor Ben:Till", "Name|Till|Floor||Key / Ana|4|2||1|keen / Ben|3|6||9|rather not"],
    [
      "a plan beside",
      "Ana:Floor Ben:Till",
      "Name|Till|Floor||Name|Till|Floor / Ana|4|2||Ana|0|1 / Ben|3|6||Ben|1|0",
    ],
    [
      "a plan beside, without names",
      "Ana:Floor Ben:Till",
      "Name|Till|Floor||Till|Floor / Ana|4|2||0|1 / Ben|3|6||1|0",
    ],
    [
      "a plan below, with its sums",
      "Ana:Floor Ben:Till",
      "Name|Till|Floor / Ana|4|2 / Ben|3|6 / ~ / Assignment / |Till|Floor|Sum / Ana|0|1|1 / Ben|1|0|1 / Sum|1|1 / ~ / Total cost|5",
    ],
    ["a plan right below", "Ana:Floor Ben:Till", "Name|Till|Floor / Ana|4|2 / Ben|3|6 / Ana|0|1 / Ben|1|0"],
    ["an empty plan", "Ana:Floor Ben:Till", "Name|Till|Floor / Ana|4|2 / Ben|3|6 / ~ / Ana / Ben"],
  ]));

describe("heading rows", () =>
  givesPlans([
    [
      "days over shifts, with a label and a margin",
      "Ana:Mon Early Ben:Mon Night",
      "||Mon||Tue / Name|Grade|Early|Night|Early|Night / Ana|Senior|1|3|2 / Ben|Junior|2|1||1 / Needed||1|1|1|1",
    ],
    [
      "weeks over days over shifts",
      "Ana:Week 2 Mon PM Ben:Week 1 Tue AM",
      "|Week 1||||Week 2 / |Mon||Tue||Mon / Name|AM|PM|AM|PM|AM|PM / Ana|1|2|3|4|5|0 / Ben|4|3|1|2|3|3",
    ],
    [
      "headings merged downwards",
      "Ana:Mon AM Ben:Tue AM",
      "Name|Mon||Tue||Total / |AM|PM|AM|PM / Ana|1|2|3|4|10 / Ben|4|3|1|2|10",
    ],
    [
      "dates over times",
      "Ana:2027-01-04 09:00 Ben:2027-01-05 09:00",
      "|46391|46391|46392|46392 / |0.375|0.5|0.375|0.5 / Ana|1|2|3|4 / Ben|4|3|1|2",
    ],
    [
      "heading rows that have names",
      "Ana:Mon AM Ben:Tue AM",
      "Day|Mon|Mon|Tue|Tue / Shift|AM|PM|AM|PM / Ana|1|2|3|4 / Ben|4|3|1|2",
    ],
    [
      "days typed over the first of three",
      "Ana:Tue N Ben:Mon N",
      "|Mon|||Tue / |E|L|N|E|L|N / Ana|1|2|3|4|5|0 / Ben|4|3|1|2|3|3",
    ],
    [
      "shifts that look like grades",
      "Ana:Tue M Ben:Mon M",
      "|Mon|||Tue / |M|A|N|M|A|N / Ana|Y|N|N|Y|N|N / Ben|Y|N|N|N|N|N",
    ],
    ["numbered shifts", "Ana:Mon 1 Ben:Tue 1", "|Mon|Mon|Tue|Tue / Name|1|2|1|2 / Ana|1|2|3|4 / Ben|4|3|1|2"],
    [
      "days and shifts down the side",
      "Mon Early:Ana Mon Late:Ben",
      "Day|Shift|Ana|Ben / Mon|Early|1|2 / |Late|3|1 / Tue|Early|2|2 / |Late|5|4",
    ],
  ]));

describe("worded costs", () =>
  givesPlans([
    [
      "a poll",
      "Ana:Mon 21 10:00 Ben:Mon 21 9:00 Cho:Tue 22 9:00",
      'Poll "Team" / Please answer by Friday / ~ / |December 2026 / |Mon 21||Tue 22 / |9:00|10:00|9:00 / Ana|OK|OK|(OK) / Ben|OK|| / Cho|(OK)||OK / Count|1:2:0|1:0:2|1:1:1',
    ],
    ["German, under max", "Ana:Di Ben:Mo", "Name|Mo|Di / Ana|ja|vielleicht / Ben|ja|nein", "max"],
    ["Vietnamese", "An:Thứ ba Bình:Thứ hai", "Tên|Thứ hai|Thứ ba / An|Có|Có / Bình|Có|Không"],
    [
      "if need be, under max",
      "Ana:Mon Ben:Tue",
      "Name|Mon|Tue / Ana|Yes|If need be / Ben|If need be|Yes",
      "max",
    ],
    [
      "preferred and available",
      "Ana:Tue Ben:Mon",
      "Name|Mon|Tue / Ana|Preferred|Available / Ben|Available|Unavailable",
    ],
    ["Y and N with no headings", "Ana:1 Ben:2", "Ana|Y|N / Ben|Y|Y"],
    [
      "places, under max",
      "Ana:Clay Ben:Golf Cho:Drums",
      "Name|Clay|Drums|Golf / Ana|1st|2nd|3rd / Ben|1st|3rd|2nd / Cho|2nd|1st|3rd",
      "max",
    ],
    [
      "choices and a refusal",
      "Ana:Drums Ben:Clay",
      "Name|Clay|Drums / Ana|First choice|Second choice / Ben|First choice|Not interested",
    ],
    [
      "a form's grid of choices",
      "Ana:Pick [Drums] Ben:Pick [Clay]",
      "Timestamp|Name|Pick [Clay]|Pick [Drums] / 2026-01-02 10:11:12|Ana|1st choice|2nd choice / 2026-01-02 10:12:12|Ben|1st choice|",
    ],
    ["German choices", "Ana:Drums Ben:Clay", "Name|Clay|Drums / Ana|1. Wahl|2. Wahl / Ben|1. Wahl|"],
  ]));

describe("choices", () =>
  givesPlans([
    [
      "Vietnamese",
      "An:Vẽ Bình:Cờ Chi:Hát",
      "STT|Họ và tên|Lớp|Nguyện vọng 1|Nguyện vọng 2 / 1|An|7A|Vẽ|Hát / 2|Bình|7B|Vẽ|Cờ / 3|Chi|7A|Hát|Vẽ",
    ],
    [
      "German, in one word",
      "Ana:Ton Ben:Golf Cho:Chor",
      "Name|Klasse|Erstwunsch|Zweitwunsch / Ana|7a|Ton|Chor / Ben|7b|Ton|Golf / Cho|7a|Chor|Ton",
    ],
    [
      "Spanish, with numbered jobs",
      "Ana Ruiz:3 Ben Oka:2 Cho Lim:1",
      "Nombre|Apellido|1ª opción|2ª opción / Ana|Ruiz|3|1 / Ben|Oka|3|2 / Cho|Lim|1|3",
    ],
    [
      "French",
      "Ana Ruiz:Clay Ben Oka:Golf",
      "Horodateur|Prénom|Nom|Choix n°1|Choix n°2 / 46400.41231|Ana|Ruiz|Clay|Drums / 46400.5|Ben|Oka|Clay|Golf",
    ],
    [
      "Indonesian",
      "Ana:Clay Ben:Golf Cho:Drums",
      "Nama|Pilihan ke-1|Pilihan ke-2 / Ana|Clay|Drums / Ben|Clay|Golf / Cho|Drums|Clay",
    ],
    [
      "a language that is not known",
      "Ana:Clay Ben:Golf Cho:Drums",
      "Navn|Klasse|Ønske 1|Ønske 2 / Ana|7a|Clay|Drums / Ben|7b|Clay|Golf / Cho|7a|Drums|Clay",
    ],
    [
      "a top pick",
      "Ana:Clay Ben:Golf Cho:Drums",
      "Name|House|Top pick|Second pick|Third pick / Ana|Red|Clay|Drums|Golf / Ben|Blue|Clay|Golf|Drums / Cho|Red|Drums|Clay|Golf",
    ],
    [
      "friends beside clubs",
      "Ana:Clay Ben:Golf Cho:Drums",
      "Name|Friend 1|Friend 2|Club 1|Club 2 / Ana|Ben|Cho|Clay|Drums / Ben|Ana|Cho|Clay|Golf / Cho|Ana|Ben|Drums|Clay",
    ],
    [
      "a club to avoid",
      "Ana:Clay Ben:Golf",
      "Name|1st choice|2nd choice|Avoid / Ana|Clay|Drums|Golf / Ben|Clay|Golf|Drums",
    ],
    [
      "Anything, and none",
      "Ana:Clay Cho:Drums",
      "Name|1st choice|2nd choice / Ana|Clay|none / Ben|Clay|n/a / Cho|Anything|- / Dee|Drums|Don't mind",
    ],
    [
      "no second choice",
      "Ana:Clay Cho:Drums",
      "Name|1st choice|2nd choice / Ana|Clay|No second choice / Ben|Clay|keine / Cho|Drums|Undecided",
    ],
    [
      "a class, and no headings",
      "Ana:Clay Ben:Golf Cho:Drums",
      "Ana|7a|Clay|Drums / Ben|7b|Clay|Golf / Cho|7a|Drums|Clay",
    ],
    [
      "row numbers, and no headings",
      "Ana:Clay Ben:Golf Cho:Drums",
      "1|Ana|Clay|Drums / 2|Ben|Clay|Golf / 3|Cho|Drums|Clay",
    ],
    [
      "a class, an activity and a reserve",
      "Ana:Clay Ben:Golf",
      "Name|Class|Activity|Reserve / Ana|7a|Clay|Drums / Ben|7b|Clay|Golf",
    ],
    [
      "seats beside the table",
      "Ana:Clay Ben:Golf",
      "Name|1st choice|2nd choice||Club|Seats / Ana|Clay|Drums||Clay|2 / Ben|Clay|Golf||Drums|1 / ||||Golf|1",
    ],
    [
      "a ranking in one cell",
      "Ana:Clay Ben:Golf Cho:Drums",
      "ID|Start time|Completion time|Email|Name|Rank the clubs / 1|46400.4111|46400.4122|a@x.org|Ana|Clay;Drums;Golf; / 2|46400.5111|46400.5122|b@x.org|Ben|Clay;Golf;Drums; / 3|46401.5111|46401.5122|c@x.org|Cho|Drums;Clay;Golf;",
    ],
    [
      "a ranking with arrows",
      "Ana:Clay Ben:Golf Cho:Drums",
      "Name|Wishes / Ana|Clay > Drums / Ben|Clay > Golf / Cho|Drums > Clay",
    ],
    [
      "a ranking, and no headings",
      "Ana:Clay Ben:Golf Cho:Drums",
      "Ana|Clay, Drums, Golf / Ben|Clay, Golf / Cho|Drums, Clay",
    ],
    [
      "ticked boxes",
      "Ana:Tue Ben:Mon Cho:Wed",
      "Timestamp|Name|Which days can you work? / 46400.4111|Ana|Mon, Tue / 46400.511|Ben|Mon / 46400.6111|Cho|Tue, Wed",
    ],
    [
      "ticked boxes for each day",
      "Ana:Mon PM Ben:Mon AM Cho:Tue AM",
      "Name|Availability [Mon]|Availability [Tue] / Ana|AM, PM|AM / Ben|AM| / Cho||PM, AM",
    ],
  ]));

describe("lists", () =>
  givesPlans([
    [
      "the cost in the middle",
      "Ana:Early Ben:Late",
      "Shift|Cost|Person / Early|4|Ana / Late|2|Ana / Late|1|Ben",
    ],
    [
      "labels all around",
      "Ana:Early Ben:Late",
      "ID|Name|Team|Task|Hours|Notes / 1|Ana|Red|Early|4 / 2|Ana|Red|Late|2|x y z / 3|Ben|Blue|Late|1",
    ],
    [
      "days and shifts",
      "Ana:Tue Early Ben:Mon Early",
      "Name|Day|Shift|Cost / Ana|Mon|Early|4 / Ana|Tue|Early|2 / Ben|Mon|Early|1 / Ben|Tue|Late|1",
    ],
    ["a note, and no headings", "Ana:Early Ben:Late", "Ana|Early|4|new / Ana|Late|2 / Ben|Late|1"],
    [
      "headings that are not known",
      "Ana:Early Ben:Late",
      "Naam|Taak|Kosten|Opmerking / Ana|Early|4|new / Ana|Late|2 / Ben|Late|1",
    ],
    [
      "worded bids for numbered papers",
      "Ana:12 Ben:11",
      "Reviewer|Paper|Bid / Ana|11|yes / Ana|12|maybe / Ben|11|yes / Ben|12|conflict",
    ],
    ["numbers throughout", "1:12 2:11", "Student|Project|Rank / 1|11|1 / 1|12|2 / 2|11|1"],
    ["allowed pairs", "Ana:Floor Ben:Till", "Employee|Skill / Ana|Till / Ana|Floor / Ben|Till"],
    ["allowed pairs, job first", "Ana:Floor Ben:Till", "Task|Employee / Till|Ana / Floor|Ana / Till|Ben"],
    [
      "a column of limits",
      "Ana:Early Ana:Late",
      "Name|Shift|Cost|Max shifts / Ana|Early|1|2 / Ana|Late|1|2 / Ben|Late|5|1",
    ],
    [
      "hours beside the cost",
      "Ana:Early Ben:Late",
      "Name|Shift|Hours|Cost / Ana|Early|8|4 / Ana|Late|6|2 / Ben|Late|6|1",
    ],
    ["row numbers, and no headings", "Ana:Early Ben:Late", "1|Ana|Early|4 / 2|Ana|Late|2 / 3|Ben|Late|1"],
    [
      "dates for jobs",
      "Ana:46391 Ben:46392",
      "Name|Date|Cost|Note / Ana|46391|4|new / Ana|46392|2 / Ben|46392|1",
    ],
  ]));

describe("limits tables and pins", () =>
  givesPlans([
    [
      "Min and Max among other columns",
      "Ana:Clay Ben:Clay Cho:Drums",
      "Name|1st choice|2nd choice / Ana|Clay|Drums / Ben|Clay|Golf / Cho|Clay|Drums",
      "min",
      1,
      "ID|Club|Room|Min|Max / 1|Clay|12|0|3 / 2|Drums|14|1|2 / 3|Golf|9|0|1",
    ],
    [
      "the number first",
      "Ana:Clay Ben:Clay Cho:Clay",
      "Name|1st choice|2nd choice / Ana|Clay|Drums / Ben|Clay|Golf / Cho|Clay|Drums",
      "min",
      1,
      "Seats|Club / 3|Clay / 1|Drums / 1|Golf",
    ],
    [
      "joined names in two columns",
      "Ana:Mon AM Ben:Mon AM",
      "|Mon||Tue / |AM|PM|AM|PM / Ana|1|2|3|4 / Ben|4|3|1|2",
      "min",
      1,
      "Day|Shift|Needed / Mon|AM|2 / |PM|0 / Tue|AM|0 / |PM|0",
    ],
    [
      "a name in brackets",
      "Ana:Rank [Clay] Ben:Rank [Drums]",
      "Name|Rank [Clay]|Rank [Drums] / Ana|1|2 / Ben|1|3",
      "min",
      1,
      "Clay|2 / Drums|1",
      "Ben|Drums",
    ],
  ]));

describe("rules that steer the reading", () =>
  givesPlans([
    ["Cost of a cross", "Ana:Tue Ben:Mon", "Name|Mon|Tue / Ana|x|x / Ben|x|", "Cost of|0|x"],
    [
      "Cost of a job not chosen",
      "Ana:Drums Ben:Clay",
      "Name|1st choice|2nd choice / Ana|Clay|Drums / Ben|Clay| / Cho|Clay|",
      "Cost of|9|blank",
    ],
    [
      "Ignore an upper heading",
      "Ana:AM Ben:PM",
      "|Mon||Tue / |AM|PM|AM|PM / Ana|1|2|3|4 / Ben|4|3|1|2",
      "Ignore||Mon",
    ],
  ]));

describe("forms, polls and textbook tables", () =>
  givesPlans([
    [
      "choices on a table with surnames",
      "Ana Ruiz:Clay Ben Oka:Golf Cho Lim:Drums",
      "First name|Surname|P1|P2 / Ana|Ruiz|Clay|Drums / Ben|Oka|Clay|Golf / Cho|Lim|Drums|Clay",
      "choices",
    ],
    [
      "choices on a grid of ordinals",
      "Ana:Clay Ben:Golf Cho:Drums",
      "Name|Clay|Drums|Golf / Ana|1st choice|2nd choice|3rd choice / Ben|1st choice|3rd choice|2nd choice / Cho|2nd choice|1st choice|3rd choice",
      "choices",
    ],
    [
      "class column before Option 1, Option 2",
      "Ana:Clay Ben:Golf Cho:Drums",
      "Name|Class|Option 1|Option 2 / Ana|7a|Clay|Drums / Ben|7b|Clay|Golf / Cho|7a|Drums|Clay",
      "min",
    ],
    [
      "Wahl 1, Wahl 2 with numbered jobs",
      "Ana:3 Ben:2 Cho:1",
      "Name|Wahl 1|Wahl 2 / Ana|3|1 / Ben|3|2 / Cho|1|3",
      "min",
    ],
    [
      "1st_preference after another column",
      "Ana:Clay Ben:Golf Cho:Drums",
      "student|form|1st_preference|2nd_preference / Ana|7a|Clay|Drums / Ben|7b|Clay|Golf / Cho|7a|Drums|Clay",
      "min",
    ],
    [
      "Any and No preference become jobs",
      "Ana:Clay Ben:Drums",
      "Name|1st choice|2nd choice / Ana|Clay|No preference / Ben|Clay|Any / Cho|Clay|Drums",
      "min",
    ],
    [
      "every row skipped as a heading",
      "Ana:Tue Ben:Mon",
      "Team|Name|Mon|Tue / Staff|Ana|Yes|Yes / Staff|Ben|Yes|No",
      "min",
    ],
    [
      "Max shifts after the name",
      "Ana:Early Ana:Late Ben:Night",
      "Name|Max shifts|Early|Late|Night / Ana|2|1|2|5 / Ben|1|3|6|4",
      "min",
    ],
    [
      "Age beside the swimmer",
      "Ana:Fly Ben:Back",
      "Swimmer|Age|Back|Fly / Ana|12|36|35 / Ben|11|34|36 / Cho|10|38|39",
      "min",
    ],
    [
      "rule columns after the shifts",
      "Ana:Early Ben:Late",
      "Name|Early|Late|max_in_a_row / Ana|3|1|10 / Ben|1|3|10 / Cho|2|2|10",
      "max",
    ],
    [
      "Min shifts and Max shifts",
      "Ana:Late Ben:Early",
      "Name|Early|Late|Min shifts|Max shifts / Ana|1|2|0|2 / Ben|3|6|1|2",
    ],
    [
      "timestamp, name, then a rank per option",
      "Ana:Rank [Clay] Ben:Rank [Golf] Cho:Rank [Drums]",
      "Timestamp|Name|Rank [Clay]|Rank [Drums]|Rank [Golf] / 46400.41|Ana|1|2|3 / 46400.52|Ben|1|3|2 / 46401.37|Cho|2|1|3",
      "min",
    ],
    [
      "first and last name before costs",
      "Ana Ruiz:Floor Ben Oka:Till",
      "First name|Last name|Till|Floor / Ana|Ruiz|4|2 / Ben|Oka|3|6",
      "min",
    ],
    [
      "row number before the name",
      "Ana:Floor Ben:Till",
      "No.|Name|Till|Floor / 1|Ana|4|2 / 2|Ben|3|6",
      "min",
    ],
    ["a team column", "Ana:Late Ben:Early", "Name|Team|Early|Late / Ana|Red|4|2 / Ben|Blue|3|6"],
    [
      "a notes column after the costs",
      "Ana:Late Ben:Early",
      "Name|Early|Late|Notes / Ana|4|2|checked / Ben|3|6",
    ],
    [
      "a form selected without its heading row",
      "Ana:Clay Ben:Golf Cho:Drums",
      "46400.41|a@example.org|Ana|Clay|Drums / 46400.52|b@example.org|Ben|Clay|Golf / 46401.37|c@example.org|Cho|Drums|Clay",
    ],
    [
      "capacities with a supervisor column",
      "Ana:Clay Ben:Clay Cho:Drums",
      "Name|1st choice|2nd choice / Ana|Clay|Drums / Ben|Clay|Golf / Cho|Drums|Clay",
      "min",
      1,
      "Project|Capacity|Supervisor / Clay|2|Dr A / Drums|1|Dr A / Golf|1|Dr B",
    ],
    [
      "jobMin headed Activity Name, Min Size",
      "Ana:Clay Ben:Golf Cho:Drums",
      "Name|1st choice|2nd choice / Ana|Clay|Drums / Ben|Clay|Golf / Cho|Drums|Clay",
      "min",
      1,
      1,
      null,
      null,
      "Activity Name|Min Size / Clay|1 / Golf|1",
    ],
    [
      "a fourth column",
      "Ana:Early Ben:Late",
      "Person|Shift|Cost|Note / Ana|Early|4|new / Ana|Late|2 / Ben|Late|1",
    ],
    [
      "two headed columns in which names repeat",
      "Ana:Late Ben:Early",
      "Name|Shift / Ana|Early / Ana|Late / Ben|Early",
    ],
    [
      "Reviewer, Paper, Bid",
      "Ana:11 Ben:12",
      "Reviewer|Paper|Bid / Ana|11|4 / Ana|12|2 / Ben|11|1 / Ben|12|3",
      "max",
    ],
    [
      "ranking in one cell",
      "Ana:Clay Ben:Golf Cho:Drums",
      "Name|Rank the clubs / Ana|Clay;Drums;Golf; / Ben|Clay;Golf;Drums; / Cho|Drums;Clay;Golf;",
      "choices",
    ],
    [
      "numbered ranking in one cell",
      "Ana:3 Ben:2 Cho:1",
      "name|wishes / Ana|3,1,2 / Ben|3,2,1 / Cho|1,3,2",
      "min",
    ],
    [
      "transport table headed Output and Demand",
      "North:Oslo North:Riga South:Rome South:Riga",
      "|Oslo|Rome|Riga|Output / North|4|6|9|30 / South|5|3|7|25 / Demand|20|15|20",
      "repeat",
    ],
    [
      "repeat with no limits found",
      "North:Oslo North:Riga South:Rome South:Riga",
      "|Oslo|Rome|Riga|Stock / North|4|6|9|30 / South|5|3|7|25 / Orders|20|15|20",
      "repeat",
    ],
    [
      "last row headed Max students",
      "Ana:Clay Ben:Clay Cho:Drums",
      "|Clay|Drums / Ana|1|2 / Ben|1|3 / Cho|2|1 / Max students|2|1",
      "min",
    ],
    [
      "last row headed Slots",
      "Ana:Clay Ben:Clay Cho:Drums",
      "|Clay|Drums / Ana|1|2 / Ben|1|3 / Cho|2|1 / Slots|2|1",
      "min",
    ],
    [
      "Places as the first row",
      "Ana:Clay Ben:Clay Cho:Drums",
      "|Clay|Drums / Places|2|1 / Ana|1|2 / Ben|1|3 / Cho|2|1",
      "min",
    ],
    [
      "1, 2, 3 on both edges under an empty corner",
      "1:2 2:1 3:3",
      "|1|2|3 / 1|14|12|18 / 2|13|16|17 / 3|19|15|11",
      "min",
    ],
    [
      "a student called Sum vanishes",
      "Ana:Clay Sum:Golf Cho:Drums",
      "Name|1st choice|2nd choice / Ana|Clay|Drums / Sum|Clay|Golf / Cho|Drums|Clay",
      "min",
    ],
    [
      "Ignore a column",
      "Ana:Late Ben:Early",
      "Name|Floor area|Early|Late / Ana|1|4|2 / Ben|1|3|6",
      "Ignore||Floor area",
    ],
    [
      "0 means cannot",
      "Ana:Mon Cho:Tue",
      "Name|Mon|Tue|Wed / Ana|1|0|0 / Ben|1|0|0 / Cho|0|1|1",
      "max / Cost of|no|0",
    ],
    [
      "day over shift: the day is lost",
      "Ana:Mon AM Ben:Tue AM Cho:Mon PM",
      "|Mon||Tue / |AM|PM|AM|PM / Ana|1|2|3|4 / Ben|4|3|1|2 / Cho|2|1|4|3",
      "min",
    ],
    [
      "dates over shifts",
      "Ana:2027-01-04 Early Ben:2027-01-05 Early",
      "|46391||46392 / Name|Early|Late|Early|Late / Ana|1|2|3|4 / Ben|4|3|1|2",
    ],
    [
      "side label in a column of its own",
      "Red:Rome Blue:Oslo",
      "||Sites / ||Oslo|Rome / Crews|Red|4|2 / |Blue|3|6",
      "min",
    ],
    [
      "decision grid under the costs, with headings",
      "Ana:Floor Ben:Till",
      "Name|Till|Floor / Ana|4|2 / Ben|3|6 / ~ / |Till|Floor / Ana|0|1 / Ben|1|0",
      "min",
    ],
    [
      "decision grid under the costs, no headings",
      "Ana:Floor Ben:Till",
      "Name|Till|Floor / Ana|4|2 / Ben|3|6 / ~ / Ana|0|1 / Ben|1|0",
      "min",
    ],
    [
      "totals headed Summe",
      "Ana:Till Ben:Floor",
      "Name|Till|Floor|Summe / Ana|4|2|6 / Ben|3|6|9 / Summe|7|8|15",
      "max",
    ],
    [
      "Average column",
      "Ana:Floor Ben:Till",
      "Name|Till|Floor|Average / Ana|4|2|3 / Ben|3|6|4.5 / Cho|7|7|7",
      "min",
    ],
    [
      "key under the table",
      "Ana:Floor Ben:Till",
      "Name|Till|Floor / Ana|4|2 / Ben|3|6 / ~ / Key / Keen|1 / Rather not|9",
      "min",
    ],
    [
      "poll with OK and blanks",
      "Ana:10:00 - 11:00 Ben:9:00 - 10:00",
      "|9:00 - 10:00|10:00 - 11:00 / Ana|OK|OK / Ben|OK",
      "min",
    ],
    ["Y and N", "Ana:Tue Ben:Mon", "Name|Mon|Tue / Ana|Y|Y / Ben|Y|N", "min"],
    [
      "1st choice, 2nd choice as cells",
      "Ana:Clay Ben:Golf Cho:Drums",
      "Name|Clay|Drums|Golf / Ana|1st choice|2nd choice|3rd choice / Ben|1st choice|3rd choice|2nd choice / Cho|2nd choice|1st choice|3rd choice",
      "min",
    ],
    [
      "yes, maybe, conflict",
      "Ana:P2 Ben:P1 Cho:P3",
      "Reviewer|P1|P2|P3 / Ana|yes|maybe|conflict / Ben|yes|no|no / Cho|conflict|maybe|yes",
      "min",
    ],
    ["poll with OK and", "Ana:Mon Ben:Tue", "|Mon|Tue / Ana|OK|(OK) / Ben|(OK)|OK", "min"],
  ]));

describe("what only looks like something else", () =>
  givesPlans([
    [
      "a numbered ranking in one cell",
      "Jo:Art Al:Golf",
      "Name|Ranking / Jo|1. Art; 2. Golf / Al|1. Golf; 2. Art / Bo|1. Art; 2. Golf",
    ],
    [
      "a numbered ranking with only spaces",
      "Jo:Art Al:Judo",
      "Timestamp|Name|Clubs / 46400.4|Jo|1. Art 2. Golf / 46400.5|Al|1. Art 2. Judo",
    ],
    ["days joined by and", "Jo:Tue Al:Mon", "Name|Days / Jo|Mon and Tue / Al|Mon"],
    [
      "a count under 0s and 1s",
      "Ana:Mon Ben:Wed Cho:Tue",
      "Name|Mon|Tue|Wed / Ana|1|1|0 / Ben|1|0|1 / Cho|1|1|0 / Count|3|2|1",
      "max",
    ],
    [
      "routes with an empty diagonal",
      "Oslo:Riga Rome:Oslo Riga:Rome",
      "|Oslo|Rome|Riga / Oslo||6|9 / Rome|5||7 / Riga|8|2|",
      "repeat",
    ],
    [
      "a last job whose cost is a sum by chance",
      "N:Bar S:Till W:Van",
      "|Bar|Till|Van / N|1|6|9 / S|5|3|7 / W|1|1|2",
      "repeat",
    ],
    [
      "a last day whose need is a sum by chance",
      "Ana:Mon Ben:Tue Cho:Wed",
      "|Mon|Tue|Wed / Ana|1|2|2 / Ben|2|1|2 / Cho|2|2|1 / Needed|1|2|3",
      "repeat",
    ],
    [
      "a blank last pair in a series of jobs",
      "N:Job 3 S:Job 1 W:Job 2",
      "|Job 1|Job 2|Job 3 / N|2|2|1 / S|1|2|2 / W|3|1|",
      "repeat",
    ],
    ["a barred last pair under repeat", "N:A S:C W:B", "|A|B|C / N|4|6|9 / S|5|3|7 / W|8|2|x", "repeat"],
    [
      "loosely headed margins first",
      "K1:A K1:C K2:B K2:C",
      "|Output|A|B|C / Orders||20|15|20 / K1|30|4|6|9 / K2|25|5|3|7",
      "repeat",
    ],
    [
      "stock first and orders last",
      "K1:A K1:C K2:B K2:C",
      "|Stock|A|B|C / K1|30|4|6|9 / K2|25|5|3|7 / Orders||20|15|20",
      "repeat",
    ],
    [
      "a last Max row far above the costs",
      "Ana:Art Ben:Art Cho:Golf Dev:Art",
      "Name|Art|Golf / Ana|1|2 / Ben|1|3 / Cho|2|1 / Dev|1|2 / Max|12|15",
    ],
    [
      "None of these, and Either is fine",
      "Ana:Art Ben:Judo Cho:Golf",
      "Name|1st choice|2nd choice / Ana|Art|None of these / Ben|Art|Either is fine / Cho|Golf|Judo",
    ],
    ["two workers under repeat", "Ana:Bar Ben:Till", "|Till|Floor|Bar / Ana|2||1 / Ben|1|1|", "repeat"],
    [
      "a blank last pair among other blanks",
      "Ana:Bar Ben:Till Cho:Floor",
      "|Till|Floor|Bar / Ana|2||1 / Ben|1|5|3 / Cho|4|1|",
      "repeat",
    ],
    ["people named as weekdays are", "Till:Lee", "Task|Lee|Sun|Dom|Sam / Till|1|2|3|4"],
    ["a worker called Key who can do nothing", "Grace:Early", "|Early|Late / Ana|8| / Key / Grace|2|"],
    ["one worker, and a stroke called Free", "W1:Free", "|Golf|Free / W1|no|yes"],
    [
      "a task called Requirements",
      "Requirements:Ben Design:Cho Coding:Ana",
      "Task|Ana|Ben|Cho / Requirements|30|12|20 / Design|25|30|14 / Coding|16|30|20",
    ],
    [
      "a part called Seats",
      "Doors:Ben Seats:Cho Wheels:Ana",
      "Part|Ana|Ben|Cho / Doors|30|12|20 / Seats|25|30|14 / Wheels|16|30|20",
    ],
    [
      "a job called Grade",
      "Ana:Cut Ben:Grade Cho:Pack",
      "Name|Cut|Grade|Pack / Ana|1|2|3 / Ben|2|1|3 / Cho|3|2|1",
    ],
    [
      "Max between other people",
      "Till:Max Floor:Ana Bar:Ben",
      "Name|Ana|Max|Ben / Till|4|1|5 / Floor|2|3|6 / Bar|5|6|2",
    ],
    [
      "one dear job",
      "Acme:Fence Bolt:Roof Crane:Gate",
      "Firm|Roof|Fence|Gate / Acme|260|12|8 / Bolt|214|11|9 / Crane|239|13|7",
    ],
    ["a form with one answer", "Jo:Art Al:Golf", "Timestamp|Name|Club / 46400.4|Jo|Art / 46400.5|Al|Golf"],
    ["days off", "Ana:Mon Dev:Tue", "Name|Days off|Mon|Tue|Wed / Ana|2|1|2|3 / Dev|1|3|1|2"],
    [
      "numbered sessions under days",
      "Jo:Sat 1 Al:Sun 1",
      "|Sat|Sat|Sun|Sun / |1|2|1|2 / Jo|1|2|3|4 / Al|4|3|1|2",
    ],
    ["S and N", "Jo:Mar Al:Lun", "|Lun|Mar / Jo|S|S / Al|S|N"],
  ]));
