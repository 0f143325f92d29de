import { ProblemError } from "../../../wasm/index.ts";
import { NOT_CALCULATED } from "../../model/typed-number.ts";
import { checkSize } from "../text/size.ts";
import { cellStyles, numberText, type Style } from "./numbers.ts";
import { attribute, eachTag, isSet, unescaped } from "./xml.ts";
import { openZip } from "./zip.ts";

export interface Sheet {
  name: string;
  isHidden: boolean;
  /** Its cells as they would be copied: a line for each row, with tabs between them. */
  text: string;
  /** The hidden rows and columns that hold anything, such as "Row 4". */
  hidden: string[];
}

interface Book {
  strings: string[];
  styles: Style[];
  /** Set by programs that calculate nothing, and store 0 for every formula. */
  isUncalculated: boolean;
  length: number;
}

/** Cut far past the longest number, since one shared string can fill any number of cells. */
function cellText(text: string): string {
  const plain = text
    .slice(0, 1000)
    .replace(/[\s\p{Cc}]+/gu, " ")
    .trim();
  return /^["“”„«»]/.test(plain) ? `"${plain.replace(/["“”„«»]/g, '""')}"` : plain;
}

function contentOf(cell: string, stored: string, formula: string | undefined, book: Book): string {
  const type = attribute(cell, "t") || "n";
  const style = book.styles[Number(attribute(cell, "s"))];
  if (formula !== undefined && type !== "e") {
    const isStale = (type === "n" && !stored.trim()) || (book.isUncalculated && stored === "0");
    if (style !== "date" && (isStale ? /^-?[\d.]+(?:\/\d+)?$/ : /^-?\d+\/\d+$/).test(formula)) return formula;
    if (isStale) return cellText(`=${formula.slice(0, 20)}${NOT_CALCULATED}`);
  }
  if (type === "n") return numberText(stored, style);
  if (type === "s") return book.strings[Number(stored)] ?? "#REF!";
  return type === "b" ? String(Number(stored) === 1).toUpperCase() : cellText(unescaped(stored));
}

function readSheet(xml: string, book: Book): Pick<Sheet, "text" | "hidden"> {
  const [pieces, hidden, hiddenColumns]: [string[], Set<string>, number[][]] = [[], new Set(), []];
  let [line, column, isRowHidden, cell, stored] = [0, 0, false, "", ""];
  let [lastLine, lastColumn] = [1, 1];
  let formula: string | undefined;
  const write = (value: string): void => {
    if (line < lastLine || (line === lastLine && column < lastColumn)) throw new Error("out of order");
    const [down, across] = [line - lastLine, column - (line > lastLine ? 1 : lastColumn)];
    book.length += down + across + value.length;
    checkSize(book.length);
    pieces.push("\n".repeat(down) + "\t".repeat(across) + value);
    [lastLine, lastColumn] = [line, column];
    if (isRowHidden) hidden.add(`Row ${line}`);
    if (hiddenColumns.some(([from = 0, to = 0]) => from <= column && column <= to)) hidden.add(`Column ${column}`);
  };
  eachTag(xml, (name, attributes, text) => {
    if (name === "row")
      [line, column, isRowHidden] = [Number(attribute(attributes, "r")) || line + 1, 0, isSet(attributes, "hidden")];
    else if (name === "col" && isSet(attributes, "hidden") && hiddenColumns.length < 99)
      hiddenColumns.push(["min", "max"].map((end) => Number(attribute(attributes, end))));
    else if (name === "c") {
      const letters = /^[A-Z]{1,3}/.exec(attribute(attributes, "r"))?.[0];
      column = letters ? [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) : column + 1;
      [cell, stored, formula] = [attributes, "", undefined];
    } else if (name === "v" || name === "t") stored += text;
    else if (name === "f") formula = unescaped(text);
    else if (name === "/c") for (const value of [contentOf(cell, stored, formula, book)]) if (value) write(value);
  });
  return { text: pieces.join(""), hidden: [...hidden] };
}

/** The parts that a part refers to, by id and by type. Their names may be relative to it. */
function targetsOf(part: string, read: (name: string) => string): Map<string, string> {
  const targets = new Map<string, string>();
  eachTag(read(part.replace(/[^/]*$/, "_rels/$&.rels")), (_, attributes) => {
    const target = attribute(attributes, "Target").replace(/^xl\//, "/xl/");
    if (!target || /^\w+:/.test(target)) return;
    const path = decodeURIComponent(new URL(target, `file:///${part}`).pathname.slice(1));
    targets.set(attribute(attributes, "Id"), path).set(attribute(attributes, "Type").split("/").pop() ?? "", path);
  });
  return targets;
}

function readSheets(read: (name: string) => string): Sheet[] {
  const main = targetsOf("", read).get("officeDocument") ?? "xl/workbook.xml";
  const targets = targetsOf(main, read);
  const part = (key: string): string => read(targets.get(key) ?? `xl/${key}.xml`);
  const strings: string[] = [];
  eachTag(part("sharedStrings"), (name, _, text) => {
    if (name === "si") strings.push("");
    if (name === "t") strings[strings.length - 1] += unescaped(text);
  });
  const book: Book = {
    strings: strings.map(cellText),
    styles: cellStyles(part("styles")),
    isUncalculated: false,
    length: 0,
  };
  const listed: string[] = [];
  let active = 0;
  eachTag(read(main), (name, attributes) => {
    if (name === "workbookView") active = Number(attribute(attributes, "activeTab"));
    if (name === "calcPr") book.isUncalculated = isSet(attributes, "fullCalcOnLoad");
    if (name === "sheet") listed.push(attributes);
  });
  if (listed.length === 0) throw new ProblemError({ code: "notAWorkbook" });
  return [...listed.splice(active, 1), ...listed].flatMap((attributes) => {
    const isHidden = /hidden/i.test(attribute(attributes, "state"));
    const content = readSheet(isHidden ? "" : part(attribute(attributes, "id")), book);
    return isHidden || content.text ? { name: attribute(attributes, "name"), isHidden, ...content } : [];
  });
}

/** The sheets of an xlsx file, the one that was open first. Empty ones are left out, and hidden ones are not read. */
export function readWorkbook(bytes: Uint8Array): Sheet[] {
  try {
    return readSheets(openZip(bytes));
  } catch (error) {
    throw error instanceof ProblemError ? error : new ProblemError({ code: "damagedWorkbook" });
  }
}
