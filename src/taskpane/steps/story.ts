/** The textbook method on a report's numbers, with a sentence or two for each step. */
import { traceTextbook, type Edge, type Step } from "../../core/textbook";
import type { Report } from "../../engine/api";
import { isMaximising } from "../../sheet/read/mode";
import { count, listOf } from "../../sheet/wording";
import { costWord, formatCost, opened } from "../words";

const LARGEST_SIDE = 12;

export interface Chapter {
  step: Step;
  title: string;
  text: string;
}

export interface Story {
  chapters: Chapter[];
  /** With the spares after the real ones. */
  workers: string[];
  jobs: string[];
  format(cost: number): string;
}

/** Why a report has no steps to show, if it has none. */
export function whyNoSteps({ oneToOne, workers, jobs, pairs }: Report): string | undefined {
  if (!oneToOne) return "The textbook method gives each worker one job, and this plan has limits or pins.";
  const [rows, columns] = [workers.names.length, jobs.names.length];
  if (Math.max(rows, columns) > LARGEST_SIDE) {
    return (
      `Steps are drawn for up to ${LARGEST_SIDE} workers and ${LARGEST_SIDE} jobs. ` +
      `This table has ${count(rows, "worker")} and ${count(columns, "job")}.`
    );
  }
  return pairs.length === 0 ? "No pair is allowed, so the method has nothing to do." : undefined;
}

export function tellStory(report: Report): Story {
  const costs = report.workers.names.map((_, worker) =>
    report.jobs.names.map((_, job) => report.cost(worker, job)),
  );
  const maximise = isMaximising(report.objective);
  const trace = traceTextbook(costs, maximise);
  const size = trace.steps[0].jobOfWorker.length;
  const withSpares = (labels: string[]) =>
    Array.from({ length: size }, (_, index) => labels[index] ?? `Spare ${index - labels.length + 1}`);
  const [workers, jobs] = [withSpares(report.workers.labels), withSpares(report.jobs.labels)];
  const word = costWord(report);
  const names = (indexes: number[], labels: string[]) =>
    listOf(
      [...indexes].sort((a, b) => a - b),
      "and",
      (index) => labels[index],
    );
  const takes = ([worker, job]: Edge) => `${workers[worker]} takes ${jobs[job]}`;

  function opening(): string {
    const [spareWorkers, spareJobs] = [size - costs.length, size - costs[0].length];
    const sentences = [
      `The method moves ${word}s into potentials until everyone can be paired on a zero.`,
      report.worst !== undefined &&
        `Pairs worse than ${formatCost(report, report.worst)} are ruled out first.`,
      spareJobs > 0 && `It adds ${count(spareJobs, "spare job")} at 0: whoever gets one stays free.`,
      spareWorkers > 0 &&
        `It adds ${count(spareWorkers, "spare worker")} at 0: a job that gets one stays open.`,
    ];
    return sentences.filter(Boolean).join(" ");
  }

  function ending(): string {
    const same = trace.pairs.every(([worker, job], index) => {
      const pair = report.pairs[index];
      return pair?.worker === worker && pair.job === job;
    });
    const proof = `Everyone is paired on a zero, so no plan is better. The total is ${formatCost(report, trace.total)}.`;
    const tie = "A tie let the method end on another plan than the formula's, with the same total.";
    return `${proof} ${same ? "It is the plan that the formula gives." : tie}`;
  }

  function words(step: Step): [title: string, text: string] {
    switch (step.kind) {
      case "start":
        return [`Start with the ${word}s`, opening()];
      case "rows":
        return [
          "Reduce the rows",
          `Each worker's ${maximise ? "highest" : "lowest"} ${word} becomes their potential. ` +
            "The table now shows how far each pair is from it, so every row has a zero." +
            (size > costs[0].length ? " A spare job counts here too." : ""),
        ];
      case "columns":
        return [
          "Reduce the columns",
          "What every cell of a column still has in common goes into that job's potential, so every column has a zero too.",
        ];
      case "stuck": {
        const { tree, nearest, delta } = step;
        return [
          `No free job for ${workers[tree.workers[0]]}`,
          `Along zeros, ${names(tree.workers, workers)} reach only ${names(tree.jobs, jobs)}. The nearest way ` +
            `out of this tree is ${workers[nearest[0]]} to ${jobs[nearest[1]]}, at Δ = ${formatCost(report, delta)}.`,
        ];
      }
      case "shift": {
        const { tree, nearest, delta } = step;
        const [up, down] = maximise ? ["down", "up"] : ["up", "down"];
        return [
          `Shift the potentials by Δ = ${formatCost(report, delta)}`,
          `Potentials go ${up} for ${names(tree.workers, workers)}, and ${down} for ${names(tree.jobs, jobs)}. ` +
            `The tree keeps its zeros, and ${workers[nearest[0]]} to ${jobs[nearest[1]]} becomes one.`,
        ];
      }
      case "path": {
        const stops = step.path.flatMap(([worker, job]) => [workers[worker], jobs[job]]);
        return ["An augmenting path", `Zeros and pairs take turns up to a free job: ${stops.join(" → ")}.`];
      }
      case "flip":
        return step.path.length === 1
          ? [takes(step.path[0]), "This pair is a zero and the job is free, so nobody has to move."]
          : [
              "Switch along the path",
              `${listOf(step.path, "and", takes, Infinity)}. That makes one pair more.`,
            ];
      case "done":
        return ["The plan is complete", ending()];
    }
  }

  const chapters = trace.steps.map((step) => {
    const [title, text] = words(step);
    return { step, title: opened(title), text: opened(text) };
  });
  return { chapters, workers, jobs, format: (cost) => formatCost(report, cost) };
}

/** The zeros that a step is about: its path, or else its tree. */
export function activeEdges(step: Step): Edge[] {
  if ("path" in step) return step.path;
  return "tree" in step ? step.tree.edges : [];
}

export function hasEdge(edges: Edge[], worker: number, job: number): boolean {
  return edges.some((edge) => edge[0] === worker && edge[1] === job);
}
