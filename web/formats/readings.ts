// What the page asks of the readers, as plain data in and out, so that a worker can do it.
import { ProblemError } from "../../wasm/index.ts";
import type { Answer } from "./found/placing.ts";
import { readMatrix } from "./parse-matrix.ts";
import { isMatrix, looksLikeProblem, type ReadProblem, readAnswered } from "./parse-problem.ts";

export interface Request {
  input: string | Uint8Array;
  /** Where text was pasted. A grid takes a single matrix, and a field any text, for which there are no cells. */
  place?: "grid" | "field" | "page";
  answers?: Answer[];
}

/** A problem's fields, or the `cells` of one matrix. */
export interface Reading {
  fields: Record<string, unknown>;
  passedOver: string[];
}

export function read({ input, place, answers }: Request): Reading {
  let whole: ReadProblem | undefined;
  const readWhole = (): ReadProblem => {
    whole ??= readAnswered(input, answers);
    return whole;
  };
  if (place && !answers && typeof input === "string" && !looksLikeProblem(input, readWhole)) {
    if (place === "field") return { fields: { cells: [] }, passedOver: [] };
    if (place === "grid") {
      const { cells, passedOver } = readMatrix(input);
      return { fields: { cells }, passedOver };
    }
    if (isMatrix(input)) throw new ProblemError({ code: "matrixOutsideGrid" });
  }
  const { problem, passedOver } = readWhole();
  return { fields: { ...problem }, passedOver };
}
