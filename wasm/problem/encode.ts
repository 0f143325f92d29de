import {
  doubleAt,
  type EncodedNumbers,
  encodeList,
  NO_NUMBERS,
  type NumberReader,
  readCell,
  TEN_THOUSAND,
} from "./encode-numbers.ts";
import { ProblemError } from "./errors/problem-error.ts";
import { DEFAULT_OPERATOR, isInRange, lambdaRange } from "./operators.ts";
import type { Problem, System } from "./types.ts";
import { validateProblem, validateSystem } from "./validate.ts";

/** A valid problem in the form that the core takes and that is cheap to post to a worker. */
export interface EncodedProblem {
  operator: string;
  lambda: EncodedNumbers;
  variables: number;
  objective?: { sense: "min" | "max"; c: EncodedNumbers };
  A: EncodedNumbers;
  b1: EncodedNumbers;
  D: EncodedNumbers;
  b2: EncodedNumbers;
}

export interface EncodeOptions {
  read?: NumberReader;
  /** For callers that never change a row in place: an edit then costs one row, not the whole matrix. */
  rowCache?: WeakMap<readonly unknown[], EncodedNumbers>;
  /** For a problem that is to be written down, not solved: it may leave λ to its reader. */
  mayLackLambda?: boolean;
}

/** Writes numbers of [0, 1] as ten-thousandths, and says whether that is what they are. */
function writeTenThousandths(row: EncodedNumbers["values"], counts: Uint16Array, start: number): boolean {
  for (let k = 0; k < row.length; k++) {
    const value = row[k] as number;
    const count = (value * TEN_THOUSAND + 0.5) | 0;
    if (count / TEN_THOUSAND !== value) return false;
    counts[start + k] = count;
  }
  return true;
}

function asDoubles(counts: Uint16Array, written: number): Float64Array {
  const values = new Float64Array(counts.length);
  for (let k = 0; k < written; k++) values[k] = doubleAt(counts, k);
  return values;
}

export function encodeMatrix(
  field: string,
  rows: unknown[][],
  width: number,
  { read, rowCache }: EncodeOptions,
): EncodedNumbers {
  let values: EncodedNumbers["values"] = new Uint16Array(rows.length * width);
  const scratch = rowCache ? undefined : new Float64Array(width);
  const spellings = rows.map((cells, i) => {
    const rules = { unit: true, placeOf: (j: number) => ({ field, row: i + 1, column: j + 1 }), read };
    const row = rowCache?.get(cells) ?? encodeList(cells, rules, scratch);
    rowCache?.set(cells, row);
    if (values instanceof Uint16Array && !writeTenThousandths(row.values, values, i * width))
      values = asDoubles(values, i * width);
    if (values instanceof Float64Array) values.set(row.values, i * width);
    return row.spellings;
  });
  const unspelled = " ".repeat(width);
  return { values, spellings: spellings.some(Boolean) ? spellings.map((row) => row || unspelled).join("") : "" };
}

/** λ, checked against the operator's range. An operator without a parameter gets 0. */
export function encodeLambda(operator: string, lambda: unknown, read?: NumberReader): EncodedNumbers {
  const place = { field: "lambda" };
  const rules = { unit: false, placeOf: () => place, read };
  const range = lambdaRange(operator);
  if (!range) return encodeList([lambda ?? 0], rules);
  const allowed = { operator, range };
  const reading = readCell(lambda, false, read);
  if ("fault" in reading) throw new ProblemError({ ...reading.fault, allowed }, place);
  if (isInRange(reading.numeric, range)) return encodeList([lambda], rules);
  throw new ProblemError({ code: "outOfRange", text: String(lambda), allowed }, place);
}

export function encodeSettings(
  operator: string,
  lambda: unknown,
  { read, mayLackLambda }: EncodeOptions,
): Pick<EncodedProblem, "operator" | "lambda"> {
  return { operator, lambda: mayLackLambda && lambda == null ? NO_NUMBERS : encodeLambda(operator, lambda, read) };
}

function encodeRows(system: System, variables: number, options: EncodeOptions): EncodedProblem {
  const rightSide = (field: "b1" | "b2"): EncodedNumbers =>
    encodeList(system[field] ?? [], { unit: true, placeOf: (i) => ({ field, row: i + 1 }), read: options.read });
  return {
    variables,
    A: encodeMatrix("A", system.A ?? [], variables, options),
    b1: rightSide("b1"),
    D: encodeMatrix("D", system.D ?? [], variables, options),
    b2: rightSide("b2"),
    ...encodeSettings(system.operator ?? DEFAULT_OPERATOR, system.lambda, options),
  };
}

/**
 * The door to the core: throws a ProblemError for anything that is not a valid problem. It copies all that it needs
 * at once, so call it before the first `await`, and the caller may go on changing the problem.
 */
export function encodeProblem(problem: Problem, options: EncodeOptions = {}): EncodedProblem {
  const variables = validateProblem(problem);
  const c = encodeList(problem.c, { unit: false, placeOf: (j) => ({ field: "c", column: j + 1 }), read: options.read });
  return { objective: { sense: problem.sense ?? "min", c }, ...encodeRows(problem, variables, options) };
}

/** The same for a system. */
export function encodeSystem(system: System, options: EncodeOptions = {}): EncodedProblem {
  return encodeRows(system, validateSystem(system), options);
}

export function entryCount({ variables, A, D }: EncodedProblem): number {
  return variables + A.values.length + D.values.length;
}
