const fs = require("node:fs");
const path = require("node:path");
const { pathToFileURL } = require("node:url");
const { strFromU8, unzipSync } = require("fflate");
const { filesIn, run, useScratchFolder, whileServing } = require("../support/command");
const { manifestUrls, xmlElements } = require("../support/xml");

const scratch = useScratchFolder();
const SITE = "https://addins.example.com/assign/";
const read = (...parts) => fs.readFileSync(path.join(...parts), "utf8");

function expectRefusal({ status, stdout, stderr }, message) {
  expect({ status, stdout }).toEqual({ status: 1, stdout: "" });
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/^\s+at /m);
}

describe("serving", () => {
  test("prints a loopback address that has the playground and the add-in", () =>
    whileServing(async (url) => {
      expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
      expect(await (await fetch(url)).text()).toContain("Assign playground");
      expect((await fetch(`${url}functions.json`)).headers.get("content-type")).toContain("application/json");
      expect((await fetch(`${url}highs.wasm`, { method: "HEAD" })).headers.get("content-type")).toBe(
        "application/wasm",
      );
      expect((await fetch(`${url}package.json`)).status).toBe(404);
    }));

  test("says what to do about a port in use", () =>
    whileServing((url) => {
      const { port } = new URL(url);
      expectRefusal(run(["--port", port]), new RegExp(`Port ${port} is in use.*--port`));
    }));

  test.each(["abc", "-1", "80.5", "65536", ""])("refuses the port %j", (port) => {
    expectRefusal(run([`--port=${port}`]), /whole number from 0 to 65535/);
  });

  test("says how to get the certificate that --https needs", () => {
    const env = { ...process.env, HOME: scratch, USERPROFILE: scratch };
    expectRefusal(run(["--https"], { env }), /office-addin-dev-certs install/);
  });

  test("does not serve when a command is misspelt", () => {
    expectRefusal(run(["stie"]), /--help/);
  });
});

