/** What the planner calls her workers and jobs. */
import type { Name, Reading, Side } from "../sheet/types";
import { count } from "../sheet/wording";

export interface Noun {
  one: string;
  many: string;
}

export type Nouns = Record<Side, Noun> & { verb: "work" | "take" };

/** A heading may as well be "Minutes" or "Hoja 1", so only known words become nouns. The lists are model-written. */
const KNOWN: Record<Side, string[]> = {
  worker:
    `agent applicant athlete barista camper candidate carer child cleaner coach courier crew depot doctor driver
    employee engineer factory guard guest intern judge machine member mentor nurse operator participant person plant
    player pupil referee resident reviewer runner student supplier swimmer teacher team technician truck tutor van
    vehicle volunteer warehouse worker`.split(/\s+/),
  job: `activity class client club course customer duty elective event group job leg paper placement position post project
    role room route seminar session shift site slot station stop store stroke table task topic trip workshop`.split(
    /\s+/,
  ),
};
const PEOPLE = /\b(name|staff|who|people)\b/i;

function nounOf(one: string): Noun {
  const irregular = new Map([
    ["person", "people"],
    ["child", "children"],
  ]).get(one);
  return { one, many: irregular ?? `${one.replace(/([^aeiou])y$/, "$1ie").replace(/(s|ch)$/, "$1e")}s` };
}

function knownIn(side: Side, heading?: Name): string | undefined {
  const words = String(heading ?? "")
    .toLowerCase()
    .split(/[^a-z]+/);
  return KNOWN[side].find((one) => words.includes(one) || words.includes(nounOf(one).many));
}

export function nounsOf(reading?: Reading): Nouns {
  const { nouns = {}, days, layout, roles = [] } = reading ?? {};
  const choices = layout === "choices";
  const people = days || choices || PEOPLE.test(nouns.worker ?? "");
  // A form asks for "Workshop, first choice".
  const asked = choices ? roles.find(({ role }) => role === "costs")?.heading : undefined;
  const job = knownIn("job", nouns.job ?? asked) ?? (days ? "shift" : choices ? "option" : "job");
  return {
    worker: nounOf(knownIn("worker", nouns.worker) ?? (people ? "person" : "worker")),
    job: nounOf(job),
    verb: job === "shift" ? "work" : "take",
  };
}

export function counted(value: number, { one, many }: Noun): string {
  return count(value, one, many);
}
