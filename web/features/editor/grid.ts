import { html, nothing, type PropertyDeclarations, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { live } from "lit/directives/live.js";
import type { MatrixName, Place } from "../../../wasm/index.ts";
import { ProblemError, readCell, sentence } from "../../../wasm/index.ts";
import { writeCells } from "../../formats/write/write-cells.ts";
import { type Draft, sameBut } from "../../model/draft.ts";
import type { GridName } from "../../model/grids.ts";
import { cellAt, gridSize, placeAt, withCells } from "../../model/grids.ts";
import type { Side } from "../../model/notation.ts";
import { matrixLabel, Notation, variableHead } from "../../model/notation.ts";
import { inPageWords } from "../../model/page-words.ts";
import { readNumber } from "../../model/typed-number.ts";
import { range } from "../../model/words.ts";
import type { Calculator } from "../../state/calculator.ts";
import { math } from "../../ui/math.ts";
import { define, fieldValue } from "../../ui/part.ts";
import { isWindowed, type Position, type Shape, WindowedTable } from "../../ui/windowed-table.ts";
import { gridWidths } from "./grid-widths.ts";

/** Fired, with the position, when a cell takes the focus. */
const CELL_FOCUSED = "fri-cell-focused";

/** Pasted, this goes into the field as it would if it were typed. */
const PIECE_OF_NUMBER = /^[^\s;,[\]{}=&|]*$|^-?\d*,\d*$/;

const between = (value: number, a: number, b: number): boolean => Math.min(a, b) <= value && value <= Math.max(a, b);

function covers(area: Place, cell: Place): boolean {
  return (
    area.field === cell.field && (area.row ?? cell.row) === cell.row && (area.column ?? cell.column) === cell.column
  );
}

/** The editable cells of c, of A with b¹, of D with b², or of one matrix of a relation equation. */
export class Grid extends WindowedTable {
  static override properties: PropertyDeclarations = {
    calculator: { attribute: false },
    draft: {
      attribute: false,
      hasChanged: (draft: Draft, before?: Draft) => !before || !sameBut(draft, before, "lambda"),
    },
    highlights: { attribute: false },
    name: {},
    error: { attribute: false },
    locked: { type: Boolean },
  };
  declare calculator: Calculator;
  declare draft: Draft;
  declare highlights: readonly Place[] | undefined;
  declare name: GridName;
  /** The first error of the problem, where it lies in this grid. */
  declare error: ProblemError | undefined;
  declare locked: boolean;
  /** The far corner of a block of selected cells; the active cell is the near one. */
  #anchor: Position | "all" | undefined;
  #extending = false;

  protected get shape(): Shape {
    const { rows, columns } = gridSize(this.draft, this.name);
    return { rows, columns, summaryRows: 0, summaryColumns: this.name === "A" || this.name === "D" ? 1 : 0 };
  }

  get #side(): Side {
    return this.name === "D" ? "lower" : "upper";
  }

  /** Two opposite corners of what is selected. */
  get #block(): [Position, Position] {
    const anchor = this.#anchor ?? this.active;
    return anchor === "all"
      ? [
          { row: 0, column: 0 },
          { row: Infinity, column: Infinity },
        ]
      : [this.active, anchor];
  }

  /** Selects the cell's text too, so that typing replaces it. */
  override moveTo(position: Position): HTMLElement | null {
    const input = super.moveTo(position) as HTMLInputElement | null;
    input?.select();
    return input;
  }

  /** The block of selected cells, or with `all` the whole grid, as a spreadsheet takes it. */
  cellsAsText(all = false): string {
    const { rows, columns } = this.shape;
    const [near, far] = this.#block;
    const chosenColumns = range(columns).filter((j) => all || between(j, near.column, far.column));
    const chosenRows = range(rows).filter((i) => all || between(i, near.row, far.row));
    return writeCells(chosenRows.map((i) => chosenColumns.map((j) => cellAt(this.draft, this.name, i, j))));
  }

  protected override render(): TemplateResult {
    const { draft, name } = this;
    const drawing = this.draw({
      label:
        draft.task === "relation" ? this.#called(name) : name === "c" ? "The costs c" : `${name} and its right side`,
      fixed: true,
      widths: () => gridWidths(draft, name),
      corner: "",
      columnHead: (column) => this.#columnHead(column),
      rowHead: (row) => (name === "c" ? "$c$" : String(row + 1)),
      cell: (row, column, classes) => this.#cell({ row, column }, classes),
    });
    const error = this.#errorAtFocus() ?? this.error;
    return html`<div class="bracketed" @input=${this.#typed} @keydown=${this.#keyed} @focusin=${this.#focused} @focusout=${this.#left}
      @mousedown=${this.#pressed} @mouseover=${this.#dragged} @paste=${this.#pasted} @copy=${this.#copied}>${drawing}</div>
      ${error ? html`<p class="failed">${inPageWords(error, draft)}</p>` : nothing}`;
  }

  /** Why the cell that has the focus cannot be read. */
  #errorAtFocus(): ProblemError | undefined {
    const { draft, name, active } = this;
    const reading = readCell(cellAt(draft, name, active.row, active.column), name !== "c", readNumber);
    if (!("fault" in reading && this.matches(":focus-within"))) return undefined;
    return new ProblemError(reading.fault, placeAt(draft, name, active.row, active.column));
  }

  #columnHead(column: number): string {
    const { draft } = this;
    if (draft.task === "relation") return String(column + 1);
    return column < draft.variables ? variableHead(column) : `$${new Notation(draft).typed(this.#side).b}$`;
  }

  /** A field's name on the page. */
  #called(field = ""): string {
    const { draft } = this;
    if (draft.task === "relation") return matrixLabel(draft, field as MatrixName);
    return draft.equations && field === "b1" ? "b" : field;
  }

  /** Drawn again only where it has changed, since a large grid has hundreds in view. */
  #cell(position: Position, classes: string): unknown {
    const { draft, name, locked } = this;
    const { row, column } = position;
    const text = cellAt(draft, name, row, column);
    const place = placeAt(draft, name, row, column);
    const [near, far] = this.#block;
    const selected = this.#anchor && between(row, near.row, far.row) && between(column, near.column, far.column);
    const used = this.highlights?.some((area) => covers(area, place));
    const state = selected ? "selected" : used ? "used" : "";
    const causes = [text, classes, state, locked, this.#called(place.field), name, this.shape.rows];
    return guard(causes, () => this.#drawCell(position, classes, text, state));
  }

  #drawCell({ row, column }: Position, classes: string, text: string, state: string): TemplateResult {
    const { draft, name } = this;
    const place = placeAt(draft, name, row, column);
    const reading = readCell(text, name !== "c", readNumber);
    const fault = "fault" in reading ? sentence(reading.fault) : nothing;
    const label = [this.#called(place.field), place.row && `row ${place.row}`, place.column && `column ${place.column}`]
      .filter(Boolean)
      .join(", ");
    return html`<td class=${classes} aria-colindex=${column + 2}>${classes.includes("summary") ? this.#relation(row) : nothing}<input
      class=${state} data-at="${row},${column}" aria-label=${label} aria-invalid=${fault !== nothing}
      title=${fault} ?readonly=${this.locked} inputmode="decimal" enterkeyhint="next" autocomplete="off" spellcheck="false"
      .value=${live(text)}></td>`;
  }

  /** Once, halfway down, as it is written by hand; on every row where the middle may be out of view. */
  #relation(row: number): unknown {
    const { rows } = this.shape;
    const everyRow = isWindowed({ ...this.shape, columns: 0 });
    if (!everyRow && row !== Math.floor(rows / 2)) return nothing;
    const notation = new Notation(this.draft);
    return html`<span class="relation ${!everyRow && rows % 2 === 0 ? "raised" : ""}">${math(`{${notation.sign}}x{\\,${notation.typed(this.#side).holds}}`)}</span>`;
  }

  #typed(event: Event): void {
    const at = this.positionOf(event);
    if (!at) return;
    this.#anchor = undefined;
    const { calculator, name } = this;
    calculator.edit(
      withCells(calculator.draft, name, at.row, at.column, [[fieldValue(event)]]),
      `${name}${at.row},${at.column}`,
    );
  }

  #focused(event: FocusEvent): void {
    const at = this.positionOf(event);
    if (!at) return;
    if (!this.#extending) this.#anchor = undefined;
    this.active = at;
    this.calculator.history.endRun();
    this.requestUpdate();
    this.dispatchEvent(new CustomEvent<Position>(CELL_FOCUSED, { detail: at }));
  }

  #left(event: FocusEvent): void {
    if (this.contains(event.relatedTarget as Node | null)) return;
    this.#anchor = undefined;
    this.requestUpdate();
  }

  #extendTo(position: Position): void {
    this.#anchor = this.#anchor === "all" ? this.active : this.#block[1];
    this.#extending = true;
    this.moveTo(position);
    this.#extending = false;
  }

  #pressed(event: MouseEvent): void {
    const at = this.positionOf(event);
    if (!at || event.button !== 0) return;
    if (!event.shiftKey) this.#anchor = undefined;
    this.requestUpdate();
    if ((event.target as Element).matches(":focus")) return;
    // The first press takes the whole cell, as in a spreadsheet; a second places the caret.
    event.preventDefault();
    if (event.shiftKey) this.#extendTo(at);
    else this.moveTo(at);
  }

  #dragged(event: MouseEvent): void {
    const at = this.positionOf(event);
    if (at && event.buttons === 1 && this.matches(":focus-within") && !(event.target as Element).matches(":focus"))
      this.#extendTo(at);
  }

  #keyed(event: KeyboardEvent): void {
    const at = this.positionOf(event);
    if (!at || event.altKey || event.isComposing) return;
    const { selectionStart, selectionEnd, value } = event.target as HTMLInputElement;
    const isWhole = selectionStart === 0 && selectionEnd === value.length;
    const { rows, columns } = this.shape;
    const { key, shiftKey } = event;
    const command = event.ctrlKey || event.metaKey;
    const caretMoves = {
      ArrowLeft: selectionEnd !== 0,
      ArrowRight: selectionStart !== value.length,
      Home: true,
      End: true,
    };
    const staysInText =
      (key === "Home" || key === "End" || !isWhole) && !command && caretMoves[key as keyof typeof caretMoves];
    const destination = staysInText ? undefined : this.destination(event, at);
    const next = at.row * columns + at.column + (shiftKey ? -1 : 1);

    if (destination && shiftKey) this.#extendTo(destination);
    else if (destination) {
      this.#anchor = undefined;
      this.moveTo(destination);
    } else if (key === "a" && command && isWhole) {
      this.#anchor = "all";
      this.requestUpdate();
    } else if ((key === "Tab" || key === "Enter") && next >= 0 && next < rows * columns) {
      this.moveTo({ row: Math.floor(next / columns), column: next % columns });
    } else if (key === "Enter")
      this.#neighbour(shiftKey ? -1 : 1)?.moveTo(
        shiftKey ? { row: Infinity, column: Infinity } : { row: 0, column: 0 },
      );
    else if (key === "Escape") this.closest(".system")?.querySelector("button")?.focus();
    else return;
    event.preventDefault();
  }

  #neighbour(step: number): Grid | undefined {
    const grids = [...(this.getRootNode() as ParentNode).querySelectorAll<Grid>("fri-grid")];
    return grids[grids.indexOf(this) + step];
  }

  #pasted(event: ClipboardEvent): void {
    const at = this.positionOf(event);
    const text = event.clipboardData?.getData("text/plain") ?? "";
    if (!at || !text || this.locked) return;
    const [near, far] = this.#block;
    const [top, left] = [Math.min(near.row, far.row), Math.min(near.column, far.column)];
    event.stopPropagation();
    if (PIECE_OF_NUMBER.test(text)) return;
    event.preventDefault();
    void import("../../state/intake.ts").then(({ pasteIntoGrid }) =>
      pasteIntoGrid(this.calculator, this.name, top, left, text),
    );
  }

  #copied(event: ClipboardEvent): void {
    if (!this.#anchor) return;
    event.clipboardData?.setData("text/plain", this.cellsAsText());
    event.preventDefault();
  }
}

define("fri-grid", Grid);
