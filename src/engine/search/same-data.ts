/** Plain data: numbers, words, arrays of any sort, and objects of those. A missing field equals an undefined one. */
type Fields = Record<string, unknown>;

const isList = (value: object): value is ArrayLike<unknown> =>
  Array.isArray(value) || ArrayBuffer.isView(value);
const isObject = (value: unknown): value is object => typeof value === "object" && value !== null;

export function sameData(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (!isObject(a) || !isObject(b)) return false;
  if (!isList(a) || !isList(b))
    return Object.keys({ ...a, ...b }).every((key) => sameData((a as Fields)[key], (b as Fields)[key]));
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++)
    if (a[index] !== b[index] && !sameData(a[index], b[index])) return false;
  return true;
}

/** Roughly. */
export function bytesOfData(value: unknown): number {
  if (!isObject(value)) return 8;
  if (ArrayBuffer.isView(value)) return value.byteLength;
  if (Array.isArray(value) && typeof value[0] === "number") return 32 + 8 * value.length;
  return Object.values(value).reduce((bytes: number, field) => bytes + bytesOfData(field), 32);
}
