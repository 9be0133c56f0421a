import type { Report } from "../../engine/api";
import type { Side } from "../../sheet/types";
import { fullLabel } from "../words";

/** Whether a worker's or job's name holds what was typed. */
export type Search = Record<Side, (index: number) => boolean>;

/** "Nguyen" should find Nguyễn. */
function plain(text: string): string {
  return text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase().replaceAll("đ", "d");
}

export function searchFor({ workers, jobs }: Report, typed: string): Search {
  const wanted = plain(typed.trim());
  return {
    worker: (index) => wanted === "" || plain(fullLabel(workers, index)).includes(wanted),
    job: (index) => wanted === "" || plain(fullLabel(jobs, index)).includes(wanted),
  };
}
