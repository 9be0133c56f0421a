import { useCallback, useEffect, useMemo, useState } from "react";
import type { Engine } from "../../engine/api";
import { shifted } from "../../sheet/areas";
import { widthOf } from "../../sheet/collections";
import { isSheetError, SheetError } from "../../sheet/errors";
import type { Cells, Reading, Request } from "../../sheet/types";
import type { Layout } from "../hand-out/layouts";
import { asOnSheet } from "../model/formats";
import { fullAddress } from "../model/places";
import type { PaneState, SheetReport, Shown, Subject } from "../model/types";
import { nudgeFor, type Nudge } from "../rules/nudge";
import { useWork } from "../use-work";
import { asWords, gridOf, rebase, sameGrid } from "./rule-grid";

/** So that typing 12 does not start a search for 1. */
const TYPING_MS = 150;

/** Changes that the sheet does not hold yet. */
export interface Draft {
  /** The sheet's rules, as the changes were made to them. */
  base: Cells;
  rows: Cells;
  /** A plan to change as little as possible, or null to let go of the sheet's. */
  kept?: Layout | null;
}

/** The plan that the pane shows: the draft's if there is one, and else the sheet's. */
export interface Working {
  report?: SheetReport;
  error?: SheetError;
  /** Often known even where no plan is. */
  reading?: Reading;
}

export interface Editor extends Working {
  draft: Draft;
  /** The draft differs from the sheet. */
  changed: boolean;
  /** The plan is still that of the draft before the last edit. */
  pending: boolean;
  /** A rule whose lack shows in the plan. */
  nudge?: Nudge;
  edit(change: Partial<Omit<Draft, "base">>): void;
  discard(): void;
  /** The plan that other rules would give. */
  solve(rows: Cells): Promise<SheetReport>;
}

interface Waiting {
  subject: Subject;
  shiftsSeen: number;
  draft: Draft;
}

/** By where the subject starts, after any rows and columns that have come or gone since. */
function keyOf({ kind, region }: Subject, shifts: PaneState["shifts"] = []): string {
  const now = shifts.reduce<Subject["region"] | undefined>(
    (at, shift) => (at?.sheetId === shift.sheetId ? shifted(at, shift) : at),
    region,
  );
  return [kind, now?.sheetId, now?.row, now?.column].join();
}

function requestFor(request: Request, { rows, kept }: Draft, table?: Shown["costs"]): Request {
  const width = Math.max(2, widthOf(rows));
  const cells = rows.map((row) => Array.from({ length: width }, (_, column) => row[column] ?? ""));
  const words = request.rules ? undefined : asWords(rows);
  const address = request.rules && table && fullAddress({ ...table, rows: rows.length, columns: width });
  return {
    ...request,
    mode: words,
    rules: words === undefined ? { cells, address } : undefined,
    previous: kept === undefined ? request.previous : kept ? { cells: kept.table } : undefined,
  };
}

/** Each subject has a draft of its own, which waits for it while something else is selected. */
export function useDraft(
  engine: Engine,
  shown: Shown | undefined,
  shifts: PaneState["shifts"],
): Editor | undefined {
  const [drafts, setDrafts] = useState<Waiting[]>([]);
  const { subject, request, costs, regions } = shown ?? {};
  const key = subject ? keyOf(subject) : "";
  const waiting = drafts.find((one) => keyOf(one.subject, shifts.slice(one.shiftsSeen)) === key);
  const stored = waiting?.draft;
  const draft = useMemo((): Draft | undefined => {
    const base = request && gridOf(request);
    if (!base || !stored) return base && { base, rows: base };
    return {
      ...stored,
      base,
      rows: sameGrid(stored.base, base) ? stored.rows : rebase(stored.base, stored.rows, base),
    };
  }, [request, stored]);
  const changed = draft !== undefined && (draft.kept !== undefined || !sameGrid(draft.base, draft.rows));

  // A draft that the sheet has caught up with must not come back when the sheet changes again.
  const spent = draft && !changed && waiting;
  useEffect(() => {
    if (spent) setDrafts((all) => all.filter((one) => one !== spent));
  }, [spent]);

  // Every load makes new regions, but the request is kept for as long as they are the same.
  // eslint-disable-next-line react-hooks/exhaustive-deps
  const places = useMemo(() => ({ costs, rules: regions?.mode }), [request]);
  const planned = Boolean(shown?.report);
  const {
    value,
    error: failure,
    last,
  } = useWork(
    useCallback(
      async (signal: AbortSignal): Promise<(Working & { key: string }) | undefined> => {
        if (!request || !draft || (planned && !changed)) return undefined;
        const wanted = changed ? requestFor(request, draft, places.rules) : request;
        const read = () => engine.read(wanted, signal).catch(() => undefined);
        if (!changed) return { key, reading: await read() };
        await new Promise((resolve) => setTimeout(resolve, TYPING_MS));
        signal.throwIfAborted();
        try {
          const report = await asOnSheet(await engine.solve(wanted, signal), places.costs, signal);
          return { key, report, reading: report.reading };
        } catch (error) {
          if (!isSheetError(error)) throw error;
          return { key, error, reading: await read() };
        }
      },
      [engine, key, request, draft, changed, planned, places],
    ),
  );
  const own = last?.key === key ? last : undefined;
  const sheet: Working = {
    report: shown?.report,
    error: shown?.error,
    reading: shown?.report?.reading ?? own?.reading,
  };
  const drafted = failure
    ? { error: new SheetError(failure), reading: sheet.reading }
    : own?.report || own?.error
      ? own
      : sheet;
  const { report, error, reading } = changed ? drafted : sheet;
  const pending = changed && !value && !failure;
  const nudge = useMemo(
    () => (report && draft && !pending ? nudgeFor(report, draft.rows) : undefined),
    [report, draft, pending],
  );
  if (!request || !draft) return undefined;

  const store = (next?: Draft) =>
    setDrafts((all) => [
      ...all.filter((one) => keyOf(one.subject, shifts.slice(one.shiftsSeen)) !== key),
      ...(next ? [{ subject: subject!, shiftsSeen: shifts.length, draft: next }] : []),
    ]);
  return {
    ...{ report, error, reading, draft, changed, pending, nudge },
    edit: (change) => store({ ...draft, ...change }),
    discard: () => store(),
    solve: (rows) => engine.solve(requestFor(request, { ...draft, rows }, places.rules)),
  };
}
