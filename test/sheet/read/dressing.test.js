// A clean table, dressed as real files are, gives the clean plan or a question whose advice leads to it.
const fc = require("fast-check");
const { randomFrom } = require("../../support/families");
const { outcome, plansByAdvice, rectangle } = require("./tables");

const FIRST = ["Ana", "Ben", "Cho", "Dee", "Eli", "Sum", "Mai", "Omar"];
const LAST = ["Ruiz", "Oka", "Lim", "Kay", "Berg", "Tran", "Diaz", "Holt"];
const JOBS = ["Till", "Floor", "Clay", "Drums", "Golf"];

const LANGUAGES = [
  [
    "Name|First name|Last name|Age|Team|Notes|Timestamp|Total|Average|Max shifts|Min shifts|Needed|Key",
    "Mon|Tue|Wed",
    "yes|if need be|no",
    "Choice #",
    "Shift|Cost",
  ],
  [
    "Họ và tên|Tên riêng|Họ|Tuổi|Tổ|Ghi chú|Dấu thời gian|Tổng|Trung bình|Số ca tối đa|Số ca tối thiểu|Số người cần|Chú thích",
    "Thứ hai|Thứ ba|Thứ tư",
    "Có|Nếu cần|Không",
    "Nguyện vọng #",
    "Ca|Chi phí",
  ],
  [
    "Mitarbeiter|Vorname|Nachname|Alter|Abteilung|Bemerkung|Zeitstempel|Summe|Mittelwert|Max. Schichten|Min. Schichten|Bedarf|Legende",
    "Mo|Di|Mi",
    "ja|vielleicht|nein",
    "#. Wahl",
    "Schicht|Kosten",
  ],
  [
    "Empleado|Nombre de pila|Apellido|Edad|Equipo|Observaciones|Marca temporal|Total|Promedio|Turnos máximos|Turnos mínimos|Plazas|Leyenda",
    "Lunes|Martes|Miércoles",
    "Sí|Quizás|No",
    "#ª opción",
    "Turno|Costo",
  ],
  [
    "Employé|Prénom|Nom de famille|Âge|Équipe|Remarques|Horodateur|Somme|Moyenne|Maximum|Minimum de postes|Besoin|Légende",
    "Lun.|Mar.|Mer.",
    "Oui|Si besoin|Non",
    "Choix #",
    "Poste|Coût",
  ],
  [
    "Nome|Primeiro nome|Sobrenome|Idade|Turma|Observações|Carimbo de data/hora|Total geral|Mediana|Máximo de turnos|Mínimo de turnos|Vagas|Legenda",
    "Seg|Ter|Qua",
    "Sim|Talvez|Não",
    "Escolha #",
    "Tarefa|Custo",
  ],
  [
    "Nama|Nama depan|Nama belakang|Umur|Kelas|Catatan|Cap waktu|Jumlah|Rata-rata|Tugas maksimal|Tugas minimal|Kebutuhan|Keterangan",
    "Senin|Selasa|Rabu",
    "Ya|Mungkin|Tidak",
    "Pilihan #",
    "Tugas|Biaya",
  ],
].map(([headings, days, grades, choice, list]) => {
  const keys = "name first last age team notes stamp total average max min needed key job cost".split(" ");
  const words = `${headings}|${list}`.split("|");
  return {
    ...Object.fromEntries(keys.map((key, index) => [key, words[index]])),
    days: days.split("|"),
    grades: grades.split("|"),
    choice,
  };
});

/** Everything about a table that follows from one seed. */
function dice(seed) {
  const random = randomFrom(seed);
  const whole = (least, most) => least + Math.floor(random() * (most - least + 1));
  const pick = (options) => options[whole(0, options.length - 1)];
  const shuffled = (items) =>
    items
      .map((item) => [random(), item])
      .sort(([a], [b]) => a - b)
      .map(([, item]) => item);
  const sometimes = (items) => items.filter(() => random() < 0.3);
  return { whole, pick, shuffled, sometimes, chance: (share) => random() < share, words: pick(LANGUAGES) };
}

