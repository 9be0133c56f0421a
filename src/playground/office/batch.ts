/** Office.js's way of working: calls are queued, and nothing can be read until it is loaded and synced. */
import { strict } from "./strict";

export class OfficeError extends Error {
  constructor(
    readonly code: string,
    message: string,
  ) {
    super(message);
    this.name = "RichApi.Error";
  }
}

/** Registering a listener counts as a write too, but one that a protected sheet allows. */
export type ChangeKind = "content" | "listener";

/** What a batch needs of the Excel that runs it. */
export interface Runner {
  /** Awaited before each step, as Excel finishes calculating before it answers. */
  ready(): Promise<void>;
  /** Runs a step that writes, or refuses it. */
  change(step: () => void, kind: ChangeKind): void;
  exceedsPayload(values: unknown[]): boolean;
}

export class Batch {
  private steps: (() => void)[] = [];
  /** The values that cross to Excel, and back, in one sync. */
  readonly payload = { Request: [] as unknown[], Response: [] as unknown[] };

  constructor(private readonly runner: Runner) {}

  get empty(): boolean {
    return this.steps.length === 0;
  }

  queue(step: () => void): void {
    this.steps.push(step);
  }

  change(step: () => void, kind: ChangeKind = "content"): void {
    this.queue(() => this.runner.change(step, kind));
  }

  /** Runs the steps that `work` queues now. A collection's items are not known before its own step. */
  atOnce(work: () => void): void {
    const later = this.steps.splice(0);
    work();
    for (const step of this.steps.splice(0, Infinity, ...later)) step();
  }

  /** A step that fails drops the rest of the batch; the steps before it stand. */
  async sync(): Promise<void> {
    const steps = this.steps.splice(0);
    this.checkPayload("Request");
    await new Promise((resolve) => setTimeout(resolve));
    for (const step of steps) {
      await this.runner.ready();
      step();
    }
    this.checkPayload("Response");
  }

  private checkPayload(way: "Request" | "Response"): void {
    if (!this.runner.exceedsPayload(this.payload[way].splice(0))) return;
    throw new OfficeError(`${way}PayloadSizeLimitExceeded`, "The payload size has exceeded the limit.");
  }
}

export interface Shape<T> {
  /** As Office.js names it: "Range". */
  type: string;
  /** Runs in its turn in the batch. Undefined makes a null object. */
  find: () => T | undefined;
  /** Finding it adds it to the workbook. */
  adds?: boolean;
  /** Properties that must be loaded. */
  read?: Record<string, (target: T) => unknown>;
  /** Properties that can be set. */
  write?: Record<string, (target: T, value: never) => void>;
  /** Properties that lead to another client object. `target` may be called only inside a step. */
  links?: Record<string, (target: () => T) => object>;
  methods?: (target: () => T) => Record<string, unknown>;
  /** Makes this a collection. */
  items?: { list: (target: T) => unknown[]; wrap: (item: never) => object };
}

interface Loadable {
  load(paths: string[]): unknown;
}

export function clientObject<T>(batch: Batch, shape: Shape<T>): object {
  const { type, read = {}, write = {}, links = {}, items } = shape;
  const loaded = new Map<string, unknown>();
  let found: T | undefined;
  batch[shape.adds ? "change" : "queue"](() => {
    found = shape.find();
    loaded.set("isNullObject", found === undefined);
  });
  const target = (): T => {
    if (found === undefined) throw new OfficeError("InvalidObjectPath", `This ${type} is a null object.`);
    return found;
  };

  const members: Record<string, unknown> = { ...shape.methods?.(target), load };
  const self = strict(`Excel.${type}`, members);

  for (const name of new Set([
    "isNullObject",
    ...Object.keys({ ...read, ...write, ...(items && { items }) }),
  ])) {
    Object.defineProperty(members, name, {
      get() {
        if (loaded.has(name)) return loaded.get(name);
        throw new OfficeError(
          "PropertyNotLoaded",
          `${type}.${name} was read before load() and context.sync().`,
        );
      },
      set(value) {
        if (!(name in write)) throw new TypeError(`${type}.${name} cannot be set.`);
        const sent = structuredClone(value);
        batch.payload.Request.push(sent);
        batch.change(() => write[name](target(), sent as never));
      },
    });
  }
  for (const [name, link] of Object.entries(links)) {
    let linked: object | undefined;
    Object.defineProperty(members, name, { get: () => (linked ??= link(target)) });
  }

  function load(names: string | string[]): object {
    const paths = [names].flat().flatMap((text) => text.split(",").map((path) => path.trim()));
    if (items) {
      loadItems(paths.map((path) => path.replace(/^items\/?/, "")).filter(Boolean));
      return self;
    }
    for (const path of paths) {
      const [name, ...rest] = path.split("/");
      if (name in links && rest.length > 0) (members[name] as Loadable).load([rest.join("/")]);
      else if (name in read) batch.queue(() => loadProperty(name));
      else if (name !== "isNullObject") throw new TypeError(`The stand-in cannot load ${type}.${path}.`);
    }
    return self;
  }

  function loadProperty(name: string): void {
    if (found === undefined) return;
    // The copy also moves the value into the add-in's frame, as crossing from Excel would.
    loaded.set(name, structuredClone(read[name](found)));
    batch.payload.Response.push(loaded.get(name));
  }

  function loadItems(paths: string[]): void {
    batch.queue(() => {
      batch.atOnce(() => {
        const wrapped = Array.from(items!.list(target()), (item) => items!.wrap(item as never));
        for (const item of wrapped) (item as Loadable).load(paths);
        loaded.set("items", wrapped);
      });
    });
  }

  return self;
}
