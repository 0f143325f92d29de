import {
  compareNumerics,
  DEFAULT_OPERATOR,
  isProblem,
  isRelation,
  lambdaRange,
  MATRIX_NAMES,
  type MatrixName,
  type Numeric,
  numericFault,
  type Posed,
  type Problem,
  RELATION_OPERATOR,
  type Relation,
  type RelationShape,
  type System,
  shown,
  sizeOf,
  validateRelation,
} from "../../wasm/index.ts";
import { filled, type Row } from "./rows.ts";
import { readNumber } from "./typed-number.ts";

interface Settings {
  readonly operator: string;
  readonly lambda: string;
}

/** c and every row of A and D have a cell for each variable; b1 and b2 are as long as their matrices. */
export interface SystemDraft extends Settings {
  /** For all solutions, sense and c are only kept for when the task is turned back. */
  readonly task: "optimum" | "solutions";
  readonly sense: "min" | "max";
  /** A◇x = b1 is the whole system. D and b2 are kept for when the switch is turned back. */
  readonly equations: boolean;
  readonly variables: number;
  readonly c: Row;
  readonly A: readonly Row[];
  readonly b1: Row;
  readonly D: readonly Row[];
  readonly b2: Row;
}

/** All three matrices have the sizes of the shape. The unknown one is kept for when another is picked. */
export interface RelationDraft extends Settings, Readonly<RelationShape>, Readonly<Record<MatrixName, readonly Row[]>> {
  readonly task: "relation";
}

/** The problem as typed, right or wrong. It is never changed in place, so an edit shares the rows it leaves alone. */
export type Draft = SystemDraft | RelationDraft;

const USUAL_LAMBDA = "0.5";

function sameValue(a: string, b: string): boolean {
  return a === b || (!numericFault(a) && !numericFault(b) && compareNumerics(a, b) === 0);
}

function sameRow(a: Row, b: Row = []): boolean {
  return a.length === b.length && a.every((cell, j) => sameValue(cell, b[j] ?? ""));
}

/** What is neither a number nor a string must not pass for one, as [0.5] would through String(). */
function cellOfValue(value: unknown): string {
  return typeof value === "string" ? value : shown(value ?? "");
}

const handedOver = new WeakSet<object>();

/** Lets a draft share a row, where it would copy any other. The caller gives it up. */
export function handOver(row: string[]): string[] {
  handedOver.add(row);
  return row;
}

function rowOf(values: Numeric[] = []): Row {
  return handedOver.has(values) ? (values as Row) : Array.from(values ?? [], cellOfValue);
}

export function systemDraftOf(given: Problem | System, lambda = USUAL_LAMBDA): SystemDraft {
  const [A, D] = [(given.A ?? []).map(rowOf), (given.D ?? []).map(rowOf)];
  const [b1, b2] = [rowOf(given.b1), rowOf(given.b2)];
  const equations = A.length > 0 && sameRow(b1, b2) && A.every((cells, i) => sameRow(cells, D[i]));
  const problem = isProblem(given) ? given : undefined;
  const variables = (problem?.c ?? A[0] ?? D[0] ?? []).length;
  return {
    task: problem ? "optimum" : "solutions",
    operator: given.operator ?? DEFAULT_OPERATOR,
    lambda: cellOfValue(given.lambda ?? lambda),
    sense: problem?.sense ?? "min",
    equations,
    variables,
    c: problem ? rowOf(problem.c) : filled(variables, "0"),
    A,
    b1,
    D: equations ? A : D,
    b2: equations ? b1 : b2,
  };
}

export function relationDraftOf(relation: Relation, lambda = USUAL_LAMBDA): RelationDraft {
  const shape = validateRelation(relation);
  const matrix = (name: MatrixName): Row[] => {
    const { rows, columns } = sizeOf(shape, name);
    return relation[name]?.map(rowOf) ?? filled(rows, filled(columns, "0"));
  };
  const settings = { operator: relation.operator ?? RELATION_OPERATOR, lambda: cellOfValue(relation.lambda ?? lambda) };
  return { task: "relation", ...settings, ...shape, P: matrix("P"), Q: matrix("Q"), R: matrix("R") };
}

/** Takes consistent sizes. `lambda` stands in where it gives none. */
export function draftOf(posed: Posed, lambda?: string): Draft {
  return isRelation(posed) ? relationDraftOf(posed, lambda) : systemDraftOf(posed, lambda);
}

/** The Numeric that a cell holds, or its text where it holds none. */
export function numericOf(cell: string): string {
  const reading = readNumber(cell);
  return "numeric" in reading ? reading.numeric : cell;
}

/** The two matrices that a relation equation gives. */
export function givenMatrices({ unknown }: RelationDraft): MatrixName[] {
  return MATRIX_NAMES.filter((name) => name !== unknown);
}

function fieldsOf(draft: Draft): object {
  if (draft.task === "relation") return Object.fromEntries(givenMatrices(draft).map((name) => [name, draft[name]]));
  const { task, sense, equations, c, A, b1 } = draft;
  const { D, b2 } = equations ? { D: A, b2: b1 } : draft;
  return { ...(task === "optimum" && { sense, c }), ...(A.length > 0 && { A, b1 }), ...(D.length > 0 && { D, b2 }) };
}

/** What is posed, with its cells as typed. It shares the draft's rows, so it must not be changed or handed out. */
export function typedProblem(draft: Draft): Posed {
  const { operator, lambda } = draft;
  return { operator, ...(lambdaRange(operator) && { lambda }), ...fieldsOf(draft) };
}

/** A fresh copy of what is posed, with every readable cell as a Numeric. */
export function problemOf(draft: Draft): Posed {
  const read = (value: unknown): unknown => (Array.isArray(value) ? value.map(read) : numericOf(String(value)));
  const fields = Object.entries(typedProblem(draft));
  return Object.fromEntries(
    fields.map(([name, value]) => [name, name === "operator" || name === "sense" ? value : read(value)]),
  );
}

/** Whether two drafts share all but these fields. */
export function sameBut(a: Draft, b: Draft, ...fields: string[]): boolean {
  return Object.entries(a).every(([field, value]) => fields.includes(field) || value === b[field as keyof Draft]);
}
