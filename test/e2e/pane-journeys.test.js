/** A planner's way from her table to a hand-out, with no formula typed. Each runs by mouse, and by keyboard alone. */
const { usePlayground } = require("../support/browser");
const { eventually, paneOf } = require("../support/pane");
const { CAFE, FORM, WORKSHOPS } = require("../support/planner-tables");

const open = usePlayground();
const SLOW_MS = 240_000;

/** The playground's pane is at its narrowest, 320 px, in a window of this size. */
async function start(table, hand) {
  const sheet = await open({ viewport: { width: 1280, height: 720 } });
  const pane = paneOf(sheet, hand);
  await sheet.addSheet("Mine");
  await sheet.set("A1", table);
  await sheet.click("B4");
  expect(await pane.frame.evaluate(() => window.innerWidth)).toBe(320);
  return { sheet, pane };
}

const shiftsOf = (rota) =>
  rota
    .slice(1)
    .flatMap(([name, ...days]) =>
      days.flatMap((shift, day) => (shift ? [`${name} ${rota[0][day + 1]} ${shift}`] : [])),
    );

describe.each(["mouse", "keyboard"])("by %s", (hand) => {
  test(
    "a cafe's week goes to a printable sheet, and one absence makes one change",
    async () => {
      const { sheet, pane } = await start(CAFE, hand);
      await pane.says("Outcome", "8 of 10 shifts covered");
      await pane.isClean();
      await pane.press("Allow one a day");
      await pane.press("Add People per shift");
      await pane.press("Add Even shares");
      await pane.says("Outcome", "All 20 shifts covered 2 to 3 shifts each");
      await pane.isClean();

      await pane.open("What if");
      await pane.choose("Person", "Cho");
      await pane.choose("Shift", "Mon Early");
      await pane.says("Answer", "What if Cho had to take Mon Early?");
      await pane.press("Pin");
      await pane.says("Answer", "Pinned");
      await pane.isClean();
      expect((await sheet.read("L1:Z20")).flat().filter((cell) => cell !== null)).toEqual([]);

      await pane.press("Apply to sheet");
      await pane.shows("S1 =ASSIGN.BYWORKER(A1:K10,M1:Q11)");
      await sheet.settled();
      expect(await sheet.read("M1:P5")).toEqual([
        ["Rule", "Value", "Of", "For each"],
        ["At most", 1, null, "Worker, Day"],
        ["At most", 2, null, "Job"],
        ["Even", null, null, null],
        ["Always", null, "Cho, Mon Early", null],
      ]);
      const rota = await sheet.spill("S1");
      const shifts = shiftsOf(rota);
      expect(shifts).toHaveLength(20);
      expect(shifts).toContain("Cho Mon Early");

      await pane.press("Hand out");
      await pane.isClean();
      await pane.press("Make printable sheet");
      await pane.shows("“By person” is ready to print");
      expect(shiftsOf(await sheet.read("'By person'!A3:F11"))).toEqual(shifts);
      expect(
        (await sheet.read("'By person'!A1:H12")).flat().filter((cell) => typeof cell === "number"),
      ).toEqual([]);
      await pane.isClean();

      const lost = shifts.find((shift) => shift.includes("Thu"));
      const [absent, , kind] = lost.split(" ");
      await pane.press("Mark absent");
      await pane.choose("Who is absent", absent);
      await pane.tick(`Thu (${kind})`);
      await pane.isClean();
      await pane.press("Find cover");
      await pane.shows(`${absent} no longer has Thu ${kind}`);
      await pane.isClean();
      await pane.press("Apply to sheet");
      await pane.shows("'Kept plans'!A1:B21)");
      await sheet.settled();
      const after = shiftsOf(await sheet.spill("Mine!S1"));
      const gained = after.filter((shift) => !shifts.includes(shift));
      expect([shifts.filter((shift) => !after.includes(shift)), gained]).toEqual([
        [lost],
        [expect.stringMatching(`Thu ${kind}$`)],
      ]);
      const calls = await pane.byRole("list", "Whom to phone").getByRole("listitem").allInnerTexts();
      expect(calls.map((call) => call.split(" ")[0]).sort()).toEqual(
        [absent, gained[0].split(" ")[0]].sort(),
      );
      expect(await sheet.read("Mine!A1:K10")).toEqual(CAFE);
    },
    SLOW_MS,
  );

  test(
    "a form's export becomes a list for each workshop, with seats",
    async () => {
      const { sheet, pane } = await start(FORM, hand);
      await pane.says("Outcome", "8 of 60 got their first choice 52 students without a place");
      await pane.isClean();
      await pane.press("Set the seats");
      await pane.type("Number", "9");
      await pane.byRole("group", "Each workshop has at most 9 students").waitFor();
      const wishes = WORKSHOPS.map((name) => FORM.filter((row) => row[3] === name).length);
      const firsts = wishes.reduce((sum, wanted) => sum + Math.min(9, wanted), 0);
      await pane.says("Outcome", `${firsts} of 60 got their first choice Every student has a place`);
      await pane.isClean();
      await pane.press("Apply to sheet");
      await pane.shows("=ASSIGN.SOLVE(A1:F61,H1:L8)");

      await pane.open("Plan");
      await pane.type("Search the plan", "hal m");
      await eventually(async () =>
        expect((await pane.rows("Pairs")).map(([name]) => name)).toEqual(["Hal M."]),
      );
      await pane.isClean();

      await pane.press("Hand out");
      await pane.press("Make printable sheet");
      await pane.shows("“By workshop” is ready to print");
      const [headings, ...lists] = await sheet.read("'By workshop'!A3:H13");
      expect([...headings].sort()).toEqual([...WORKSHOPS].sort());
      expect(lists.at(-1)).toEqual(Array(8).fill(null));
      const placed = lists.flatMap((row) =>
        row.flatMap((name, column) => (name ? [[name, headings[column]]] : [])),
      );
      expect(placed.map(([name]) => name).sort()).toEqual(
        FORM.slice(1)
          .map((row) => row[1])
          .sort(),
      );
      for (const [name, workshop] of placed) expect(FORM.find((row) => row[1] === name)).toContain(workshop);
    },
    SLOW_MS,
  );

  test(
    "typos are found and mended from their message",
    async () => {
      const { sheet, pane } = await start(
        CAFE.with(4, CAFE[4].with(3, "2o")).with(8, CAFE[8].with(9, "1O")),
        hand,
      );
      await pane.shows(/2 things need mending.*D5.*2o.*J9.*1O/);
      await pane.isClean();
      for (const [cell, value] of [
        ["D5", 2],
        ["J9", 1],
      ]) {
        await pane.press(cell);
        await eventually(async () => expect(await pane.selected()).toBe(cell));
        await sheet.type(cell, String(value));
        await eventually(async () => expect(await pane.text()).not.toMatch(cell));
      }
      await pane.says("Outcome", "shifts covered");
      expect(await pane.byRole("alert").count()).toBe(0);
      await pane.isClean();
    },
    SLOW_MS,
  );
});
