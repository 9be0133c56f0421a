import fs from "node:fs";
import path from "node:path";
import vm from "node:vm";
import type { SampleFormula } from "../samples/sample";
import { parseAddress } from "../sheet/address";
import type { Table } from "../sheet/types";
import type { SheetContents } from "../xlsx/contents";
import { builtWorker } from "./built-worker";

type Rows = SheetContents["rows"];
export type Evaluate = (formula: SampleFormula, cells: Rows) => Promise<Table>;

/** Works out the samples' formulas with the built functions.js, so that no saved result is typed in. */
export function sampleEvaluator(build: string): Evaluate {
  const [script, metadata] = ["functions.js", "functions.json"].map((name) =>
    fs.readFileSync(path.join(build, name), "utf8"),
  );
  const functions: { id: string; parameters: unknown[] }[] = JSON.parse(metadata).functions;
  const implementations = new Map<string, (...args: unknown[]) => Promise<Table>>();
  const CustomFunctions = {
    associate: implementations.set.bind(implementations),
    ErrorCode: {},
    Error: class extends Error {
      constructor(_code: string, message: string) {
        super(message);
      }
    },
  };
  const timers = { setTimeout, clearTimeout, setInterval, clearInterval };
  vm.runInNewContext(script, {
    CustomFunctions,
    Worker: builtWorker(build),
    console,
    performance,
    ...timers,
  });

  return ({ name, args }, cells) => {
    const { parameters } = functions.find(({ id }) => id === name)!;
    const values = parameters.map((_, index) => argumentValue(args[index] ?? "", cells));
    return implementations.get(name)!(...values, { address: "", parameterAddresses: [] });
  };
}

function argumentValue(text: string, cells: Rows): unknown {
  if (text === "") return null;
  if (text.startsWith('"')) return text.slice(1, -1);
  const area = parseAddress(text)!;
  return Array.from({ length: area.rows }, (_, r) =>
    Array.from({ length: area.columns }, (_, c) => cells[area.row + r]?.[area.column + c] ?? null),
  );
}
