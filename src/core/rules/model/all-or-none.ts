import type { AllOrNone } from "../constraints";
import type { Model } from "./model";
import { minus, valueOf, type Point, type Sum } from "./program";

export function addAllOrNone(model: Model, { sets, penalty }: AllOrNone): Sum[] {
  const anys = sets.map((set) => model.any(set));
  if (penalty === undefined) {
    for (const any of anys.slice(1)) model.between(0, 0, any, minus(anys[0]));
    return [];
  }
  const count = (point: Point): number => anys.reduce((sum, any) => sum + valueOf(any, point), 0);
  const all = model.flag((point) => count(point) === anys.length);
  const onlySome = model.flag((point) => count(point) > 0 && count(point) < anys.length);
  for (const any of anys) {
    model.atMost(0, all, minus(any));
    model.atMost(0, any, minus(all), minus(onlySome));
  }
  return [onlySome];
}
