import type { Draft } from "../../model/draft.ts";
import { cellAt, type GridName, gridSize, shownGrids } from "../../model/grids.ts";
import { range } from "../../model/words.ts";
import { MOST_DRAWN, type Widths } from "../../ui/windowed-table.ts";

/** In characters. */
const [NARROWEST, WIDEST] = [5, 20];
/** For the relation sign before the right side, in pixels. */
const SIGN = 48;

const ofSystems = new WeakMap<Draft, Widths>();

/** Each column is as wide as its own entries. The grids of a system share theirs, so that a variable's cells stand in line. */
export function gridWidths(draft: Draft, name: GridName): Widths {
  const widths = ofSystems.get(draft) ?? measured(draft, name);
  if (draft.task !== "relation") ofSystems.set(draft, widths);
  return widths;
}

function measured(draft: Draft, name: GridName): Widths {
  const shown = shownGrids(draft);
  const grids = draft.task === "relation" ? [name] : shown;
  const columns = draft.task === "relation" ? gridSize(draft, name).columns : draft.variables;
  const widthOf = (column: number): number => {
    const lengths = grids.flatMap((grid) =>
      range(Math.min(gridSize(draft, grid).rows, MOST_DRAWN)).map((row) => cellAt(draft, grid, row, column).length),
    );
    return 6 + 10 * Math.min(WIDEST, Math.max(NARROWEST, ...lengths));
  };
  const each = range(Math.min(columns, MOST_DRAWN)).map(widthOf);
  return {
    head: shown.some((grid) => gridSize(draft, grid).rows > 99) ? 44 : 24,
    cell: [...each].sort((a, b) => a - b)[each.length >> 1] ?? 0,
    summary: widthOf(columns) + SIGN,
    ...(columns <= MOST_DRAWN && { each }),
  };
}
