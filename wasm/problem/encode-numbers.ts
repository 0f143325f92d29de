import type { Fault, Place } from "./errors/fault.ts";
import { ProblemError } from "./errors/problem-error.ts";
import { compareNumerics, isWithinMagnitude, numericFault, toNumber } from "./numeric.ts";

/** fri::Numbers: each double stands for its shortest decimal, unless `spellings` spells it out. */
export interface EncodedNumbers {
  /** The doubles; or, for a matrix of at most four places, whole ten-thousandths in a quarter of the memory. */
  values: Float64Array | Uint16Array;
  spellings: string;
}

export const TEN_THOUSAND = 10_000;

export function doubleAt(values: EncodedNumbers["values"], at: number): number {
  return (values[at] as number) / (values instanceof Uint16Array ? TEN_THOUSAND : 1);
}

export const NO_NUMBERS: EncodedNumbers = { values: new Float64Array(), spellings: "" };

/** A valid Numeric, or why there is none. */
export type Reading = { numeric: string } | { fault: Fault };

/** Reads text as people type it. */
export type NumberReader = (text: string) => Reading;

export interface ListRules {
  /** Whether the numbers must lie in [0, 1]. */
  unit: boolean;
  placeOf: (index: number) => Place;
  read?: NumberReader | undefined;
}

/** The value of up to 15 plain digits with an optional point, or NaN. Millions of cells pass through here. */
function shortDecimal(text: string): number {
  if (text.length === 0 || text.length > 15) return NaN;
  let whole = 0;
  let scale = 0;
  for (let k = 0; k < text.length; k++) {
    const digit = text.charCodeAt(k) - 48;
    if (digit >= 0 && digit <= 9) {
      whole = whole * 10 + digit;
      scale *= 10;
    } else if (text[k] === "." && scale === 0 && text.length > 1) scale = 1;
    else return NaN;
  }
  // Both are exact, so the division rounds as reading the decimal would.
  return whole / (scale || 1);
}

const readStrictly: NumberReader = (text) => {
  const fault = numericFault(text.trim());
  return fault ? { fault } : { numeric: text.trim() };
};

function isPlain(numeric: string, value: number): boolean {
  if (numeric.includes("/")) return false;
  const significant = numeric.replace(/e.*|\D/gi, "").replace(/^0+/, "");
  return significant.length <= 15 || /^0*$/.test(significant.slice(15)) || String(value) === numeric;
}

/** The Numeric that a cell holds, or the reason why it cannot stand there. */
export function readCell(cell: unknown, unit: boolean, read: NumberReader = readStrictly): Reading {
  if (cell === undefined || cell === null) return { fault: { code: "missingValue" } };
  if (typeof cell !== "string" && typeof cell !== "number") return { fault: { code: "notNumberOrString" } };
  const reading = read(String(cell));
  if (!unit || "fault" in reading) return reading;
  const value = toNumber(reading.numeric);
  const inside = value >= 0 && (value < 0.999999 || compareNumerics(reading.numeric, "1") <= 0);
  return inside ? reading : { fault: { code: "outsideUnitInterval", text: String(cell).trim() } };
}

/** `values` is memory to use again. */
export function encodeList(
  cells: readonly unknown[],
  rules: ListRules,
  values = new Float64Array(cells.length),
): EncodedNumbers {
  const [lowest, highest] = rules.unit ? [0, 1] : [-Infinity, Infinity];
  let spellings: string[] | undefined;
  for (let k = 0; k < cells.length; k++) {
    const cell = cells[k];
    const quick = typeof cell === "number" ? cell : typeof cell === "string" ? shortDecimal(cell) : NaN;
    if (quick >= lowest && quick <= highest && (isWithinMagnitude(quick) || quick === 0)) {
      values[k] = quick + 0; // Never −0.
      continue;
    }
    const reading = readCell(cell, rules.unit, rules.read);
    if ("fault" in reading) throw new ProblemError(reading.fault, rules.placeOf(k));
    const value = toNumber(reading.numeric);
    values[k] = value;
    if (isPlain(reading.numeric, value)) continue;
    spellings ??= new Array<string>(cells.length).fill("");
    spellings[k] = reading.numeric;
  }
  return { values, spellings: spellings ? `${spellings.join(" ")} ` : "" };
}
