import { asProblemError, type FoundData, LIMITS, lambdaRange, type Posed, ProblemError } from "../../wasm/index.ts";
import type { Answer } from "../formats/found/placing.ts";
import { readAnswered } from "../formats/parse-problem.ts";
import type { Reading, Request } from "../formats/readings.ts";
import { type Draft, draftOf } from "../model/draft.ts";
import type { GridName } from "../model/grids.ts";
import { cellOf, shownGrids } from "../model/grids.ts";
import { wordingOf } from "../model/operators/catalogue.ts";
import { pasted } from "../model/paste.ts";
import { sizeInWords } from "../model/tasks.ts";
import type { Calculator } from "./calculator.ts";
import { isLong, readAside } from "./reading-worker.ts";

/** In the words of the input, not of the page. */
const kept =
  (file?: string) =>
  (error: ProblemError): string =>
    `Nothing was changed. ${asProblemError(error, file).message}`;

const MOST_NOTES = 8;
const PASTED = "the pasted problem";

/** Data that the reader must place. The calculator fires "question" with this for its detail. */
export interface Question {
  found: FoundData[];
  /** Rejects with a ProblemError for answers that make no problem. `load` shows the draft. */
  read(answers: Answer[], cancel: AbortSignal): Promise<{ draft: Draft; load(): void }>;
}

/** A long reading. The calculator fires "reading" with this for its detail. */
export interface Wait {
  /** Aborts when it has ended, and is aborted to cancel it. */
  end: AbortController;
  onProgress?: (share: number) => void;
}

/** As many of the sentences on what was passed over as a notice can hold. */
function shortened(passedOver: string[]): string[] {
  const more = passedOver.length - MOST_NOTES;
  return more > 1 ? [...passedOver.slice(0, MOST_NOTES), `${more} more parts were passed over.`] : passedOver;
}

/** The problem that an element is given, at once and without questions. */
export function readGiven(input: string | Uint8Array): { problem: Posed; notes: string[] } {
  const { problem, passedOver } = readAnswered(input);
  return { problem, notes: shortened(passedOver) };
}

const draftFrom = (calculator: Calculator, { fields }: Reading): Draft =>
  draftOf(fields as Posed, calculator.draft.lambda);

function show(calculator: Calculator, reading: Reading, source: string, draft = draftFrom(calculator, reading)): void {
  const { fields, passedOver } = reading;
  const keptLambda = fields.lambda === undefined && lambdaRange(draft.operator);
  const sentences = [
    `Loaded ${source}: ${sizeInWords(draft)}.`,
    ...(keptLambda ? [`It gives no λ, so λ stays at ${draft.lambda}.`] : []),
    ...(draft.operator === calculator.draft.operator
      ? []
      : [`The composition is now ${wordingOf(draft.operator)?.title}.`]),
    ...shortened(passedOver),
  ];
  calculator.load(draft);
  calculator.notify({ text: sentences.join(" "), action: { label: "Undo", run: () => calculator.undo() } });
}

async function readWithWait(calculator: Calculator, request: Request): Promise<Reading> {
  const detail: Wait = { end: new AbortController() };
  if (isLong(request.input)) calculator.dispatchEvent(new CustomEvent("reading", { detail }));
  return readAside(request, detail.end.signal, (share) => detail.onProgress?.(share)).finally(() => detail.end.abort());
}

/** Loads a problem or asks about it. One matrix goes to `place`. */
async function load(
  calculator: Calculator,
  request: Request,
  source: string,
  place?: (cells: string[][], passedOver: string[]) => void,
): Promise<void> {
  try {
    const reading = await readWithWait(calculator, request);
    if (reading.fields.cells) place?.(reading.fields.cells as string[][], reading.passedOver);
    else show(calculator, reading, source);
  } catch (error) {
    if (!(error instanceof ProblemError) || error.fault.code !== "unplaced" || error.fault.found.length > MOST_NOTES)
      throw error;
    const detail: Question = {
      found: error.fault.found,
      async read(answers, cancel) {
        const reading = await readAside({ ...request, answers }, cancel, () => {});
        const draft = draftFrom(calculator, reading);
        return { draft, load: () => show(calculator, reading, source, draft) };
      },
    };
    calculator.dispatchEvent(new CustomEvent("question", { detail }));
  }
}

export function openFile(calculator: Calculator, file: File): Promise<void> {
  return calculator.attempt(async () => {
    if (file.size > LIMITS.textBytes) throw new ProblemError({ code: "fileTooLarge" });
    await load(calculator, { input: new Uint8Array(await file.arrayBuffer()) }, file.name);
  }, kept(file.name));
}

/** Text pasted or dropped outside the grids. In a field, what is not meant as a problem goes to `type`. */
export function pasteProblem(calculator: Calculator, text: string, type?: () => void): Promise<void> {
  return calculator.attempt(
    () => load(calculator, { input: text, place: type ? "field" : "page" }, PASTED, type),
    kept(),
  );
}

export function pasteIntoGrid(
  calculator: Calculator,
  grid: GridName,
  top: number,
  left: number,
  text: string,
): Promise<void> {
  const place = (cells: string[][], passedOver: string[]): void => {
    // "D = […]" goes to D wherever it is pasted.
    const field = /^\s*(c|A|D|b1|b2|P|Q|R)\s*(?:=|<-)/.exec(text)?.[1];
    const named = field ? cellOf(calculator.draft, { field, ...(field[0] !== "b" && { column: 1 }) }) : undefined;
    if (named?.grid === "D" && calculator.draft.task !== "relation" && calculator.draft.equations)
      throw new ProblemError({ code: "notInEquations", name: field ?? "D" });
    if (named && !shownGrids(calculator.draft).includes(named.grid))
      throw new ProblemError({ code: "notInTask", name: named.grid });
    const at = named ?? { grid, row: top, column: left };
    const { draft, note, otherwise } = pasted(calculator.draft, at.grid, at.row, at.column, cells);
    calculator.edit(draft);
    if (cells.length === 1 && cells[0]?.length === 1 && !passedOver[0]) return;
    const action = otherwise && {
      label: otherwise.label,
      run: () => {
        calculator.undo();
        calculator.edit(otherwise.draft);
      },
    };
    calculator.notify({ text: [note, ...shortened(passedOver)].join(" "), ...(action && { action }) });
  };
  return calculator.attempt(() => load(calculator, { input: text, place: "grid" }, PASTED, place), kept());
}
