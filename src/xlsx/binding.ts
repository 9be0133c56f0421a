/** The parts by which a workbook names its add-in, so that Excel starts it when the workbook opens. */
import type { Parts } from "./parts";
import { escapeXml, MICROSOFT, RELATIONS, relationshipsXml, SCHEMAS, tag } from "./parts";

/** Where a site keeps its Binding for the playground's downloads. It holds null if there is none. */
export const BINDING_FILE = "playground/binding.json";

export interface Binding {
  /** The manifest's Id and Version, and where Excel finds the manifest. */
  reference: { id: string; version: string; store: string; storeType: string };
  /** The ids in functions.json. */
  functions: string[];
}

const FOLDER = "xl/webextensions";
const LINKS = `${MICROSOFT}/2011/relationships`;
const EXTENSIONS = {
  hasFunctions: "{D87F86FE-615C-45B5-9D79-34F1136793EB}",
  functionList: "{7C84B067-C214-45C3-A712-C9D94CD141B2}",
};

/** How a file spells ASSIGN.NAME. */
export const FUNCTION_PREFIX = "_xldudf_ASSIGN_";

export function bind(parts: Parts, binding: Binding): Parts {
  const type = (file: string, kind: string): string =>
    tag("Override", { PartName: `/${FOLDER}/${file}`, ContentType: `application/vnd.ms-office.${kind}+xml` });
  const types = type("taskpanes.xml", "webextensiontaskpanes") + type("webextension1.xml", "webextension");
  const link = tag("Relationship", {
    Id: "rIdAddIn",
    Type: `${LINKS}/webextensiontaskpanes`,
    Target: `${FOLDER}/taskpanes.xml`,
  });
  const pane = tag(
    "wetp:taskpane",
    { dockstate: "right", visibility: 0, width: 350, row: 0 },
    tag("wetp:webextensionref", { "xmlns:r": RELATIONS, "r:id": "rId1" }),
  );
  return {
    ...parts,
    "[Content_Types].xml": parts["[Content_Types].xml"].replace("</Types>", `${types}$&`),
    "_rels/.rels": parts["_rels/.rels"].replace("</Relationships>", `${link}$&`),
    [`${FOLDER}/taskpanes.xml`]: tag(
      "wetp:taskpanes",
      { "xmlns:wetp": `${MICROSOFT}/webextensions/taskpanes/2010/11` },
      pane,
    ),
    [`${FOLDER}/_rels/taskpanes.xml.rels`]: relationshipsXml([
      { name: "webextension1.xml", type: `${LINKS}/webextension` },
    ]),
    [`${FOLDER}/webextension1.xml`]: addInXml(binding),
  };
}

function addInXml({ reference, functions }: Binding): string {
  const extension = (uri: string, content: string): string =>
    tag("a:ext", { "xmlns:a": `${SCHEMAS}/drawingml/2006/main`, uri }, content);
  const ids = functions.map((id) => tag("we:customFunctionIds", {}, escapeXml(FUNCTION_PREFIX + id)));
  return tag(
    "we:webextension",
    { "xmlns:we": `${MICROSOFT}/webextensions/webextension/2010/11`, id: `{${reference.id.toUpperCase()}}` },
    tag("we:reference", reference),
    "<we:alternateReferences/><we:properties/><we:bindings/>",
    tag("we:snapshot", { "xmlns:r": RELATIONS }),
    tag(
      "we:extLst",
      {},
      extension(EXTENSIONS.hasFunctions, tag("we:containsCustomFunctions", { val: 1 })),
      extension(EXTENSIONS.functionList, tag("we:customFunctionIdList", {}, ...ids)),
    ),
  );
}
