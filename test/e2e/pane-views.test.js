const { usePlayground } = require("../support/browser");
const { eventually, paneOf } = require("../support/pane");

const open = usePlayground();
const VIEWS = ["Plan", "Rules", "What if", "Potentials", "Steps"];

test("Plan gives the pairs, who is left out, the runner-ups, loads and ranks", async () => {
  const sheet = await open();
  const pane = paneOf(sheet);
  const total = (await sheet.spill("H5")).at(-1).at(-1);
  await pane.showsTotal(total);
  expect(await pane.rows("Pairs")).toContainEqual(["Fay", "unassigned", ""]);
  await pane.shows(/Who is left out, and why.*Runner-up plans.*What was read and found/);

  await sheet.set("A20", "=ASSIGN.ALTERNATIVES(A5:F11,2)");
  const second = (await sheet.spill("A20")).at(-1).at(-1);
  await pane.byRole("button", /^[+±]/).first().click();
  await pane.shows(`The total would be ${second}.`);

  await sheet.select("'Student choices'!J7");
  await pane.shows("Choices granted");
  const ranks = (await sheet.spill("I5")).slice(1, 11).map((row) => row[2]);
  const firsts = String(ranks.filter((rank) => rank === 1).length);
  expect((await pane.rows("Choices granted"))[0]).toEqual(["First choice", "", firsts]);
  expect(await pane.rows("Each option's fill")).toContainEqual(["Robotics", "", "3 of 3"]);
  expect(await pane.rows("Pairs")).toContainEqual(["Jun", expect.stringMatching(/Robotics +pinned/), "1"]);

  await sheet.select("Transport!H5");
  await pane.shows("Runner-ups are not ranked");
  expect(await pane.rows("Each depot's load")).toContainEqual(["Derby", "", "150 of 150"]);
});

test("Potentials shows the formula's potentials, and a proof that adds up, for every sample", async () => {
  const sheet = await open();
  const pane = paneOf(sheet);
  await sheet.set("A20", "=ASSIGN.POTENTIALS(A5:F11)");
  await pane.open("Potentials");
  await pane.shows("so no plan of this size costs less");
  const listed = [...(await pane.rows("Worker potentials")), ...(await pane.rows("Job potentials"))];
  const numbers = listed.map(([name, , value]) => [name, parseFloat(value.replace("−", "-"))]);
  expect(numbers).toEqual((await sheet.spill("A20")).slice(1).map((row) => row.slice(1)));

  await pane.byRole("application").press("ArrowRight");
  await pane.says("Picked pair", "Ana and Early Its cost of 1 is");
  await pane.press("What if?");
  await pane.says("Answer", /What if Ana .* take Early\?/);

  await pane.open("Potentials");
  for (const cell of ["Rota!H5", "'Student choices'!I5", "'Medley relay'!G5", "Transport!H5"]) {
    await sheet.select(cell);
    const total = (await sheet.spill(cell)).at(-1)[2].toLocaleString("en-US");
    await pane.shows(new RegExp(`Workers \\S+ \\+ jobs \\S+ .*= ${total} No `));
  }
});

test("What if prices a pair picked by mouse, by keyboard, in the sheet or in the plan", async () => {
  const sheet = await open();
  const pane = paneOf(sheet);
  await sheet.addSheet("Mine");
  await sheet.set("A1", [
    ["Name", "Early", "Late", "Night", null, "=ASSIGN.SOLVE(A1:D4)"],
    ["Ana", 4, 2, null],
    ["Ben", 3, null, 7],
    ["Cho", 0, 1, 5],
  ]);
  await sheet.select("F1");
  await pane.showsTotal(9);
  await pane.open("What if");
  await pane.says("Answer", "Pick a pair");

  await sheet.click("B2");
  await pane.says("Answer", "What if Ana had to take Early? +3 The total would go from 9 to 12.");
  await pane.says("What follows", "Its cost is 4. It can fall by 3, to 1,");
  expect(await pane.byRole("list", "Moves").getByRole("listitem").count()).toBe(2);

  const map = pane.byRole("application");
  await map.press("End");
  await pane.says("Answer", "What if Ana had to take Night? Not allowed");
  await map.press("ArrowDown");
  await pane.says("Answer", "What if Ben could not take Night? +1");
  await pane.says("What follows", "It can rise by 1, to 8,");
  await sheet.set("D4", 6);
  await pane.says("Answer", "What if Ben could not take Night? +2");

  await map.click({ position: { x: 60, y: 95 } });
  await pane.says("Answer", "What if Cho could not take Early?");

  await sheet.set("C4", null);
  await pane.open("Plan");
  await pane.press("Late");
  await pane.says("Answer", "What if Ana could not take Late? Required");

  await sheet.select("Transport!H5");
  await pane.shows("What if needs pairs that are used once");
});

test("Steps goes forward and back to the formula's total", async () => {
  const sheet = await open();
  const pane = paneOf(sheet);
  await pane.byRole("tab", "Plan").press("ArrowLeft");
  await pane.says("This step", /Step 1 of .* Start with the costs .* 1 spare job/);
  const titles = [];
  while (await pane.byRole("button", "Next step").isEnabled()) {
    await pane.press("Next step");
    titles.push(await pane.byRole("status", "This step").getByRole("heading").innerText());
  }
  expect(titles.join("|")).toMatch(/^Reduce the rows\|Reduce the columns\|.*No free job.*Δ = .*complete$/);
  expect(titles).toContain("An augmenting path");
  await pane.says("This step", `The total is ${(await sheet.spill("H5")).at(-1).at(-1)}.`);
  await pane.press("Previous step");
  await pane.says("This step", `Step ${titles.length} of`);

  await pane.byRole("slider", "Step").press("End");
  await pane.says("This step", "The plan is complete");

  await sheet.select("'Student choices'!I5");
  await pane.shows("Choices granted");
  expect(await pane.byRole("tab", "Steps").count()).toBe(0);
});

test.each([
  ["light", {}],
  ["dark", {}],
  ["contrast", {}],
  ["light", { forcedColors: "active", colorScheme: "dark" }],
])(
  "axe finds nothing, and nothing overflows, in the %s theme with %j",
  async (theme, options) => {
    const sheet = await open(options);
    const pane = paneOf(sheet);
    await sheet.setTheme(theme);

    await sheet.set("A6", "Anastasia Featherstonehaugh-Cholmondeley");
    await pane.shows("Featherstonehaugh");
    await sheet.select("C7");
    for (const view of VIEWS) {
      await pane.open(view);
      await pane.isClean();
    }
    await eventually(async () => {
      await pane.press("Next step");
      expect(await pane.text()).toMatch("Shift the potentials");
    });
    await pane.isClean();

    await pane.open("Plan");
    for (const [cell, text] of [
      ["'Student choices'!I5", "Choices granted"],
      ["'Medley relay'!A5:E10", "Preview"],
      ["'Medley relay'!A30", "Who should do what?"],
    ]) {
      await sheet.select(cell);
      await pane.shows(text);
      await pane.isClean();
    }
    await sheet.set("Rota!B6", "soon");
    await sheet.select("Rota!H5");
    await pane.shows("Something needs mending");
    await pane.isClean();
  },
  120_000,
);
