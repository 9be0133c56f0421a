// The rules of a rules table, judged from their wording by trying every plan. It shares nothing with the source.
// A rota is { workers, jobs, costs }; a worker or job is an object of its labels, and a job has a `position` in days.

const sum = (values) => values.reduce((a, b) => a + b, 0);
const distinct = (values) => [...new Set(values)];
const isOfWorker = (label) => ["Worker", "Grade", "Contract"].includes(label);
const valueOf = (label, { worker, job }) => (isOfWorker(label) ? worker : job)[label];

/** `of` maps labels to the values that are let through. */
const passes = (member, of = {}) =>
  Object.entries(of).every(([label, values]) => !(label in member) || values.includes(member[label]));

function groupsOf({ workers, jobs }, of, by) {
  const split = (members, labels) => {
    const keyOf = (member) => labels.map((label) => member[label]).join();
    const through = members.filter(
      (member) => passes(member, of) && labels.every((label) => member[label] !== null),
    );
    if (labels.length === 0) return [through];
    return distinct(through.map(keyOf)).map((key) => through.filter((member) => keyOf(member) === key));
  };
  const jobSets = split(
    jobs,
    by.filter((label) => !isOfWorker(label)),
  );
  return split(workers, by.filter(isOfWorker)).flatMap((some) =>
    jobSets.map((set) => ({ workers: some, jobs: set })),
  );
}

const within = (plan, group) =>
  plan.filter(({ worker, job }) => group.workers.includes(worker) && group.jobs.includes(job));

function amountOf(pairs, measure) {
  if (!measure) return pairs.length;
  const values = pairs.map((pair) => valueOf(measure, pair));
  return measure === "Hours" ? sum(values) : distinct(values.filter((value) => value !== null)).length;
}

const byOf = ({ kind, by = [] }) => (kind === "Even" && by.length === 0 ? ["Worker"] : by);
const valueIn = ({ value }, group) => (value === "Contract" ? group.workers[0].Contract : value);

function runsOf(rota, pairs, on) {
  const last = Math.max(...rota.jobs.map(({ position }) => position));
  const days = Array.from({ length: last + 1 }, (_, day) =>
    pairs.some(({ job }) => job.position === day) === on ? "x" : " ",
  );
  return [...days.join("").matchAll(/x+/g)].map(({ 0: run, index }) => ({
    length: run.length,
    atEdge: index === 0 || index + run.length > last,
  }));
}

const counted = (size) => (rule, group, plan) =>
  size(amountOf(within(plan, group), rule.measure), valueIn(rule, group));
const perJob = (size) => (_, group, plan) =>
  sum(group.jobs.map((job) => size(within(plan, { ...group, jobs: [job] }).length, group.workers.length)));
const shortRuns = (on) => (rule, group, plan, rota) =>
  runsOf(rota, within(plan, group), on).filter(({ length, atEdge }) => !atEdge && length < rule.value).length;

const BREACHES = {
  "At most": counted((amount, value) => Math.max(0, amount - value)),
  "At least": counted((amount, value) => Math.max(0, value - amount)),
  Exactly: counted((amount, value) => Math.abs(value - amount)),
  "None or at least": counted((amount, value) => Number(amount > 0 && amount < value)),
  Never: counted((amount) => amount),
  Always: counted((amount) => Number(amount === 0)),
  Apart: perJob((there) => Math.max(0, there - 1)),
  Together: perJob((there, all) => Number(there > 0 && there < all)),
  "Never after": (rule, group, plan) => {
    const before = plan.filter(({ worker, job }) => worker === group.workers[0] && passes(job, rule.after));
    const days = within(plan, group).map(({ job }) => job.position);
    return distinct(days).filter((day) => before.some(({ job }) => job.position === day - 1)).length;
  },
  "Days in a row at most": (rule, group, plan, rota) =>
    sum(runsOf(rota, within(plan, group), true).map(({ length }) => Math.max(0, length - rule.value))),
  "Days in a row at least": shortRuns(true),
  "Days off in a row at least": shortRuns(false),
};

function boundGroups(rota, rule) {
  const by = /^(?:Days|Never after)/.test(rule.kind) ? ["Worker"] : byOf(rule);
  return groupsOf(rota, rule.of, by).filter((group) => valueIn(rule, group) !== null);
}

function keepsDefault(rota, rules, member, label, own, other) {
  return !rules.some(
    (rule) =>
      ["At most", "Exactly", "Even"].includes(rule.kind) &&
      byOf(rule).includes(label) &&
      rota[other].every((partner) =>
        boundGroups(rota, rule).some(
          (group) => group[own].includes(member) && group[other].includes(partner),
        ),
      ),
  );
}

/** Every plan that keeps the rules, the best first. */
function rankPlans(
  rota,
  rules,
  { objective = "min", optional = false, previous = [], workerMax, jobMax } = {},
) {
  const { workers, jobs, costs } = rota;
  const sign = objective.startsWith("max") ? -1 : 1;
  const cells = workers
    .flatMap((worker, row) => jobs.map((job, column) => ({ worker, job, cost: costs[row][column] })))
    .filter(({ cost }) => cost !== null);
  const most = new Map([
    ...workers.map((one) => [
      one,
      workerMax ?? (keepsDefault(rota, rules, one, "Worker", "workers", "jobs") ? 1 : Infinity),
    ]),
    ...jobs.map((one) => [
      one,
      jobMax ?? (keepsDefault(rota, rules, one, "Job", "jobs", "workers") ? 1 : Infinity),
    ]),
  ]);
  const bound = rules.map((rule) => ({ rule, groups: boundGroups(rota, rule) }));

  const judge = (plan) => {
    let penalties = 0;
    const evenness = [];
    for (const { rule, groups } of bound) {
      if (rule.kind === "Even") {
        const amounts = groups.map((group) => amountOf(within(plan, group), rule.measure));
        if (amounts.length === 0) continue;
        if (rule.measure === "Hours") evenness.push(Math.max(...amounts), -Math.min(...amounts));
        else evenness.push(sum(amounts.map((amount) => amount ** 2)));
        continue;
      }
      const size = sum(groups.map((group) => BREACHES[rule.kind](rule, group, plan, rota)));
      if (size > 0 && rule.penalty === undefined) return undefined;
      penalties += size * (rule.penalty ?? 0);
    }
    const kept = plan.filter(({ worker, job }) =>
      previous.some(([who, what]) => who === worker.Worker && what === job.Job),
    );
    const worst = /^m..im..$/.test(objective) ? Math.max(-1e9, ...plan.map(({ cost }) => sign * cost)) : 0;
    const total = sum(plan.map(({ cost }) => cost)) + sign * penalties + 0;
    const aims = [optional ? 0 : -plan.length, -kept.length, ...evenness, worst];
    const pairs = plan.map(({ worker, job }) => [worker.Worker, job.Job]);
    return { pairs, total, penalties: sign * penalties + 0, aims, key: [...aims, sign * total] };
  };

  // Taking a cell before leaving it out gives the order of the tie rule, and the sort is stable.
  const plans = [];
  const extend = (next, plan) => {
    if (next === cells.length) return void plans.push(judge(plan));
    const cell = cells[next];
    const hasRoom = (side) => plan.filter((pair) => pair[side] === cell[side]).length < most.get(cell[side]);
    if (hasRoom("worker") && hasRoom("job")) extend(next + 1, [...plan, cell]);
    extend(next + 1, plan);
  };
  extend(0, []);
  return plans
    .filter(Boolean)
    .sort((a, b) => a.key.map((value, aim) => value - b.key[aim]).find(Boolean) ?? 0);
}

module.exports = { rankPlans };
