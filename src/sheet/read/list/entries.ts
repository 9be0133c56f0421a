/** A list's rows as entries of worker, job and cost. In classes, whose compiled code V8 keeps between calls. */
import { indexes } from "../../../core/problem";
import type { Name, Side } from "../../types";
import { count } from "../../wording";
import { spell } from "../calendar";
import { readCell } from "../cell";
import type { CostReader } from "../cost-reader";
import { nameInRow } from "../names";
import type { Range } from "../range";
import { Reading } from "../reading";
import { Roll } from "../roll";
import type { Edge } from "../table";
import { isTotal, statisticsIn } from "../vocabulary";
import { columnOf, fieldsIn, type Source } from "./source";

type Fields = Pick<Source, "textColumn" | "worker" | "job" | "day" | "cost" | "sizes">;

/** Turns a row's worker or job into an index. */
class Index {
  private readonly roll = new Roll();
  private last = -1;

  constructor(
    private readonly range: Range,
    private readonly side: Side,
    /** The fields that make up a name. */
    private readonly parts: number[],
    private readonly column: number,
    /** Where a first line `m n` gives it, the side is numbered from 1 and has no names. */
    private readonly size: number | undefined,
  ) {}

  of(fields: readonly unknown[], row: number): number {
    const { roll, parts, size } = this;
    const raw = fields[parts[0]];
    if (size !== undefined) return this.byNumber(raw, row, size);
    if (parts.length > 1) return this.byName(this.joinedName(row), row);
    // Most lists give one name's rows together.
    if (this.last < 0 || raw !== roll.names[this.last])
      this.last = roll.recall(raw) ?? this.byName(this.range.nameAt(row, this.column, this.side, raw), row);
    return this.last;
  }

  get edge(): Edge {
    if (this.size === undefined) return this.roll.edge;
    return { names: indexes(1, this.size + 1), named: false, placeOfName: () => undefined };
  }

  private byName(name: Name, row: number): number {
    return this.roll.recall(name) ?? this.roll.add(name, { row, column: this.column });
  }

  private joinedName(row: number): Name {
    const { range, side, parts } = this;
    if (side === "worker") return nameInRow(range, row, parts, side);
    return parts.map((part) => spell(range.nameAt(row, part, side))).join(" ");
  }

  private byNumber(raw: unknown, row: number, size: number): number {
    const { side, column } = this;
    const cell = typeof raw === "number" ? undefined : readCell(raw);
    const value = cell?.kind === "number" ? cell.value : raw;
    if (typeof value === "number" && Number.isInteger(value) && value >= 1 && value <= size) return value - 1;
    throw this.range.fault(
      { row, column },
      `but the first line gives ${count(size, side)}. Number each ${side} from 1 to ${size}, or mend that line.`,
    );
  }
}

export class ListEntries {
  /** See `Hungarian.keptWarm`. */
  static readonly keptWarm = new ListEntries(Reading.keptWarm, { worker: [0], job: 1 }, []);

  readonly workers: Index;
  readonly jobs: Index;
  readonly rowOf: Int32Array;
  readonly workerOf: Int32Array;
  readonly jobOf: Int32Array;
  size = 0;
  private readonly textColumn: number | undefined;
  private readonly workerField: number;
  private readonly jobField: number;
  private readonly costField: number | undefined;

  constructor(
    private readonly reading: Reading,
    source: Fields,
    private readonly rows: number[],
  ) {
    const { worker, job, day, sizes } = source;
    const { range } = reading;
    this.workers = new Index(range, "worker", worker, columnOf(source, worker[0]), sizes?.[0]);
    const jobParts = day === undefined || sizes ? [job] : [day, job];
    this.jobs = new Index(range, "job", jobParts, columnOf(source, job), sizes?.[1]);
    this.rowOf = new Int32Array(rows.length);
    this.workerOf = new Int32Array(rows.length);
    this.jobOf = new Int32Array(rows.length);
    this.textColumn = source.textColumn;
    this.workerField = worker[0];
    this.jobField = job;
    this.costField = source.cost;
  }

  /** Takes this stretch of the rows, and puts their costs in the reader's. */
  add(from: number, to: number, reader: CostReader): void {
    const { reading, rows, workerField, jobField, costField } = this;
    for (let index = from; index < to; index++) {
      const row = rows[index];
      const fields = fieldsIn(reading.range, row, this.textColumn);
      if (isTotalRow(fields[workerField], fields[jobField])) {
        reading.decide("row", row, "summary", readCell(fields[workerField]));
        continue;
      }
      const entry = this.size++;
      this.rowOf[entry] = row;
      this.workerOf[entry] = this.workers.of(fields, row);
      this.jobOf[entry] = this.jobs.of(fields, row);
      const cost = costField === undefined ? 0 : fields[costField];
      if (typeof cost === "number" && cost - cost === 0 && !reader.readsAll) reader.costs[entry] = cost;
      else reader.read(entry, cost);
    }
  }
}

const isEmpty = (field: unknown): boolean =>
  (field ?? "") === "" || (typeof field === "string" && field.length < 3 && !/[\p{L}\d]/u.test(field));

/** "Total" with nothing beside it but a dash. The test for a short field comes first because it is quick. */
function isTotalRow(worker: unknown, job: unknown): boolean {
  return (isEmpty(job) && isSumHeading(worker)) || (isEmpty(worker) && isSumHeading(job));
}

function isSumHeading(field: unknown): boolean {
  const cell = readCell(field);
  return isTotal(cell) || statisticsIn(cell).includes("sum");
}
