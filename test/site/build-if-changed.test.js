const fs = require("node:fs");
const path = require("node:path");
const { buildIfChanged } = require("../../src/site/build-if-changed");
const { useScratchFolder } = require("../support/command");

const scratch = useScratchFolder();

function project() {
  const root = fs.mkdtempSync(path.join(scratch, "project-"));
  const write = (name, text) => {
    fs.mkdirSync(path.dirname(path.join(root, name)), { recursive: true });
    fs.writeFileSync(path.join(root, name), text);
  };
  const remove = (name) => fs.rmSync(path.join(root, name), { recursive: true });
  const webpack = jest.fn(() => (write("dist/a.js", "built"), true));
  write("src/core/a.ts", "1");
  return { write, remove, webpack, build: () => buildIfChanged(root, webpack) };
}

test.each([
  ["nothing", () => {}, 1],
  ["a test", ({ write }) => write("test/a.js", "2"), 1],
  ["a source file, at the same size", ({ write }) => write("src/core/a.ts", "2"), 2],
  ["a new page", ({ write }) => write("docs/new.md", ""), 2],
  ["the lock file", ({ write }) => write("package-lock.json", "{}"), 2],
  ["a built file", ({ write }) => write("dist/a.js", "other"), 2],
  ["a removed dist/", ({ remove }) => remove("dist"), 2],
])("after a change of %s", (_, change, builds) => {
  const made = project();
  made.build();
  change(made);
  expect(made.build()).toBe(true);
  expect(made.webpack).toHaveBeenCalledTimes(builds);
});

test("a build that failed, or during which a source changed, is done again", () => {
  const { build, webpack, write } = project();
  webpack.mockReturnValueOnce(false).mockImplementationOnce(() => (write("src/core/a.ts", "2"), true));
  expect([build(), build(), build(), build()]).toEqual([false, true, true, true]);
  expect(webpack).toHaveBeenCalledTimes(3);
});
