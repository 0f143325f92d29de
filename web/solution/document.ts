import type { MinimalPage, Place } from "../../wasm/index.ts";
import type { Draft } from "../model/draft.ts";
import type { Side } from "../model/notation.ts";
import { PLAIN_SYMBOLS } from "../model/notation.ts";

/** Our own words, with TeX between dollar signs. Users' input enters only as numbers that have been read. */
export type Text = string;

/** How a cell came about. */
export interface Explanation {
  blocks: Block[];
  /** The inputs that it used. A place without a column is a whole row; one without a row, a whole column. */
  inputs: Place[];
  /** Where the cell is one entry's bound; counted from 0. */
  bound?: { side: Side; row: number; column: number };
}

export interface Cell {
  /** Plain text such as "0.25" or "1/3", or Text. */
  text: Text;
  /** A mark, and what it means here, for those who cannot see it. */
  mark?: { style: "chosen" | "struck" | "failed"; meaning: string } | undefined;
  /** Shown beside the text as a tick or a cross. */
  holds?: boolean;
  explain?: () => Explanation;
}

/** Cells are worked out on request, so a table may be far larger than what is drawn of it. Counted from 0. */
export interface Table {
  kind: "table";
  id: string;
  caption: Text;
  rows: number;
  columns: number;
  /** How many of the last rows or columns sum up the others, and so stay in view. */
  summaryRows?: number;
  summaryColumns?: number;
  /** Whether the other rows and columns form a matrix or a vector. */
  bracketed?: boolean;
  /** Whether paper must have every row, since the text cannot be followed without. */
  whole?: boolean;
  /** Where rows or columns are left out for brevity, the table with all of them. */
  unabridged?: () => Table;
  /** Where its rows are minimal solutions, the page that they come from. */
  listing?: MinimalPage;
  corner: Text;
  rowHead(row: number): Text;
  columnHead(column: number): Text;
  cell(row: number, column: number): Cell;
}

/** What can stand on paper. */
export type PaperBlock =
  | { kind: "paragraph"; text: Text; tone?: "passed" | "failed" | "aside" }
  /** The parts are joined into one formula, which breaks after an operator where it is too wide. */
  | { kind: "formula"; parts: string[]; headline?: boolean }
  /** Each case is a value and its condition, both in TeX. */
  | { kind: "cases"; subject: string; cases: [value: string, when: string][] }
  | { kind: "list"; items: Text[]; ordered?: boolean }
  | Table;

/** A button: it changes the problem, or turns to the parts of a relation equation from `firstPart` on. */
export type Action = { label: string } & ({ change: () => Draft; done: string } | { firstPart: number });

export type Block =
  | PaperBlock
  /** On the screen it opens on request. */
  | { kind: "detail"; summary: string; blocks: Block[] }
  | { kind: "actions"; actions: Action[] };

/** With every detail open, and without buttons. */
export function onPaper(blocks: Block[]): PaperBlock[] {
  return blocks.flatMap((block) =>
    block.kind === "detail" ? onPaper(block.blocks) : block.kind === "actions" ? [] : block,
  );
}

/** The table with rows and columns swapped, where `turns` says so. */
export function turned(table: Table, turns: boolean): Table {
  if (!turns) return table;
  const { rows, columns, summaryRows, summaryColumns, rowHead, columnHead, cell } = table;
  return {
    ...table,
    ...{ rows: columns, columns: rows, summaryRows: summaryColumns, summaryColumns: summaryRows },
    ...{ corner: "", rowHead: columnHead, columnHead: rowHead, cell: (row, column) => cell(column, row) },
  };
}

export interface Section {
  id: string;
  title: Text;
  blocks: Block[];
}

/** The worked solution, from which the page, LaTeX and Markdown are all drawn. */
export interface WorkedSolution {
  title: string;
  problem: Section;
  answer: Section;
  /** The answer in a few words, to be seen and to be read aloud. */
  gist: { seen: Text; spoken: string };
  /** As many as the problem gets through. */
  steps: Section[];
}

export function tableIn({ answer, steps }: WorkedSolution, id: string): Table | undefined {
  const blocks = [answer, ...steps].flatMap((section) => onPaper(section.blocks));
  return blocks.find((block): block is Table => block.kind === "table" && block.id === id);
}

/** Before it is numbered. */
export type Step = Omit<Section, "id">;

export type Told = Pick<WorkedSolution, "answer" | "gist"> & { steps: (() => Step)[] };

export const paragraph = (text: Text): Block => ({ kind: "paragraph", text });
export const aside = (text: Text): Block => ({ kind: "paragraph", text, tone: "aside" });
export const verdict = (passed: boolean, text: Text): Block => ({
  kind: "paragraph",
  text,
  tone: passed ? "passed" : "failed",
});
export const formula = (...parts: string[]): Block => ({ kind: "formula", parts: parts.filter(Boolean) });

/** Converts the words and the TeX of a text, each in its own way. */
export function mapText<T>(text: Text, words: (plain: string) => T, math: (tex: string) => T): T[] {
  return text.split("$").map((part, k) => (k % 2 === 0 ? words(part) : math(part)));
}

const SPOKEN: Record<string, string> = {
  ...PLAIN_SYMBOLS,
  "\\varphi": "φ",
  "\\alpha": "α",
  "\\overline": "upper ",
  "\\underline": "lower ",
};

/** A text without its TeX, for a label. */
export function plainText(text: Text): string {
  return mapText(text, String, (tex) => tex.replace(/\\[a-z]+|[_^{}]/g, (symbol) => SPOKEN[symbol] ?? "")).join("");
}

/** About how many characters wide a text is once it is typeset. */
export function plainLength(text: Text): number {
  return text.includes("$") ? text.replace(/\\[a-z]+|[$_^{}]/g, "").length : text.length;
}
