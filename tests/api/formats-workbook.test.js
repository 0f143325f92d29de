import { readFileSync } from "node:fs";
import { strToU8, zipSync } from "fflate";
import { expect, test } from "vitest";
import { LIMITS } from "../../wasm/problem/errors/limits.ts";
import { parseProblem, readProblem } from "../../web/formats/parse-problem.ts";
import { meaning, refusal } from "./formats-support.js";
import { fixture, jsonFixture } from "./problems.js";

const STRINGS = `<sst><si><r><t>m</t></r><r><t>in</t></r><rPh><t>ミ</t></rPh></si><si><t>&lt;=</t></si></sst>`;
const STYLES = `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="d\\-mmm"/></numFmts>
  <cellStyleXfs><xf numFmtId="14"/></cellStyleXfs>
  <cellXfs><xf numFmtId="0"/><xf numFmtId="9"/><xf numFmtId="12"/><xf numFmtId="164"/></cellXfs></styleSheet>`;

const sheetWith = (cell) => `<row r="2"><c r="B2" t="s"><v>0</v></c><c r="C2"><v>1</v></c></row>
  <row r="4"><c r="A4" s="1"/><c r="C4" ${cell}</c><c r="D4" t="s"><v>1</v></c><c r="E4"><v>1</v></c></row>`;

/** `change` may edit the parts before they are packed. */
function workbookWith(change, ...sheets) {
  const each = (write) => sheets.map((_, i) => write(i + 1)).join("");
  const files = {
    "xl/workbook.xml": `<workbook><sheets>${each((k) => `<sheet name="Sheet${k}" r:id="r${k}"/>`)}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": each((k) => `<Relationship Id="r${k}" Target="worksheets/${k}.xml"/>`),
    "xl/sharedStrings.xml": STRINGS,
    "xl/styles.xml": STYLES,
    ...Object.fromEntries(sheets.map((rows, i) => [`xl/worksheets/${i + 1}.xml`, `<sheetData>${rows}</sheetData>`])),
  };
  change(files);
  return zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, strToU8(text)])), { level: 1 });
}

const workbook = (...sheets) => workbookWith(() => {}, ...sheets);
const edited = (part, from, to) => (files) => Object.assign(files, { [part]: files[part].replace(from, to) });

test.each([
  ["a typed decimal stored with 17 digits", "><v>0.55000000000000004</v>", "0.55"],
  ["a formula's rounding noise", "><f>0.1+0.2</f><v>0.30000000000000004</v>", "0.3"],
  ["a number that needs all its digits", "><v>0.81472368639317894</v>", "0.8147236863931789"],
  ["a percent cell", 's="1"><v>0.25</v>', "0.25"],
  ["a fraction as a formula", "><f>1/3</f><v>0.33333333333333331</v>", "1/3"],
  ["a cell shown as a fraction", 's="2"><v>0.66666666666666663</v>', "2/3"],
  ["an escaped line end", 't="inlineStr"><is><t>0.5_x000D_</t></is>', "0.5"],
  ["a phonetic run", 't="inlineStr"><is><t>0.5</t><rPh sb="0" eb="1"><t>7</t></rPh></is>', "0.5"],
  ["a formula that gives 0", "><f>C2-1</f><v>0</v>", "0"],
  ["a number stored as text", 't="inlineStr"><is><t> 0,5</t></is>', "0.5"],
])("%s", async (_, cell, value) => {
  expect(await parseProblem(workbook(sheetWith(cell)))).toEqual({ c: ["1"], A: [[value]], b1: ["1"], sense: "min" });
});

test.each([
  ['s="3"><v>46024</v>', "“2026-01-02” is a date"],
  ['t="e"><f>1/0</f><v>#DIV/0!</v>', "#DIV/0!"],
  ['t="b"><v>1</v>', "TRUE"],
  ["><f>B1*2</f><v></v>", "not calculated"],
])("the cell %s is refused", async (cell, cause) => {
  const error = await refusal(parseProblem(workbook(sheetWith(cell))));
  expect(error).toMatchObject({ field: "A", row: 1, column: 1, message: expect.stringContaining(cause) });
});

test("the sheet with the problem is read, and the others are named", async () => {
  const { problem, passedOver: notes } = await readProblem(
    workbook("<row><c><v>7</v></c></row>", sheetWith("><v>0.5</v>"), ""),
  );
  expect(problem.A).toEqual([["0.5"]]);
  expect(notes).toEqual(["The sheet “Sheet1” was passed over; “Sheet2” was read."]);
});

test("Zip64 is read, a hidden sheet is not, and an uncalculated formula is refused", async () => {
  const read = (name) => readProblem(readFileSync(fixture(`inputs/workbooks/${name}.xlsx`)));
  const expected = meaning(jsonFixture("inputs/expected.json"));
  expect(meaning((await read("zip64")).problem)).toEqual(expected);
  const { problem, passedOver } = await read("behind-a-hidden-sheet");
  expect(meaning(problem)).toEqual(expected);
  expect(passedOver).toContain("The hidden sheet “Sheet” was passed over; “Week 4” was read.");
  expect(await refusal(read("uncalculated-cost"))).toMatchObject({ code: "notCalculated", field: "c", line: 2 });
});

test("a hidden sheet is not read even where it is the only one", async () => {
  const hide = edited("xl/workbook.xml", "<sheet ", '<sheet state="veryHidden" ');
  expect((await refusal(parseProblem(workbookWith(hide, sheetWith("><v>0.5</v>"))))).message).toContain(
    "no visible sheet",
  );
});

test("hidden rows and columns are read, and mentioned", async () => {
  const sheet = `<col min="3" max="3" hidden="true"/>${sheetWith("><v>0.5</v>").replace('r="4"', 'r="4" hidden="1"')}`;
  const { problem, passedOver } = await readProblem(workbook(sheet));
  expect(problem.A).toEqual([["0.5"]]);
  expect(passedOver).toEqual([
    expect.stringContaining("Column 3 is hidden"),
    expect.stringContaining("Row 4 is hidden"),
  ]);
});

test.each(["./worksheets/", "../xl/worksheets/", "/xl/worksheets/", "xl/worksheets/", "work%73heets/"])(
  "a part may be named from %s",
  async (path) => {
    const rename = edited("xl/_rels/workbook.xml.rels", "worksheets/", path);
    expect((await parseProblem(workbookWith(rename, sheetWith("><v>0.5</v>")))).A).toEqual([["0.5"]]);
  },
);

test("a workbook that is cut, or has any byte changed, is refused or read the same", async () => {
  const bytes = workbook(sheetWith('s="2"><v>0.5</v>'));
  const problem = await parseProblem(bytes);
  for (let at = 4; at < bytes.length; at++) {
    await refusal(parseProblem(bytes.slice(0, at)));
    const outcome = await parseProblem(bytes.with(at, bytes[at] ^ 4)).catch((error) => error);
    if (outcome.name !== "ProblemError") expect(outcome).toEqual(problem);
  }
});

test("unpacking stops at the limit, also where the file understates its size", async () => {
  const bytes = Buffer.from(workbook(" ".repeat(LIMITS.textBytes)));
  expect((await refusal(parseProblem(bytes))).message).toContain("64 MB");
  bytes.writeUInt32LE(100, bytes.lastIndexOf("PK\x01\x02") + 24);
  expect((await refusal(parseProblem(bytes))).message).toContain("64 MB");
}, 30_000);
