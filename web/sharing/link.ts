import { deflateSync } from "fflate";
import {
  fromBase64,
  MATRIX_NAMES,
  OPERATOR_NAMES,
  ProblemError,
  validateRelationSize,
  validateSize,
} from "../../wasm/index.ts";
import { crc32 } from "../formats/text/checksum.ts";
import { inflate } from "../formats/text/packed.ts";
import { checkSize } from "../formats/text/size.ts";
import type { Draft, RelationDraft, SystemDraft } from "../model/draft.ts";
import { allRows } from "../model/grids.ts";
import type { Row } from "../model/rows.ts";
import { readView, type View, writeView } from "../model/view.ts";

const LATEST_VERSION = 2;
/** Every current browser opens an address of this length. */
const LONGEST_LINK = 32_000;
/** Past this, a draft is not even packed to see whether it would fit a link or the browser's storage. */
const MOST_CHARACTERS = 3_000_000;
const PARAMETER = "problem";

const damaged = (): ProblemError => new ProblemError({ code: "damagedLink" });
const newer = (): ProblemError => new ProblemError({ code: "newerLink" });

function toBase64Url(bytes: Uint8Array): string {
  let binary = "";
  for (let at = 0; at < bytes.length; at += 4096) binary += String.fromCharCode(...bytes.subarray(at, at + 4096));
  return btoa(binary).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

function fromBase64Url(text: string): Uint8Array {
  return fromBase64(text.replaceAll("-", "+").replaceAll("_", "/"));
}

/** Version 1 holds a problem with an objective, and is written for one. Version 2 puts the task first. */
function versioned(draft: Draft): [version: number, fields: unknown[]] {
  const { task, operator, lambda } = draft;
  if (task === "relation") return [2, [task, operator, lambda, draft.unknown, draft.P, draft.Q, draft.R]];
  const { sense, equations, c, A, b1, D, b2 } = draft;
  const fields = [operator, lambda, sense, equations, c, A, b1, D, b2];
  return task === "optimum" ? [1, fields] : [2, [task, ...fields]];
}

/** The draft as typed, in characters that are safe in a link or in HTML: "version.checksum.data". */
export function packDraft(draft: Draft): string {
  const [version, fields] = versioned(draft);
  const text = JSON.stringify(fields);
  // What is far too long for a link is packed for speed.
  const packed = deflateSync(new TextEncoder().encode(text), { level: text.length > 8 * LONGEST_LINK ? 1 : 9 });
  return `${version}.${crc32(packed).toString(36)}.${toBase64Url(packed)}`;
}

function isRow(value: unknown, length?: number): value is Row {
  return (
    Array.isArray(value) && value.length === (length ?? value.length) && value.every((cell) => typeof cell === "string")
  );
}

function isMatrix(value: unknown, rows: number, columns: number): value is Row[] {
  return Array.isArray(value) && value.length === rows && value.every((row) => isRow(row, columns));
}

function systemFrom([sense, equations, c, A, b1, D, b2]: unknown[]): Omit<SystemDraft, "task" | "operator" | "lambda"> {
  if (typeof equations !== "boolean" || (sense !== "min" && sense !== "max")) throw damaged();
  if (!isRow(c) || !isRow(b1) || !isRow(b2)) throw damaged();
  const variables = c.length;
  if (variables === 0 || !isMatrix(A, b1.length, variables) || !isMatrix(D, b2.length, variables)) throw damaged();
  validateSize(variables, A.length, D.length);
  return { sense, equations, variables, c, A, b1, D, b2 };
}

function relationFrom([name, P, Q, R]: unknown[]): Omit<RelationDraft, "task" | "operator" | "lambda"> {
  const unknown = MATRIX_NAMES.find((each) => each === name);
  if (!unknown || !Array.isArray(P) || !Array.isArray(Q) || !isRow(Q[0])) throw damaged();
  const [rows, inner, columns] = [P.length, Q.length, Q[0].length];
  if (rows * columns === 0 || !isMatrix(P, rows, inner) || !isMatrix(Q, inner, columns) || !isMatrix(R, rows, columns))
    throw damaged();
  validateRelationSize({ unknown, rows, inner, columns });
  return { unknown, rows, inner, columns, P, Q, R };
}

function draftFrom([task, operator, lambda, ...fields]: unknown[]): Draft {
  if (typeof task !== "string" || typeof operator !== "string" || typeof lambda !== "string") throw damaged();
  if (!OPERATOR_NAMES.includes(operator)) throw newer();
  if (task === "relation") return { task, operator, lambda, ...relationFrom(fields) };
  if (task === "optimum" || task === "solutions") return { task, operator, lambda, ...systemFrom(fields) };
  throw newer();
}

/** The reverse of `packDraft`. Throws a ProblemError where the text is cut, damaged, too large or of a later version. */
export function unpackDraft(text: string): Draft {
  checkSize(text.length);
  const [, version, checksum, data = ""] = /^(\d+)\.(?:(\w+)\.([\w-]+)$)?/.exec(text) ?? [];
  if (Number(version) > LATEST_VERSION) throw newer();
  try {
    const packed = fromBase64Url(data);
    if (!(Number(version) > 0) || crc32(packed).toString(36) !== checksum) throw damaged();
    const fields = JSON.parse(new TextDecoder().decode(inflate(packed)));
    return draftFrom(Number(version) === 1 ? ["optimum", ...fields] : fields);
  } catch (error) {
    throw error instanceof ProblemError ? error : damaged();
  }
}

/** A fragment of any length; undefined where the draft is plainly too large to be worth packing. */
export function writeFragment(draft: Draft, view: View): string | undefined {
  let characters = 0;
  for (const row of allRows(draft)) {
    for (const cell of row) characters += cell.length + 3;
    if (characters > MOST_CHARACTERS) return undefined;
  }
  // The problem comes last, so that a cut anywhere after its start fails the checksum.
  return [...writeView(view), [PARAMETER, packDraft(draft)]].map((pair) => pair.join("=")).join("&");
}

/** The fragment of a link, without "#"; undefined where the problem is too large for one. */
export function writeLink(draft: Draft, view: View): string | undefined {
  const fragment = writeFragment(draft, view);
  return fragment && fragment.length <= LONGEST_LINK ? fragment : undefined;
}

/** What a fragment holds. Throws a ProblemError where its problem cannot be unpacked. */
export function readLink(fragment: string): { draft?: Draft; example?: string; view: Partial<View> } {
  const text = fragment.replace(/^#/, "");
  const last = text.slice(text.lastIndexOf("&") + 1);
  if (last && PARAMETER.startsWith(last)) throw damaged();
  const parameters = new URLSearchParams(text);
  const [packed, example] = [parameters.get(PARAMETER), parameters.get("example")];
  return {
    ...(packed !== null && { draft: unpackDraft(packed) }),
    ...(example !== null && { example }),
    view: readView((name) => parameters.get(name)),
  };
}