/** The workers' names, and the columns that a form or a staff list puts around them. A column is its heading and cells. */
function people({ whole, pick, shuffled, sometimes, chance, words }, count) {
  const firsts = shuffled(FIRST).slice(0, count);
  const each = (value) => firsts.map((_, index) => value(index));
  const isSplit = chance(0.3);
  return {
    names: each((index) => (isSplit ? `${firsts[index]} ${LAST[index]}` : firsts[index])),
    before: sometimes([
      [pick(["No.", "ID", "#"]), ...each((index) => index + 1)],
      [words.stamp, ...each((index) => 46400.4137 + index / 7)],
      ["Email", ...each((index) => `${firsts[index]}@example.org`)],
    ]),
    own: isSplit
      ? [
          [words.first, ...firsts],
          [words.last, ...LAST.slice(0, count)],
        ]
      : [[words.name, ...firsts]],
    labels: sometimes([
      [words.age, ...each(() => whole(8, 60))],
      [pick([words.team, "Zzyzx"]), ...each(() => pick(["Red", "Blue"]))],
      [words.notes, ...each((index) => (index === 0 || chance(0.4) ? `back on day ${index}` : null))],
    ]),
  };
}

const rowsOf = (columns) => columns[0].map((_, row) => columns.map((column) => column[row]));

function scatter({ whole }, lines, extras, from = 0) {
  const all = [...lines];
  for (const extra of extras) all.splice(whole(from, all.length), 0, extra);
  return all;
}

function dressGrid(seed) {
  const roll = dice(seed);
  const { whole, pick, sometimes, chance, words } = roll;
  const { names, before, own, labels } = people(roll, whole(2, 7));
  const days = chance(0.4) && pick([words.days, [46391, 46392, 46393]]).slice(0, whole(2, 3));
  const lowest = days ? days.flatMap(() => ["Early", "Late"]) : JOBS.slice(0, whole(2, 5));
  const dayName = (day) => (typeof day === "number" ? `2027-01-0${day - 46387}` : day);
  const jobs = lowest.map((job, index) => (days ? `${dayName(days[index >> 1])} ${job}` : job));
  const mode = pick(["min", "max"]);
  const isWorded = chance(0.3);
  const grade = (worker, job) =>
    worker === job % names.length ? 0 : worker === 1 && job === 0 ? 1 : pick([0, 1, null]);
  const costs = names.map((_, worker) =>
    jobs.map((_, job) => (isWorded ? grade(worker, job) : job > 0 && chance(0.15) ? null : whole(2, 40))),
  );
  const [workerMax, workerMin, jobMax] = [
    names.map(() => whole(1, 2)),
    names.map((_, worker) => Number(worker === 0)),
    jobs.map(() => whole(1, 2)),
  ].map((limits) => (chance(0.3) ? limits : null));
  const scored = costs.map((row) =>
    row.map((cost) => (isWorded && mode === "max" && cost !== null ? 2 - cost : cost)),
  );
  const clean = [[null, ...jobs], ...scored.map((row, worker) => [names[worker], ...row])];

  const sum = (values) => values.reduce((total, value) => total + value, 0);
  const summaries = isWorded
    ? []
    : [
        [words.total, sum],
        [words.average, (values) => sum(values) / values.filter(Boolean).length || 0],
      ];
  const jobColumns = lowest.map((job, index) => [
    job,
    ...costs.map((row) => (isWorded ? words.grades[row[index] ?? 2] : row[index])),
  ]);
  const extras = [
    ...labels,
    ...(workerMax ? [[words.max, ...workerMax]] : []),
    ...(workerMin ? [[words.min, ...workerMin]] : []),
  ];
  const middle = days
    ? chance(0.5)
      ? [...extras, ...jobColumns]
      : [...jobColumns, ...extras]
    : scatter(roll, jobColumns, extras);
  const columns = [
    ...before,
    ...own,
    ...middle,
    ...sometimes(summaries).map(([heading, work]) => [heading, ...costs.map(work)]),
  ];
  const across = (heading, value) =>
    columns.map((column) =>
      column === own[0] ? heading : jobColumns.includes(column) ? value(jobColumns.indexOf(column)) : null,
    );
  const [headings, ...body] = rowsOf(columns);
  const below = pick([
    [],
    [],
    [[], [words.key], ["Keen", 1], ["Rather not", 9]],
    [[], ["* A blank means that the shift is not possible."]],
    ...(isWorded
      ? []
      : [
          [
            [],
            ...body.map((row, worker) =>
              across(null, (job) => Number(job === worker)).map((cell, column) =>
                own.includes(columns[column]) ? row[column] : cell,
              ),
            ),
          ],
        ]),
  ]);
  const dressed = [
    ...pick([[], [], [["Rota, week 12"]], [["Ward 4"], []]]),
    ...(days ? [across(null, (job) => (job % 2 === 0 ? days[job >> 1] : null))] : []),
    headings,
    ...scatter(roll, body, jobMax ? [across(words.needed, (job) => jobMax[job])] : []),
    ...sometimes(summaries).map(([heading, work]) =>
      across(heading, (job) => work(costs.map((row) => row[job]))),
    ),
    ...below,
  ];
  const vector = (limits) => limits && [limits];
  return {
    clean: [clean, `${mode} headers`, vector(workerMax), vector(jobMax), null, vector(workerMin)],
    dressed: [rectangle(dressed), mode],
  };
}

