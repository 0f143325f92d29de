import { html, nothing, type TemplateResult } from "lit";
import { repeat } from "lit/directives/repeat.js";
import type { Text } from "../solution/document.ts";
import { afterPaint } from "./frames.ts";
import { LazyElement } from "./lazy-element.ts";
import { heading } from "./math.ts";

/** As in tables.css. */
const ROW_HEIGHT = 32;
const ROWS_IN_VIEW = 13;
/** Up to this many rows or columns, all are drawn. */
export const MOST_DRAWN = 24;
/** The window moves this many lines at a time, and reaches as far past what is in view. */
const STRIDE = 3;
const ROW_SPAN = ROWS_IN_VIEW + 3 * STRIDE;

export interface Position {
  row: number;
  column: number;
}

export interface Shape {
  rows: number;
  columns: number;
  /** How many of the last rows and columns stay in view. */
  summaryRows: number;
  summaryColumns: number;
}

/** In pixels. */
export interface Widths {
  head: number;
  cell: number;
  summary: number;
  /** In place of `cell`, where all columns are drawn. */
  each?: number[];
}

export interface Drawing {
  label: string;
  role?: "grid";
  /** Asked for only where the layout is fixed, which a windowed table's is. */
  widths: () => Widths;
  fixed?: boolean;
  corner: Text;
  columnHead: (column: number) => Text;
  rowHead: (row: number) => Text;
  rowClass?: (row: number) => string;
  /** A td with the given classes, its aria-colindex, and data-at="row,column" on what takes the focus. */
  cell: (row: number, column: number, classes: string) => unknown;
}

/** A line to draw, or a gap that stands for some that are not drawn. */
type Slot = { index: number; gap?: undefined } | { index: number; gap: number };

/** The lines of the window, the active line wherever it is (it holds the focus), and the summary lines. */
function slots(count: number, summary: number, first: number, span: number, active: number): Slot[] {
  const body = count - summary;
  const start = body > MOST_DRAWN ? Math.max(0, Math.min(first, body - span)) : 0;
  const end = body > MOST_DRAWN ? Math.min(body, start + span) : body;
  const indices = new Set([Math.min(active, count - 1)]);
  for (let index = start; index < end; index++) indices.add(index);
  for (let index = body; index < count; index++) indices.add(index);
  const result: Slot[] = [];
  let next = 0;
  for (const index of [...indices, count].sort((a, b) => a - b)) {
    if (index > next) result.push({ index: -1 - result.filter(({ gap }) => gap).length, gap: index - next });
    if (index >= 0 && index < count) result.push({ index });
    next = index + 1;
  }
  return result;
}

/** Keyed, so that a cell keeps its element and focus while the window moves; drawn at once, so that it can be measured. */
function keyed(lines: Slot[], draw: (slot: Slot) => unknown): unknown {
  const drawn = lines.map(draw);
  return repeat(
    lines,
    ({ index }) => index,
    (_, k) => drawn[k],
  );
}

export function isWindowed({ rows, columns, summaryRows, summaryColumns }: Shape): boolean {
  return rows - summaryRows > MOST_DRAWN || columns - summaryColumns > MOST_DRAWN;
}

/** A table of any size that draws only what is in view, with one active cell that keys can move. */
export abstract class WindowedTable extends LazyElement {
  protected active: Position = { row: 0, column: 0 };
  #first: Position = { row: 0, column: 0 };
  #widths: Widths | undefined;
  /** A tall table that has just appeared gains a few rows with each frame, so that no frame is long. */
  #rowSpan = 0;
  #isGrowing = false;

  protected abstract get shape(): Shape;

  /** Makes a cell the active one, brings it into view and focuses it. */
  moveTo({ row, column }: Position): HTMLElement | null {
    this.active = this.clamped({ row, column });
    this.mayWait = false;
    this.requestUpdate();
    this.performUpdate();
    const cell = this.querySelector<HTMLElement>(`[data-at="${this.active.row},${this.active.column}"]`);
    cell?.focus({ preventScroll: true });
    // A pinned cell is in view wherever the table is scrolled to, but the browser would scroll towards its real place.
    const scroller = this.querySelector(".scroller");
    const { scrollLeft = 0, scrollTop = 0 } = scroller ?? {};
    cell?.scrollIntoView({ block: "nearest", inline: "nearest" });
    const isPinned = (line: Element | null | undefined): boolean =>
      Boolean(line && getComputedStyle(line).position === "sticky");
    if (scroller && isPinned(cell?.closest("td"))) scroller.scrollLeft = scrollLeft;
    if (scroller && isPinned(cell?.closest("tr"))) scroller.scrollTop = scrollTop;
    return cell;
  }

  protected clamped({ row, column }: Position): Position {
    const { rows, columns } = this.shape;
    return { row: Math.max(0, Math.min(row, rows - 1)), column: Math.max(0, Math.min(column, columns - 1)) };
  }

  /** The cell in which an event took place. */
  protected positionOf(event: Event): Position | undefined {
    const at = (event.target as Element).closest<HTMLElement>("[data-at]")?.dataset.at;
    const [row, column] = at?.split(",").map(Number) ?? [];
    return row === undefined || column === undefined ? undefined : { row, column };
  }

