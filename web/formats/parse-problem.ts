import { asProblemError, isProblem, type Posed, type Problem, ProblemError, quoted } from "../../wasm/index.ts";
import { Findings } from "./found/findings.ts";
import { type Answer, placeData } from "./found/placing.ts";
import { posedOf } from "./found/posed.ts";
import { readMatrix } from "./parse-matrix.ts";
import { readRemarks, withoutBounds } from "./statements/remarks.ts";
import { readStatements, statementCursor } from "./statements/statements.ts";
import { hasConstraintRow, isTable } from "./table/is-table.ts";
import { readProblemTable } from "./table/problem-table.ts";
import { splitTable } from "./table/split-table.ts";
import { Cursor } from "./text/cursor.ts";
import { mayBeProblem } from "./text/problem-signs.ts";
import { checkSize } from "./text/size.ts";
import { Source } from "./text/source.ts";
import { decodeText } from "./text/text.ts";
import { readWorkbook } from "./xlsx/workbook.ts";

export interface ReadProblem {
  problem: Posed;
  /** A sentence on each part of the input that was not read, with its line. */
  passedOver: string[];
}

function readSource(source: Source, answers?: Answer[], delimiter?: string): ReadProblem {
  if (!source.text.trim()) throw new ProblemError({ code: "emptyInput" });
  if (source.text.includes("\0") || source.text.startsWith("%PDF")) throw new ProblemError({ code: "unknownFileType" });
  const findings = new Findings(source);
  if (isTable(source)) {
    readProblemTable(splitTable(source, source.tokens, delimiter), findings);
    for (const { rows } of Object.values(findings.fields))
      for (const row of rows) for (const cell of row) source.excuse(cell);
    const unread = new Cursor(
      source,
      source.tokens.filter((token) => !",;\t\n".includes(token.kind) && source.isUnread(token)),
    );
    readRemarks(withoutBounds(unread, findings), findings, false);
  } else readStatements(statementCursor(source), findings);
  placeData(findings, answers);
  return { problem: posedOf(findings), passedOver: source.passedOver() };
}

function readSheets(bytes: Uint8Array, answers?: Answer[]): ReadProblem {
  const sheets = readWorkbook(bytes);
  const visible = sheets
    .filter(({ isHidden }) => !isHidden)
    .map((sheet) => ({ ...sheet, source: new Source(sheet.text) }));
  const chosen =
    visible.find(({ source }) => hasConstraintRow(source.shape)) ??
    visible.find(({ source }) => isTable(source)) ??
    visible[0];
  if (!chosen) throw new ProblemError({ code: "emptyWorkbook" });
  for (const { name, isHidden } of sheets.filter(({ name }) => name !== chosen.name))
    chosen.source.notes.push(
      `The ${isHidden ? "hidden " : ""}sheet ${quoted(name)} was passed over; ${quoted(chosen.name)} was read.`,
    );
  for (const part of chosen.hidden)
    chosen.source.notes.push(`${part} is hidden in the workbook, and was read like the others.`);
  return readSource(chosen.source, answers, "\t");
}

/** As `readProblem`, with a person's answers to its "unplaced" fault. */
export function readAnswered(input: string | Uint8Array, answers?: Answer[]): ReadProblem {
  if (typeof input === "string") return readSource(new Source(input), answers);
  if (!ArrayBuffer.isView(input)) throw new ProblemError({ code: "notTextOrBytes" });
  checkSize(input.byteLength);
  const bytes = new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
  const opening = String(bytes.subarray(0, 4));
  if (opening === "208,207,17,224") throw new ProblemError({ code: "oldWorkbook" });
  return opening === "80,75,3,4" ? readSheets(bytes, answers) : readAnswered(decodeText(bytes), answers);
}

/** Reads a problem, a system or a relation equation in any format. Its numbers come as strings. */
export async function readProblem(input: string | Uint8Array): Promise<ReadProblem> {
  return readAnswered(input);
}

/** Reads JSON, a script, LaTeX, or a table as CSV, TSV or xlsx. It must have an objective. */
export async function parseProblem(input: string | Uint8Array): Promise<Problem> {
  const { problem } = readAnswered(input);
  if (isProblem(problem)) return problem;
  throw new ProblemError({ code: "missingObjective" }, { field: "c" });
}

export function isMatrix(text: string): boolean {
  try {
    return !!readMatrix(text);
  } catch {
    return false;
  }
}

/** Whether pasted text is meant as a whole problem, even a damaged one, and not as one matrix. `readWhole` may keep what it reads. */
export function looksLikeProblem(text: string, readWhole = (): ReadProblem => readAnswered(text)): boolean {
  if (!mayBeProblem(text)) return false;
  if (/["'](?:c|b[12])["'] ?:/.test(text)) return true;
  try {
    const { problem } = readWhole();
    return Object.keys(problem).some((field) => /^[ADPQl]/.test(field)) || !isMatrix(text);
  } catch (error) {
    const statesMore = /[≤≥∧∨◇∘]|[<>]=|\\(?:[lg]e|circ|diamond)|m(?:in|ax)|lambda|\d[,;\t ]=|=.*=/is.test(text);
    const { fault } = asProblemError(error);
    if (fault.code === "unplaced") return fault.found.every(({ name }) => name) || !isMatrix(text);
    return statesMore && !isMatrix(text);
  }
}
