/** Turns the pages under docs/ into the help site, so that the text exists once. */
import MarkdownIt from "markdown-it";
import anchors from "markdown-it-anchor";
import { EXAMPLE_WORKBOOK } from "../cli/build";
import { functionPage } from "./metadata";

const REFERENCE = "functions";
const FRONT = "walk-through";
/** A planner's order of reading. Any other page follows these. */
const FIRST_PAGES = [
  FRONT,
  "install",
  "first-run",
  "pane",
  REFERENCE,
  "layouts",
  "rules",
  "recipes",
  "limits",
  "upgrading",
  "playground",
  "support",
  "privacy",
];

const fileOf = (name: string): string => `${name === FRONT ? "index" : name}.html`;

/** The id that GitHub gives a heading, so that one link works in both places. */
const slug = (heading: string): string =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\d _-]/gu, "")
    .replaceAll(" ", "-");

const markdown = new MarkdownIt({ html: true }).use(anchors, { slugify: slug, tabIndex: false });
const escape = markdown.utils.escapeHtml;

interface Page {
  file: string;
  title: string;
  text: string;
}

/** Takes Markdown by name ("install") and gives HTML by file name ("install.html"). */
export function helpPages(docs: Record<string, string>): Record<string, string> {
  const rank = (name: string): number => (FIRST_PAGES.includes(name) ? FIRST_PAGES.indexOf(name) : Infinity);
  const topics = Object.keys(docs)
    .sort((a, b) => rank(a) - rank(b) || a.localeCompare(b))
    .map((name) => ({
      file: fileOf(name),
      title: /^# (.+)/m.exec(docs[name])?.[1] ?? name,
      text: docs[name],
    }));
  const functions = functionPages(docs[REFERENCE] ?? "");
  const pages = [...topics, ...functions];
  return Object.fromEntries(pages.map((page) => [page.file, renderPage(page, topics, functions)]));
}

/** A page for each `## ASSIGN.NAME` section of the reference, with the sections that all functions share. */
function functionPages(reference: string): Page[] {
  const [, ...sections] = reference.split(/^(?=## )/m);
  const nameOf = (section: string): string | undefined => /^## ASSIGN\.(\w+)/.exec(section)?.[1];
  const shared = sections.filter((section) => !nameOf(section)).join("");
  return sections.filter(nameOf).map((section) => ({
    file: functionPage(nameOf(section)!),
    title: `ASSIGN.${nameOf(section)}`,
    text: `${section.replace(/^#(#+ )/gm, "$1")}\n${shared}`.replaceAll("](#", `](${REFERENCE}.md#`),
  }));
}

function renderBody(text: string): string {
  const tokens = markdown.parse(text, {});
  for (const inline of tokens.map((token) => token.children ?? [])) {
    inline.forEach((token, index) => {
      if (token.type !== "link_open") return;
      const href = String(token.attrGet("href"));
      if (href.startsWith("../README.md")) token.attrSet("href", "index.html");
      else if (!href.startsWith("../"))
        token.attrSet(
          "href",
          href.replace(/^([^:#]+)\.md(?=#|$)/, (_, name) => fileOf(name)),
        );
      // The source code is not on the site, so a link to it becomes plain text.
      else token.hidden = inline.slice(index).find(({ type }) => type === "link_close")!.hidden = true;
    });
  }
  // A screen reader would announce an empty heading.
  return markdown.renderer.render(tokens, markdown.options, {}).replaceAll("<th></th>", "<td></td>");
}

function renderPage(page: Page, topics: Page[], functions: Page[]): string {
  const item = ({ file, title }: Page): string =>
    `<li><a href="${file}"${file === page.file ? ' aria-current="page"' : ""}>${escape(title)}</a></li>`;
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escape(page.title)} · Assign help</title>
<link rel="icon" href="../assets/icon.svg">
<link rel="stylesheet" href="help.css">
</head>
<body>
<header>
<a class="home" href="index.html"><img src="../assets/icon.svg" alt="" width="20" height="20"> Assign help</a>
<a href="../index.html">Playground</a>
<a href="../${EXAMPLE_WORKBOOK}">Example workbook</a>
</header>
<main>
${renderBody(page.text)}</main>
<nav aria-label="Help pages">
<ul>${topics.map(item).join("")}</ul>
<ul>${functions.map(item).join("")}</ul>
</nav>
</body>
</html>
`;
}
