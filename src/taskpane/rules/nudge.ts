import type { Report } from "../../engine/api";
import type { Cells } from "../../sheet/types";
import type { Rule } from "../draft/rule-grid";
import { counted } from "../nouns";
import { openPlaces } from "../plan/outcome";
import { offersFor } from "./offers";
import { Terms } from "./terms";

export interface Nudge {
  title: string;
  text: string;
  button: string;
  rule: Rule;
}

/** The suggested rule whose lack shows in the plan, if there is one. */
export function nudgeFor(report: Report, grid: Cells): Nudge | undefined {
  const terms = new Terms(report.reading);
  const { worker, job, verb } = terms.nouns;
  const { workers, jobs } = report;
  const suggested = offersFor(terms, grid).filter((offer) => offer.suggested);
  const wanted = (each: string) =>
    suggested.find(({ rule }) => rule[0] === "At most" && rule[3] === each)?.rule;
  const [daily, seats, several] = ["Worker, Day", "Job", "Worker"].map(wanted);
  const idle = ({ load }: Report["jobs"]) => load.filter((times) => times === 0).length;
  const single = {
    title: `Each ${worker.one} ${verb}s only one ${job.one}`,
    text: `That leaves ${counted(openPlaces(report), job)} open.`,
  };

  if (daily && openPlaces(report) > 0 && workers.max.every((most) => most <= 1))
    return { ...single, button: "Allow one a day", rule: daily };
  if (seats && idle(workers) >= jobs.names.length) {
    return {
      title: `Each ${job.one} has only one seat`,
      text: `That leaves out ${counted(idle(workers), worker)}.`,
      button: "Set the seats",
      rule: seats,
    };
  }
  return several && idle(jobs) >= workers.names.length
    ? { ...single, button: "Allow several", rule: several }
    : undefined;
}
