const fs = require("node:fs");
const path = require("node:path");
const { BUILD_URL } = require("../../src/cli/build");
const { version } = require("../../package.json");
const { manifestUrls, xmlElements } = require("../support/xml");

const built = (file) => fs.readFileSync(path.join(__dirname, "../../dist", file));
const manifest = built("manifest.xml").toString();
const elements = xmlElements(manifest);
const children = (element) => Array.from(element.childNodes).filter((node) => node.tagName);

const resources = ["bt:Image", "bt:Url", "bt:String"]
  .flatMap(elements)
  .filter((one) => one.hasAttribute("id"));
const resolve = (user) =>
  resources.find((one) => one.getAttribute("id") === user.getAttribute("resid")).getAttribute("DefaultValue");
const sourceOf = (name) => resolve(children(elements(name)[0])[0]);

function pngSize(url) {
  const png = built(url.replace(BUILD_URL, ""));
  expect(png.toString("latin1", 1, 4)).toBe("PNG");
  return [png.readUInt32BE(16), png.readUInt32BE(20)];
}

test.each([...new Set(manifestUrls(manifest))])("%s is in the build", (url) => {
  expect(url.startsWith(BUILD_URL)).toBe(true);
  expect(built(url.replace(BUILD_URL, "")).length).toBeGreaterThan(0);
});

test("every resource is defined once and used", () => {
  const used = new Set(elements("*").flatMap((element) => element.getAttribute("resid") ?? []));
  expect(resources.map((one) => one.getAttribute("id")).sort()).toEqual([...used].sort());
});

test("ids and strings are within Office's lengths", () => {
  const longest = (list, attribute) => Math.max(...list.map((one) => one.getAttribute(attribute).length));
  expect(longest(resources, "id")).toBeLessThanOrEqual(32);
  expect(longest(children(elements("bt:ShortStrings")[0]), "DefaultValue")).toBeLessThanOrEqual(125);
  expect(longest(children(elements("bt:LongStrings")[0]), "DefaultValue")).toBeLessThanOrEqual(250);
});

test("every icon has the size that it is declared with", () => {
  expect(pngSize(elements("IconUrl")[0].getAttribute("DefaultValue"))).toEqual([32, 32]);
  expect(pngSize(elements("HighResolutionIconUrl")[0].getAttribute("DefaultValue"))).toEqual([64, 64]);
  for (const images of elements("Icon").map(children)) {
    const sizes = images.map((image) => Number(image.getAttribute("size")));
    expect(sizes).toEqual(expect.arrayContaining([16, 32, 80]));
    expect(images.map((image) => pngSize(resolve(image)))).toEqual(sizes.map((size) => [size, size]));
  }
});

test("the functions and the pane share one long-lived page", () => {
  const [runtime] = elements("Runtime");
  expect(runtime.getAttribute("lifetime")).toBe("long");
  expect(children(runtime.parentNode.parentNode)[0].tagName).toBe("Runtimes");
  const pages = [
    resolve(runtime),
    resolve(elements("FunctionFile")[0]),
    sourceOf("Page"),
    sourceOf("Action"),
  ];
  expect(new Set(pages)).toEqual(new Set([`${BUILD_URL}taskpane.html`]));
  expect(elements("TaskpaneId")).toEqual([]);
});

test("that page loads office.js, then the functions, then the pane", () => {
  const scripts = built("taskpane.html")
    .toString()
    .matchAll(/<script[^>]* src="([^"]+)"/g);
  expect(Array.from(scripts, ([, source]) => source)).toEqual([
    "https://appsforoffice.microsoft.com/lib/1/hosted/office.js",
    "functions.js",
    "taskpane.js",
  ]);
});

test("the functions are declared in the schema's order, under ASSIGN", () => {
  const parts = children(elements("Script")[0].parentNode).map((part) => part.tagName);
  expect(parts).toEqual(["Script", "Page", "Metadata", "Namespace"]);
  expect(sourceOf("Script")).toBe(`${BUILD_URL}functions.js`);
  expect(sourceOf("Metadata")).toBe(`${BUILD_URL}functions.json`);
  expect(resolve(elements("Namespace")[0])).toBe("ASSIGN");
});

test("error cells and rich values are asked for with one flag, since both together crash Office 2021", () => {
  expect(JSON.parse(built("functions.json"))).toEqual({
    allowCustomDataForDataTypeAny: true,
    functions: expect.any(Array),
  });
});

test("the manifest has the package's version", () => {
  expect(elements("Version")[0].textContent).toBe(`${version}.0`);
});
