/** Puts highlights on a playground's active sheet without the pane, and sees what they paint. */
const { columnLetters } = require("../../src/sheet/address");
const { excelCalls } = require("./excel-calls");

/**
 * The rule that the first release stored for a grid with names at A1 and its plan in row 1. Workbooks hold
 * it, so it must not be changed here.
 */
function firstFormatRule({ rows, columns }, planColumn) {
  const [w, j, c] = [0, 1, 2].map((offset) => columnLetters(planColumn + offset));
  const everyone = rows + columns - 2;
  const height = Math.max(
    2 * Math.min(rows, columns) + everyone,
    Math.min((rows - 1) * (columns - 1) + everyone + 2, 500),
  );
  const [W, J, C] = [w, j, c].map((letter) => `$${letter}$1:$${letter}$${height}`);
  const same = (range, name) => `EXACT(LOWER(TRIM(${range})),LOWER(TRIM(${name})))`;
  return (
    `=AND(ISTEXT("ASSIGN highlight"),SUMPRODUCT(IFERROR((${same(W, "$A1")})*(${same(J, "A$1")})*(ISNUMBER(${C}))*` +
    `(ROW(${W})+1<ROW($${w}$1)+MATCH(1,(${W}="Total")*(${J}=""),0)),0))>0,` +
    `SUMPRODUCT(--${same(`$A$2:$A$${rows}`, "$A1")})=1,SUMPRODUCT(--${same(`$B$1:$${columnLetters(columns - 1)}$1`, "A$1")})=1)`
  );
}

async function highlighter(sheet) {
  const { call, at } = await excelCalls(sheet);
  return {
    call,
    at,
    /** Today's rule, from the last call of the formula in a cell. */
    async ruleFor(costs, plan) {
      const [area, cell] = [await at(costs), await at(plan)];
      return sheet.pane.evaluate(
        async ([area, cell, address]) => {
          const { request } = window.assignEngine.lastCall(address);
          const report = await window.assignEngine.solve(request);
          const rule = window.calls.highlightRule(report, request.costs.cells, area, cell);
          return { region: { ...area, ...rule.area }, formula: rule.formula };
        },
        [area, cell, `'${cell.sheet}'!${plan}`],
      );
    },
    /** The painted cells of a range, in reading order. */
    async painted(address) {
      const places = await sheet.page.evaluate(
        ({ row, column, rows, columns }) => {
          const cells = window.playground.spreadsheet.workbook.getActiveSheet().getSheet();
          const all = Array.from({ length: rows * columns }, (_, i) => [
            row + Math.floor(i / columns),
            column + (i % columns),
          ]);
          return all.filter((place) => cells.getCell(...place)?.s?.bg?.rgb === "#C6EFCE");
        },
        await at(address),
      );
      return places.map(([row, column]) => columnLetters(column) + (row + 1)).join(" ");
    },
  };
}

module.exports = { firstFormatRule, highlighter };
