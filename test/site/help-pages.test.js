const fs = require("node:fs");
const path = require("node:path");
const { BUILD_URL } = require("../../src/cli/build");
const { helpPages } = require("../../src/site/help-pages");

const DIST = path.join(__dirname, "../../dist");
const body = (html) => /<main>(.*)<\/main>/s.exec(html)[1];

describe("from Markdown", () => {
  const pages = helpPages({
    functions:
      "# Functions\n\n## Arguments\n\nShared.\n\n## ASSIGN.ONE\n\nSee [two](#assigntwo).\n\n## ASSIGN.TWO\n\nSecond.",
    links:
      "# A & B\n\n[a](functions.md#arguments) [b](../README.md) [c](../src/a.ts) [d](https://example.com/a.md)",
  });

  test("a function's page has its own section and the shared ones", () => {
    const page = body(pages["assign-one.html"]);
    expect(page).toMatch(/<h1[^>]*>ASSIGN\.ONE<\/h1>.*href="functions\.html#assigntwo".*Shared\./s);
    expect(page).not.toContain("Second.");
    expect(pages["functions.html"]).toContain('id="assigntwo"');
  });

  test("links lead to pages of the site, and a link to source code becomes text", () => {
    expect(body(pages["links.html"])).toContain(
      '<a href="functions.html#arguments">a</a> <a href="index.html">b</a> c <a href="https://example.com/a.md">d</a>',
    );
  });

  test("a title stays text", () => {
    expect(pages["links.html"]).toContain("<title>A &amp; B ");
  });
});

describe("as built", () => {
  const read = (file) => fs.readFileSync(path.join(DIST, file), "utf8");

  test.each(JSON.parse(read("functions.json")).functions)(
    "the help of $name is its own page",
    ({ name, helpUrl }) => {
      expect(read(helpUrl.replace(BUILD_URL, ""))).toMatch(new RegExp(`<h1[^>]*>ASSIGN\\.${name}\\b`));
    },
  );

  test("every page of the manual is in the list, and the walk-through is the front page", () => {
    const front = read("help/index.html");
    const pages = fs.readdirSync(path.join(DIST, "../docs")).filter((file) => file.endsWith(".md"));
    const listed = /<nav.*<\/nav>/s.exec(front)[0];
    expect(pages.filter((page) => !listed.includes(`"${page.replace(".md", ".html")}"`))).toEqual([
      "walk-through.md",
    ]);
    expect(body(front)).toMatch(/<h1[^>]*>A week's rota/);
  });

  test("every link and image within the site is relative and leads somewhere", () => {
    const help = fs.readdirSync(path.join(DIST, "help")).filter((file) => file.endsWith(".html"));
    const broken = ["index.html", ...help.map((file) => `help/${file}`)].flatMap((page) =>
      Array.from(read(page).matchAll(/ (?:href|src)="(?!https:)([^"#]*)#?([^"]*)"/g))
        .filter(([, target, id]) => {
          const file = target ? path.join(path.dirname(page), target) : page;
          if (target.startsWith("/") || !fs.existsSync(path.join(DIST, file))) return true;
          return id && !read(file).includes(` id="${decodeURIComponent(id)}"`);
        })
        .map(([link]) => `${page}:${link}`),
    );
    expect(broken).toEqual([]);
  });
});