describe("writing a site", () => {
  test("points every address at the host, and leaves the command out", () => {
    const out = path.join(scratch, "new", "site");
    expect(run(["site", "--url", SITE, "--out", out]).status).toBe(0);

    const files = filesIn(out);
    const helpUrls = JSON.parse(read(out, "functions.json")).functions.map(({ helpUrl }) => helpUrl);
    const urls = [...manifestUrls(read(out, "manifest.xml")), ...helpUrls];
    expect(files.map((file) => SITE + file)).toEqual(expect.arrayContaining(urls));
    expect(files).toEqual(
      expect.arrayContaining([
        "index.html",
        "help/privacy.html",
        "assign-examples.xlsx",
        "search-worker.js",
        "highs.wasm",
        "licenses/search.txt",
      ]),
    );
    expect(files.filter((file) => file.startsWith("cli/"))).toEqual([]);
    const local = files.filter((file) => read(out, file).includes("localhost:3000"));
    expect(local).toEqual(["help/install.html"]);
    const checkout = pathToFileURL(path.join(__dirname, "../..")).href;
    expect(files.filter((file) => read(out, file).includes(checkout))).toEqual([]);
  });

  test.each([
    ["https://addins.example.com", "https://addins.example.com/"],
    ["HTTPS://Addins.Example.com:8443/my tools", "https://addins.example.com:8443/my%20tools/"],
    ["https://example.com/r&d/$&/bob's/", "https://example.com/r&d/$&/bob's/"],
  ])("takes %s as the folder %s", (given, folder) => {
    const out = fs.mkdtempSync(path.join(scratch, "empty-"));
    expect(run(["site", "--url", given, "--out", out]).status).toBe(0);
    expect(manifestUrls(read(out, "manifest.xml"))).toContain(`${folder}taskpane.html`);
    expect(JSON.parse(read(out, "functions.json")).functions[0].helpUrl).toContain(`${folder}help/`);
  });

  test.each([
    ["addins.example.com/assign", /not a web address/],
    ["https://", /not a web address/],
    ["http://addins.example.com/", /must start with https/],
    ["https://ana:secret@addins.example.com/", /user name or password/],
    ["https://addins.example.com/?v=1", /must not hold \? or #/],
    ["https://addins.example.com/manifest.xml", /names a file/],
  ])("refuses the address %s and writes nothing", (url, message) => {
    const out = path.join(scratch, "refused");
    expectRefusal(run(["site", "--url", url, "--out", out]), message);
    expect(fs.existsSync(out)).toBe(false);
  });

  test("leaves a file, or a folder that holds one, as it is", () => {
    const out = fs.mkdtempSync(path.join(scratch, "taken-"));
    const file = path.join(out, "index.html");
    fs.writeFileSync(file, "mine");
    expectRefusal(run(["site", "--url", SITE, "--out", out]), /already holds files, such as index\.html/);
    expectRefusal(run(["site", "--url", SITE, "--out", file]), /is a file/);
    expectRefusal(run(["site", "--url", SITE, "--out", path.join(file, "below")]), /could not be written/);
    expect(filesIn(out)).toEqual(["index.html"]);
    expect(read(file)).toBe("mine");
  });

  test("names a missing option", () => {
    expectRefusal(run(["site", "--url", SITE]), /--out/);
    expectRefusal(run(["site", "--url", SITE, "--out", ""], { cwd: scratch }), /--out is empty/);
  });
});

describe("binding the example workbook", () => {
  const write = (out, how) => run(["site", "--url", SITE, "--out", out, "--installed-by", how]);
  const attributes = (element) =>
    Object.fromEntries(Array.from(element.attributes, ({ name, value }) => [name, value]));

  test.each([
    ["admin", "EXCatalog", "EXCatalog"],
    ["Developer", "Registry", "developer"],
    ["\\\\PC\\R&D's $& add-ins\\", "FileSystem", "\\\\PC\\R&D's $& add-ins"],
  ])("%s names the add-in in the store %s", (how, storeType, store) => {
    const out = fs.mkdtempSync(path.join(scratch, "bound-"));
    expect(write(out, how).status).toBe(0);
    const parts = unzipSync(fs.readFileSync(path.join(out, "assign-examples.xlsx")));
    const elementsOf = (part) => xmlElements(strFromU8(parts[part]));
    const linked = (rels, kind) =>
      elementsOf(rels)("Relationship")
        .find(
          (link) =>
            link.getAttribute("Type") === `http://schemas.microsoft.com/office/2011/relationships/${kind}`,
        )
        .getAttribute("Target");
    const panes = linked("_rels/.rels", "webextensiontaskpanes");
    const addIn = `xl/webextensions/${linked("xl/webextensions/_rels/taskpanes.xml.rels", "webextension")}`;
    expect(elementsOf(panes)("wetp:taskpane")[0].getAttribute("visibility")).toBe("0");
    expect(elementsOf("[Content_Types].xml")("Override").map(attributes)).toEqual(
      expect.arrayContaining([
        { PartName: `/${panes}`, ContentType: "application/vnd.ms-office.webextensiontaskpanes+xml" },
        { PartName: `/${addIn}`, ContentType: "application/vnd.ms-office.webextension+xml" },
      ]),
    );

    const [id, version] = ["Id", "Version"].map(
      (name) => xmlElements(read(out, "manifest.xml"))(name)[0].textContent,
    );
    expect(attributes(elementsOf(addIn)("we:reference")[0])).toEqual({ id, version, store, storeType });
    expect(elementsOf(addIn)("we:customFunctionIds").map(({ textContent }) => textContent)).toEqual(
      JSON.parse(read(out, "functions.json")).functions.map(({ id }) => `_xldudf_ASSIGN_${id}`),
    );
  });

  test.each([
    ["", /takes admin, developer, or a shared folder/],
    ["\\PCaddins", /in quotes/],
    ["\\\\PC", /shared folder/],
    ["C:\\addins", /shared folder/],
    ['\\\\PC\\a"><b', /shared folder/],
    ["\\\\PC\\addins\\manifest.xml", /names a file/],
  ])("refuses %j and writes nothing", (how, message) => {
    const out = path.join(scratch, "unbound");
    expectRefusal(write(out, how), message);
    expect(fs.existsSync(out)).toBe(false);
  });
});
