/** Reading XML with the browser's parser. Programs differ in their prefixes, so elements go by local name. */

export function parseXml(xml = "<none/>"): Element {
  return new DOMParser().parseFromString(xml, "text/xml").documentElement;
}

export function all(parent: Element | undefined, name: string): Element[] {
  return parent ? Array.from(parent.getElementsByTagNameNS("*", name)) : [];
}

export function first(parent: Element | undefined, name: string): Element | undefined {
  return all(parent, name)[0];
}

export function textOf(element: Element | undefined, attribute: string): string | undefined {
  return element?.getAttribute(attribute) || undefined;
}

export function numberOf(element: Element | undefined, attribute: string): number | undefined {
  const number = Number(textOf(element, attribute));
  return Number.isFinite(number) ? number : undefined;
}

export function isOn(element: Element | undefined, attribute: string): boolean {
  return ["1", "true"].includes(textOf(element, attribute) ?? "");
}
