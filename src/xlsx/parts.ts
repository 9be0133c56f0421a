/** An .xlsx file is a zip archive of XML parts. */
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";

/** XML by its path in the archive. */
export type Parts = Record<string, string>;

export const SCHEMAS = "http://schemas.openxmlformats.org";
export const MAIN = `${SCHEMAS}/spreadsheetml/2006/main`;
export const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;
export const MICROSOFT = "http://schemas.microsoft.com/office";

/** A fixed date, so that the same contents give the same file. */
const PACKED_ON = new Date(2000, 0, 1);
const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';

export function pack(parts: Parts): Uint8Array {
  const encoded = Object.entries(parts).map(([name, xml]) => [name, strToU8(DECLARATION + xml)]);
  return zipSync(Object.fromEntries(encoded), { mtime: PACKED_ON });
}

export function unpack(file: Uint8Array): Parts {
  const parts = Object.entries(unzipSync(file, { filter: ({ name }) => /\.(xml|rels)$/i.test(name) }));
  return Object.fromEntries(
    parts.map(([name, bytes]) => [name, strFromU8(bytes).replace(/^<\?xml.*?\?>\s*/, "")]),
  );
}

export function escapeXml(text: string): string {
  return text.replace(/[&<>"'\r\n\t]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** A cell's text. What XML cannot hold is spelled _xHHHH_, and so text that looks like that is escaped too. */
export function escapeText(text: string): string {
  const spell = (character: string): string =>
    `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`;
  return escapeXml(
    text.replace(/_(?=x[\da-f]{4}_)|[^\t\n -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/giu, spell),
  );
}

type Attributes = Record<string, string | number | boolean | undefined>;

/** An element, without the attributes that are undefined or false. `content` is XML. */
export function tag(
  name: string,
  attributes: Attributes = {},
  ...content: (string | false | undefined)[]
): string {
  const written = Object.entries(attributes)
    .filter(([, value]) => value !== undefined && value !== false)
    .map(([key, value]) => ` ${key}="${value === true ? 1 : escapeXml(String(value))}"`);
  const inner = content.filter(Boolean).join("");
  return `<${name}${written.join("")}${inner ? `>${inner}</${name}>` : "/>"}`;
}

/** Nothing if there are no items, since Excel refuses some lists when they are empty. */
export function list(
  name: string,
  items: string[],
  attributes: Attributes = { count: items.length },
): string {
  return items.length > 0 ? tag(name, attributes, items.join("")) : "";
}

/** The nth link is rIdn. */
export function relationshipsXml(links: { name: string; type: string }[]): string {
  const items = links.map(({ name, type }, i) =>
    tag("Relationship", { Id: `rId${i + 1}`, Type: type, Target: name }),
  );
  return list("Relationships", items, { xmlns: `${SCHEMAS}/package/2006/relationships` });
}
