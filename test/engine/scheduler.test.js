const { Scheduler } = require("../../src/engine/scheduler");

afterEach(() => jest.restoreAllMocks());

test("all pauses share one message channel, which lets timers run and listens only while needed", async () => {
  const channels = [];
  const Channel = MessageChannel;
  jest.spyOn(global, "MessageChannel").mockImplementation(() => channels[channels.push(new Channel()) - 1]);
  let rung = false;
  function* untilRung() {
    for (let step = 0; step < 20 && !(rung && step > 3); step++) {
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 35);
      if (step === 1) setTimeout(() => (rung = true));
      yield 0;
    }
    return rung;
  }
  const scheduler = new Scheduler();
  expect(await Promise.all([scheduler.run("a", untilRung()), scheduler.run("b", untilRung())])).toEqual([
    true,
    true,
  ]);
  expect(channels.map(({ port1, port2 }) => port1.onmessage ?? port2.onmessage)).toEqual([null]);
});

test("work that runs elsewhere shows its progress, never backwards, and goes when it fails", async () => {
  const [scheduler, seen] = [new Scheduler(), []];
  scheduler.watch((activities) => seen.push(activities.map(({ done }) => done)));
  let report;
  const work = scheduler.track("Searching", async (progress) => {
    [0.5, 0.2].forEach((done) => progress(done));
    report = progress;
    throw new Error("Lost.");
  });
  await expect(work).rejects.toThrow("Lost.");
  report(0.9);
  expect(seen).toEqual([[0.5], [0.5], []]);
});
