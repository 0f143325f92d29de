import { type EncodedProblem, type EncodeOptions, encodeMatrix, encodeSettings } from "./encode.ts";
import { doubleAt, type EncodedNumbers, NO_NUMBERS } from "./encode-numbers.ts";
import type { Size } from "./errors/argument-faults.ts";
import { LIMITS } from "./errors/limits.ts";
import { ProblemError } from "./errors/problem-error.ts";
import { RELATION_OPERATOR } from "./operators.ts";
import type { Relation } from "./types.ts";
import { isRecord, listAt, validateFields, validateRows } from "./validate.ts";

export const MATRIX_NAMES = ["P", "Q", "R"] as const;
export type MatrixName = (typeof MATRIX_NAMES)[number];

const RELATION_FIELDS = [...MATRIX_NAMES, "lambda", "operator", "version"];

/** P is rows × inner, Q is inner × columns, and R is rows × columns. */
export interface RelationShape {
  unknown: MatrixName;
  rows: number;
  inner: number;
  columns: number;
}

export const AXES = { P: ["rows", "inner"], Q: ["inner", "columns"], R: ["rows", "columns"] } as const;

export function sizeOf(shape: RelationShape, name: MatrixName): Size {
  return { name, rows: shape[AXES[name][0]], columns: shape[AXES[name][1]] };
}

/** Refuses a size past the limits, by name. */
export function validateRelationSize(shape: RelationShape): void {
  const given = MATRIX_NAMES.filter((name) => name !== shape.unknown).map((name) => sizeOf(shape, name));
  let entries = 0;
  for (const size of given) {
    entries += size.rows * size.columns;
    const matrices = given.map(({ name }) => name).join(" and ");
    const counts = [
      ["rows", size.rows, LIMITS.rows],
      ["columns", size.columns, LIMITS.variables],
      ["entries", entries, LIMITS.entries],
    ] as const;
    for (const [of, count, limit] of counts) {
      if (count > limit)
        throw new ProblemError({ code: "tooLarge", size: count, of, limit, matrices }, { field: size.name });
    }
  }
  const size = sizeOf(shape, shape.unknown);
  if (size.rows * size.columns > LIMITS.entries)
    throw new ProblemError({ code: "unknownTooLarge", size, limit: LIMITS.entries });
}

function measured(name: MatrixName, matrix: unknown): Size {
  const place = { field: name };
  const rows = listAt(place, matrix, "rows");
  const columns = rows.length > 0 ? listAt({ ...place, row: 1 }, rows[0], "numbers").length : 0;
  const size = { name, rows: rows.length, columns };
  if (columns === 0) throw new ProblemError({ code: "emptyMatrix", size }, place);
  validateRows(name, rows, columns, "row 1");
  return size;
}

/** Checks the fields and their sizes, but not the numbers in them. `needs` narrows which two must be given. */
export function validateRelation(relation: Relation, needs: "two" | "factors" | "result" = "two"): RelationShape {
  const fields: unknown = relation;
  if (!isRecord(fields)) throw new ProblemError({ code: "notARelation" });
  validateFields(fields, "relation equation", RELATION_FIELDS, [2]);
  const given = MATRIX_NAMES.filter((name) => fields[name] != null).map((name) => measured(name, fields[name]));
  const unknown = MATRIX_NAMES.find((name) => fields[name] == null);
  const [first, second] = given;
  if (!first || !second || !unknown || needs === (unknown === "R" ? "result" : "factors"))
    throw new ProblemError({ code: "matricesGiven", given, needs });
  const shape = { unknown, rows: 0, inner: 0, columns: 0 };
  for (const { name, rows, columns } of given) {
    for (const [k, axis] of AXES[name as MatrixName].entries()) {
      const length = k === 0 ? rows : columns;
      shape[axis] ||= length;
      if (shape[axis] !== length) throw new ProblemError({ code: "sizesDoNotCompose", first, second }, { field: name });
    }
  }
  validateRelationSize(shape);
  return shape;
}

/**
 * P∘Q = R as one matrix A and a vector for each part. With R unknown, A is P and they are the columns of Q. With Q
 * unknown, A is P and they are the columns of R. With P unknown, A is Qᵀ and they are the rows of R, since every
 * operator is commutative.
 */
export interface EncodedRelation {
  /** A◇x ≤ 1, which asks for nothing. */
  problem: EncodedProblem;
  vectors: EncodedNumbers[];
}

/** The rows of an encoded matrix, or its columns. */
function linesOf({ values, spellings }: EncodedNumbers, { rows, columns }: Size, areRows: boolean): EncodedNumbers[] {
  const spelled = spellings.split(" ");
  const [count, length] = areRows ? [rows, columns] : [columns, rows];
  return Array.from({ length: count }, (_, line) => {
    const at = (k: number): number => (areRows ? line * columns + k : k * columns + line);
    return {
      values: new Float64Array(length).map((_, k) => doubleAt(values, at(k))),
      spellings: spellings && Array.from({ length }, (_, k) => `${spelled[at(k)]} `).join(""),
    };
  });
}

function joined(lines: EncodedNumbers[], length: number): EncodedNumbers {
  const values = new Float64Array(lines.length * length);
  for (const [k, line] of lines.entries()) values.set(line.values, k * length);
  return { values, spellings: lines.map(({ spellings }) => spellings).join("") };
}

/** As `encodeProblem`, for a relation equation of the shape that `validateRelation` gave. */
export function encodeRelation(relation: Relation, shape: RelationShape, options: EncodeOptions = {}): EncodedRelation {
  const { unknown, inner } = shape;
  const encoded = (name: MatrixName): EncodedNumbers =>
    encodeMatrix(name, relation[name] ?? [], sizeOf(shape, name).columns, options);
  const lines = (name: MatrixName, areRows: boolean): EncodedNumbers[] =>
    linesOf(encoded(name), sizeOf(shape, name), areRows);
  const A = unknown === "P" ? joined(lines("Q", false), inner) : encoded("P");
  const vectors = lines(unknown === "R" ? "Q" : "R", unknown === "P");
  const b1 = { values: new Float64Array(A.values.length / inner).fill(1), spellings: "" };
  const settings = encodeSettings(relation.operator ?? RELATION_OPERATOR, relation.lambda, options);
  return { problem: { ...settings, variables: inner, A, b1, D: NO_NUMBERS, b2: NO_NUMBERS }, vectors };
}

/** The equations A◇x = b of one part. */
export function partOf(problem: EncodedProblem, b: EncodedNumbers): EncodedProblem {
  return { ...problem, b1: b, D: problem.A, b2: b };
}
