import { Button, Checkbox, makeStyles } from "@fluentui/react-components";
import { useMemo, useState, type ReactElement } from "react";
import type { Report } from "../../engine/api";
import { listOf } from "../../sheet/wording";
import { Choice, optionsOf } from "../parts/Choice";
import { isRota, shiftFinder } from "../plan/rota";
import { useShared } from "../styles";

const useStyles = makeStyles({
  days: { display: "grid" },
  // A month's days would push it out of sight.
  button: { position: "sticky", bottom: "8px" },
});

interface Props {
  report: Report;
  /** Without days, the worker is away altogether. */
  onAbsent(worker: number, days?: number[]): void;
}

export function AbsencePage({ report, onAbsent }: Props): ReactElement {
  const [styles, shared] = [useStyles(), useShared()];
  const [worker, setWorker] = useState<number>();
  const [away, setAway] = useState<number[]>([]);
  const days = isRota(report) ? report.reading.days : undefined;
  const shiftsOf = useMemo(() => days && shiftFinder(report), [days, report]);
  const describe = (day: number) => {
    const shifts = shiftsOf!(worker!, day).map(({ job }) => days!.shiftOfJob[job] || "working");
    return `${days!.labels[day]}${shifts.length > 0 ? ` (${listOf(shifts)})` : ""}`;
  };
  return (
    <>
      <p className={shared.text}>
        The rest of the plan stays as it is, as far as it can. You see whom to phone before anything changes
        in the sheet.
      </p>
      <Choice
        label="Who is absent"
        value={String(worker ?? "")}
        text={worker === undefined ? "Who is absent?" : undefined}
        options={optionsOf(report.workers.labels)}
        onChange={(value) => setWorker(Number(value))}
      />
      {days && worker !== undefined && (
        <div role="group" aria-label="Days" className={styles.days}>
          {days.names.map((_, day) => (
            <Checkbox
              key={day}
              label={describe(day)}
              checked={away.includes(day)}
              onChange={(_, { checked }) =>
                setAway(
                  checked ? [...away, day].sort((a, b) => a - b) : away.filter((other) => other !== day),
                )
              }
            />
          ))}
        </div>
      )}
      <Button
        appearance="primary"
        className={styles.button}
        disabledFocusable={worker === undefined || (days && away.length === 0)}
        onClick={() => onAbsent(worker!, days && away)}
      >
        Find cover
      </Button>
    </>
  );
}