function dressChoices(seed) {
  const roll = dice(seed);
  const { whole, pick, shuffled, chance, words } = roll;
  const { names, before, own, labels } = people(roll, whole(3, 8));
  const ranks = whole(2, 3);
  const pool = pick([JOBS, JOBS, [11, 12, 13, 14]]);
  const picks = names.map(() => shuffled(pool).slice(0, ranks));
  const clean = names.map((name, worker) => [name, ...picks[worker]]);
  const choices = chance(0.25)
    ? [["Rank the clubs", ...picks.map((row) => `${row.join(";")};`)]]
    : picks[0].map((_, rank) => [words.choice.replace("#", rank + 1), ...picks.map((row) => row[rank])]);
  const dressed = [
    ...pick([[], [["Club choices"], []]]),
    ...rowsOf([...before, ...own, ...scatter(roll, choices, labels)]),
    ...pick([[], [[], ["Note: forms came in late."]]]),
  ];
  return { clean: [clean, "choices, no headers"], dressed: [rectangle(dressed)] };
}

function dressList(seed) {
  const roll = dice(seed);
  const { whole, pick, shuffled, chance, words } = roll;
  const { names, own, labels } = people(roll, whole(2, 6));
  const jobs = pick([JOBS, JOBS, [11, 12, 13, 14]]).slice(0, whole(2, 4));
  const entries = names.flatMap((_, worker) =>
    jobs.filter((_, job) => job === worker % 2 || chance(0.7)).map((job) => [worker, job, whole(1, 40)]),
  );
  const perEntry = ([heading, ...values]) => [heading, ...entries.map(([worker]) => values[worker])];
  const field = (heading, index) => [heading, ...entries.map((entry) => entry[index])];
  const groups = shuffled([
    own.map(perEntry),
    [field(words.job, 1)],
    [field(words.cost, 2)],
    ...labels.map((label) => [perEntry(label)]),
  ]);
  const clean = entries.map(([worker, job, cost]) => [names[worker], job, cost]);
  return {
    clean: [clean, "list, no headers"],
    dressed: [rectangle([...pick([[], [["Offers"], []]]), ...rowsOf(groups.flat())])],
  };
}

function dressTransport(seed) {
  const { whole, pick } = dice(seed);
  const [supply, demand] = [whole(2, 4), whole(2, 4)].map((length) =>
    Array.from({ length }, () => whole(10, 90)),
  );
  const costs = supply.map((_, plant) => [LAST[plant], ...demand.map(() => whole(1, 30))]);
  const sites = [null, ...JOBS.slice(0, demand.length)];
  const [right, bottom] = pick([
    ["Output", "Requirements"],
    ["Oferta", "Demanda"],
    ["Cung", "Cầu"],
    ["Stock", "Orders"],
    ["Zzyzx", "Qwerty"],
    ["Total", "Total"],
  ]);
  const corner = pick([null, supply.reduce((sum, units) => sum + units)]);
  const dressed = [
    [...sites, right],
    ...costs.map((row, plant) => [...row, supply[plant]]),
    [bottom, ...demand, corner],
  ];
  // Totals that are the true sums of the costs are no limits.
  const areSums = costs.every(([, ...row], plant) => row.reduce((sum, cost) => sum + cost) === supply[plant]);
  return areSums
    ? dressTransport(seed + 1)
    : { clean: [[sites, ...costs], "repeat", [supply], [demand]], dressed: [dressed, "repeat"] };
}

test.each([
  ["a grid", dressGrid],
  ["choices", dressChoices],
  ["a list", dressList],
  ["a transport table", dressTransport],
])("%s in any dress gives the clean plan, and seldom asks first", async (_name, dress) => {
  const runs = 3 * fc.readConfigureGlobal().numRuns;
  let questions = 0;
  await fc.assert(
    fc.asyncProperty(fc.noShrink(fc.noBias(fc.nat())).map(dress), async ({ clean, dressed }) => {
      const { plan } = await outcome(...clean);
      fc.pre(plan !== undefined);
      const found = await outcome(...dressed);
      if (found.plan !== undefined) return void expect(found.plan).toBe(plan);
      questions++;
      expect({ ...found, plans: await plansByAdvice(dressed) }).toMatchObject({
        plans: expect.arrayContaining([plan]),
      });
    }),
    { numRuns: runs },
  );
  expect(questions).toBeLessThan(runs / 20);
});
