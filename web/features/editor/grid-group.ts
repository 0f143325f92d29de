import { html, nothing, type TemplateResult } from "lit";
import type { GridName } from "../../model/grids.ts";
import { cellOf, gridSize } from "../../model/grids.ts";
import type { Calculator } from "../../state/calculator.ts";
import { copyText } from "../../ui/deliver.ts";
import type { Position } from "../../ui/windowed-table.ts";
import type { Grid } from "./grid.ts";
import "./grid.ts";

export interface Group {
  name: GridName;
  heading: unknown;
  /** Shown unless the problem is locked. */
  buttons?: unknown;
  after?: unknown;
  focused?: (at: Position) => void;
}

function copyButton(name: GridName): TemplateResult {
  const copy = ({ currentTarget }: Event): Promise<void> => {
    const button = currentTarget as HTMLElement;
    return copyText(button.closest(".system")?.querySelector<Grid>("fri-grid")?.cellsAsText(true) ?? "", button);
  };
  return html`<button class="quiet" aria-label="Copy the cells of ${name}" @click=${copy}>Copy</button>`;
}

/** A grid with its heading, its buttons, and the error in it. */
export function gridGroup(calculator: Calculator, { name, heading, buttons, after, focused }: Group): unknown {
  const { draft, solving, view } = calculator;
  const locked = view.lock !== "none";
  const isEmpty = gridSize(draft, name).rows === 0;
  if (isEmpty && locked) return nothing;
  const { status } = solving;
  const error = status.kind === "invalid" && cellOf(draft, status.error)?.grid === name ? status.error : undefined;
  const grid = html`<fri-grid name=${name} .calculator=${calculator} .draft=${draft} .error=${error} .locked=${locked}
    .highlights=${calculator.explanation?.inputs} @fri-cell-focused=${({ detail }: CustomEvent<Position>) => focused?.(detail)}></fri-grid>`;
  return html`<div class="system">
    ${heading === nothing ? nothing : html`<div class="heading">${heading}</div>`}
    ${isEmpty ? html`<p class="aside">No rows.</p>` : grid}
    <div class="buttons">${locked ? nothing : buttons}${isEmpty ? nothing : copyButton(name)}${locked ? nothing : after}</div>
  </div>`;
}