  /** Where a key that moves about a table leads from a cell; it may lie outside the table. */
  protected destination({ key, ctrlKey, metaKey }: KeyboardEvent, { row, column }: Position): Position | undefined {
    const far = ctrlKey || metaKey ? Infinity : 0;
    const moves: Record<string, [number, number]> = {
      ArrowUp: [-1 - far, 0],
      ArrowDown: [1 + far, 0],
      ArrowLeft: [0, -1 - far],
      ArrowRight: [0, 1 + far],
      PageUp: [1 - ROWS_IN_VIEW, 0],
      PageDown: [ROWS_IN_VIEW - 1, 0],
      Home: [-far, -Infinity],
      End: [far, Infinity],
    };
    const move = moves[key];
    return move && { row: row + move[0], column: column + move[1] };
  }

  protected draw(drawing: Drawing): TemplateResult {
    const { shape } = this;
    const windowed = isWindowed(shape);
    const widths = windowed || drawing.fixed ? drawing.widths() : undefined;
    this.#widths = widths;
    this.active = this.clamped(this.active);
    const bodyRows = shape.rows - shape.summaryRows;
    const bodyColumns = shape.columns - shape.summaryColumns;
    // The window's width bounds the table's, and asking for it does not force a layout.
    const span = windowed && widths ? Math.ceil(Math.min(innerWidth, 1400) / widths.cell) + 2 * STRIDE : 0;
    const rows = slots(shape.rows, shape.summaryRows, this.#first.row, this.#rowSpan, this.active.row);
    const columns = slots(shape.columns, shape.summaryColumns, this.#first.column, span, this.active.column);

    const columnClass = (column: number): string => {
      if (column >= bodyColumns) return `summary from-end-${shape.columns - 1 - column}`;
      return `${column === 0 ? "opens" : ""} ${column === bodyColumns - 1 ? "closes" : ""}`;
    };
    const rowClass = (row: number): string => {
      if (row >= bodyRows) return `summary from-end-${shape.rows - 1 - row} ${row === bodyRows ? "ruled" : ""}`;
      return `body ${row === 0 ? "top" : ""} ${row === bodyRows - 1 ? "bottom" : ""} ${drawing.rowClass?.(row) ?? ""}`;
    };
    const head = ({ index, gap }: Slot): TemplateResult =>
      gap
        ? html`<td aria-hidden="true" .style=${`width:${gap * (widths?.cell ?? 0)}px`}></td>`
        : html`<th scope="col" class=${columnClass(index)} .style=${widths?.each?.[index] ? `width:${widths.each[index]}px` : ""} aria-colindex=${index + 2}>${heading(drawing.columnHead(index))}</th>`;
    const line = ({ index: row, gap }: Slot): TemplateResult =>
      gap
        ? html`<tr aria-hidden="true" .style=${`height:${gap * ROW_HEIGHT}px`}><td></td></tr>`
        : html`<tr class=${rowClass(row)} aria-rowindex=${row + 2}><th scope="row" class="lead" aria-colindex="1">${heading(drawing.rowHead(row))}</th>${keyed(
            columns,
            (slot) =>
              slot.gap ? html`<td aria-hidden="true"></td>` : drawing.cell(row, slot.index, columnClass(slot.index)),
          )}</tr>`;
    const sizes = widths
      ? `--head:${widths.head}px;--cell:${widths.cell}px;--summary:${widths.summary}px;--summary-rows:${shape.summaryRows};` +
        `--summaries:${widths.summary * shape.summaryColumns}px;--cells:${widths.each?.reduce((sum, width) => sum + width) ?? widths.cell * bodyColumns}px`
      : "";
    const classes = `scroller ${widths ? "fixed" : ""} ${bodyRows > MOST_DRAWN ? "tall" : ""}`;
    return html`<div class=${classes} .style=${sizes} @scroll=${windowed ? this.#scrolled : nothing}>
      <table role=${drawing.role ?? nothing} aria-label=${drawing.label} aria-rowcount=${shape.rows + 1} aria-colcount=${shape.columns + 1}>
        <thead><tr aria-rowindex="1"><td class="lead" aria-colindex="1">${heading(drawing.corner)}</td>${keyed(columns, head)}</tr></thead>
        <tbody>${keyed(rows, line)}</tbody>
      </table>
    </div>`;
  }

  protected override updated(): void {
    const { rows, summaryRows } = this.shape;
    if (rows - summaryRows <= MOST_DRAWN) this.#rowSpan = 0;
    else if (this.#rowSpan < ROW_SPAN && !this.#isGrowing) {
      this.#isGrowing = true;
      void afterPaint().then(() => {
        this.#rowSpan = Math.min(ROW_SPAN, this.#rowSpan + STRIDE);
        this.#isGrowing = false;
        this.requestUpdate();
      });
    }
  }

  readonly #scrolled = (event: Event): void => {
    const { scrollTop, scrollLeft } = event.target as HTMLElement;
    const first = (offset: number, size: number): number => (Math.floor(offset / size / STRIDE) - 1) * STRIDE;
    const next = { row: first(scrollTop, ROW_HEIGHT), column: first(scrollLeft, this.#widths?.cell ?? 1) };
    if (next.row === this.#first.row && next.column === this.#first.column) return;
    this.#first = next;
    this.requestUpdate();
  };
}
