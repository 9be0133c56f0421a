/**
 * Writes an .xlsx file. The XML is made here because a live formula of an add-in needs the `cm` attribute and
 * xl/metadata.xml, which the usual libraries leave out.
 */
import { sheetPrefix } from "../sheet/areas";
import type { Binding } from "./binding";
import { bind } from "./binding";
import type { Contents } from "./contents";
import { WRITER } from "./contents";
import { asStored } from "./formulas";
import { escapeXml, list, MAIN, MICROSOFT, pack, RELATIONS, relationshipsXml, SCHEMAS, tag } from "./parts";
import { sheetXml } from "./write-sheet";
import { StyleSheet } from "./write-styles";

const CONTENT = "application/vnd.openxmlformats-officedocument.spreadsheetml";

/** `cm="1"` on a cell points at this entry, which makes its array formula one that spills. */
const DYNAMIC_ARRAYS = `<metadata xmlns="${MAIN}" xmlns:xda="${MICROSOFT}/spreadsheetml/2017/dynamicarray">
<metadataTypes count="1"><metadataType name="XLDAPR" minSupportedVersion="120000" copy="1" pasteAll="1" pasteValues="1" merge="1" splitFirst="1" rowColShift="1" clearFormats="1" clearComments="1" assign="1" coerce="1" cellMeta="1"/></metadataTypes>
<futureMetadata name="XLDAPR" count="1"><bk><extLst><ext uri="{bdbb8cdc-fa1e-496e-a857-3c3f30c029c3}"><xda:dynamicArrayProperties fDynamic="1" fCollapsed="0"/></ext></extLst></bk></futureMetadata>
<cellMetadata count="1"><bk><rc t="1" v="0"/></bk></cellMetadata>
</metadata>`;

export function writeXlsx(contents: Contents, binding?: Binding | null): Uint8Array {
  const { sheets, active = 0 } = contents;
  const styles = new StyleSheet();
  // The sheets come first, so that sheet n has the relationship rIdn.
  const inner = sheets.map((sheet, index) => ({
    name: `worksheets/sheet${index + 1}.xml`,
    type: "worksheet",
    xml: sheetXml(sheet, styles, index === active),
  }));
  inner.push({ name: "styles.xml", type: "styles", xml: styles.xml() });
  inner.push({ name: "metadata.xml", type: "sheetMetadata", xml: DYNAMIC_ARRAYS });

  const parts = {
    "[Content_Types].xml": contentTypesXml([{ name: "workbook.xml", type: "sheet.main" }, ...inner]),
    "_rels/.rels": relationshipsXml([{ name: "xl/workbook.xml", type: `${RELATIONS}/officeDocument` }]),
    "xl/workbook.xml": workbookXml(contents),
    "xl/_rels/workbook.xml.rels": relationshipsXml(
      inner.map(({ name, type }) => ({ name, type: `${RELATIONS}/${type}` })),
    ),
    ...Object.fromEntries(inner.map(({ name, xml }) => [`xl/${name}`, xml])),
  };
  return pack(binding ? bind(parts, binding) : parts);
}

function workbookXml({ sheets, active, definedNames = [], dates1904 }: Contents): string {
  const tabs = sheets.map(({ name, hidden }, i) =>
    tag("sheet", { name, sheetId: i + 1, state: hidden && "hidden", "r:id": `rId${i + 1}` }),
  );
  const titles = sheets.flatMap(({ name, print }, sheet) =>
    print?.titleRows
      ? { name: "_xlnm.Print_Titles", formula: `=${sheetPrefix(name)}$1:$${print.titleRows}`, sheet }
      : [],
  );
  const names = [...titles, ...definedNames].map(({ name, formula, sheet }) =>
    tag("definedName", { name, localSheetId: sheet }, escapeXml(asStored(formula) ?? "#REF!")),
  );
  return tag(
    "workbook",
    { xmlns: MAIN, "xmlns:r": RELATIONS },
    tag("fileVersion", { appName: WRITER }),
    tag("workbookPr", { date1904: dates1904 }),
    tag("bookViews", {}, tag("workbookView", { activeTab: active })),
    list("sheets", tabs, {}),
    list("definedNames", names, {}),
    tag("calcPr", { calcId: 191029 }),
  );
}

function contentTypesXml(parts: { name: string; type: string }[]): string {
  return tag(
    "Types",
    { xmlns: `${SCHEMAS}/package/2006/content-types` },
    tag("Default", {
      Extension: "rels",
      ContentType: "application/vnd.openxmlformats-package.relationships+xml",
    }),
    tag("Default", { Extension: "xml", ContentType: "application/xml" }),
    ...parts.map(({ name, type }) =>
      tag("Override", { PartName: `/xl/${name}`, ContentType: `${CONTENT}.${type}+xml` }),
    ),
  );
}
