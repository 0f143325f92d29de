import { html, nothing, type PropertyDeclarations, render, svg, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { live } from "lit/directives/live.js";
import type { MinimalPage } from "../../../wasm/index.ts";
import { MINIMAL_PAGE_SIZE, NO_NUMBERS } from "../../../wasm/index.ts";
import { range } from "../../model/words.ts";
import { MINIMAL_TABLE } from "../../solution/minimal-table.ts";
import type { Shown } from "../../state/shown.ts";
import { define, fieldValue } from "../../ui/part.ts";
import { figure, pointerAt, WIDTH } from "../../ui/plot.ts";
import type { ResultTable } from "../../ui/result-table.ts";
import { type Ask, Follower } from "./follower.ts";
import { coordinates, type Scene } from "./region-layers.ts";
import { regionPicture } from "./region-picture.ts";
import { cube, plane, type Space, type Vector, variableName } from "./spaces.ts";

const BOXES_TIME_LIMIT_MS = 3000;
const STEEPEST_TILT = 80;
/** A press that moves further than this is a drag. */
const CLICK_PIXELS = 4;

/** Of the table of minimal solutions: the cost, where there is one. */
const lastColumn = ({ statement, trace }: Shown): number => statement.variables - (trace.optimum ? 0 : 1);

/** The picture of the feasible region, with its controls. */
export class RegionView extends Follower {
  static override properties: PropertyDeclarations = { tried: { attribute: false }, pick: { attribute: false } };
  declare tried: Vector | undefined;
  /** Takes values for some variables. Set while a click in the plane is to pick a point rather than a box. */
  declare pick: ((columns: readonly number[], values: number[]) => void) | undefined;
  #pair = [0, 1];
  #isProjected = false;
  /** From the side of the origin, since the steps of the solid face that way. */
  #angles = { turn: -30, tilt: 20 };
  #pressed: { x: number; y: number; turn: number; tilt: number; isDrag?: boolean } | undefined;
  #lowerAlone: { of: Shown["encoded"]; page: MinimalPage } | undefined;
  /** Step 4 is far below the picture, so a copy stands beside its table while a row is chosen. */
  readonly #echo = Object.assign(document.createElement("div"), { className: "echo" });

  protected async work({ encoded, trace }: Shown, ask: Ask): Promise<void> {
    if (trace.stop?.step !== 3) return;
    const problem = { ...encoded, A: NO_NUMBERS, b1: NO_NUMBERS };
    const input = { offset: 0, limit: MINIMAL_PAGE_SIZE };
    this.#lowerAlone = { of: encoded, page: await ask({ task: "minimalPage", problem, input }, BOXES_TIME_LIMIT_MS) };
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#removeEcho();
  }

  #removeEcho(): void {
    this.#echo.parentElement?.classList.remove("echoing");
    this.#echo.remove();
  }

  get #table(): ResultTable | null | undefined {
    return this.closest("fri-solution")?.querySelector<ResultTable>(`[data-table=${MINIMAL_TABLE}] fri-result-table`);
  }

  #space(variables: number): Space {
    if (variables === 3 && !this.#isProjected) return cube(this.#angles.turn, this.#angles.tilt);
    if (variables < 3 || Math.max(...this.#pair) >= variables) this.#pair = [0, 1];
    return plane(this.#pair.slice(0, variables));
  }

  #scene(name: string): Scene | undefined {
    const { shown, chosen } = this.calculator;
    if (!shown) return undefined;
    const { minimal } = shown.trace;
    return {
      name,
      shown,
      space: this.#space(shown.statement.variables),
      page: this.#lowerAlone?.of === shown.encoded ? this.#lowerAlone.page : minimal,
      chosen: chosen?.table === MINIMAL_TABLE && minimal?.corners[chosen.row] ? chosen.row : undefined,
    };
  }

  protected override render(): unknown {
    const scene = this.#scene("feasible-region");
    if (!scene) return nothing;
    const { space, shown } = scene;
    const picture = regionPicture({ ...scene, tried: this.tried });
    const drawing = svg`<g class=${space.valuesAt ? (this.pick ? "picking" : "") : "turning"} @click=${(event: MouseEvent) => this.#clicked(event, scene)}
      @pointerdown=${this.#press} @pointermove=${space.valuesAt ? nothing : this.#drag}>
      <path class="target" d="M0 36H${WIDTH}V${space.height - 8}H0Z"/>${picture.drawing}</g>`;
    return html`<div class="fading region" ?inert=${!this.calculator.current}>
      ${figure({ ...picture, drawing, turns: !space.valuesAt })}
      <div class="controls">${this.#viewControls(shown.statement.variables, space)}${this.#boxControls(scene)}</div>
    </div>`;
  }

  protected override updated(): void {
    const scene = this.#scene("chosen-box");
    const table = this.#table;
    if (scene?.chosen === undefined || !table || !this.isConnected) this.#removeEcho();
    else {
      render(figure({ ...regionPicture(scene), legend: [] }), this.#echo);
      if (table.nextSibling !== this.#echo) table.after(this.#echo);
      table.parentElement?.classList.add("echoing");
    }
  }

  #viewControls(variables: number, space: Space): unknown {
    if (variables < 3) return nothing;
    const changing = (change: (value: number) => void) => (event: Event) => {
      change(Number(fieldValue(event)));
      this.requestUpdate();
    };
    const angle = (text: string, name: "turn" | "tilt", most: number): TemplateResult =>
      html`<label class="field"><span>${text}</span><input type="range" min=${-most} max=${most} step="5" .value=${live(String(this.#angles[name]))}
        @input=${changing((value) => {
          this.#angles[name] = value;
        })}></label>`;
    const axis = (text: string, k: number): TemplateResult => {
      // Choosing the other axis's variable swaps the two.
      const choose = (column: number): void => {
        this.#pair = this.#pair.includes(column)
          ? [...this.#pair].reverse()
          : this.#pair.map((j, at) => (at === k ? column : j));
      };
      return select(text, variables, variableName, this.#pair[k], changing(choose));
    };
    const views = ["Three dimensions", "Projection"];
    const view = changing((value) => {
      this.#isProjected = value === 1;
    });
    return html`${variables === 3 ? select("View", 2, (k) => views[k], Number(this.#isProjected), view) : nothing}
      <div class="buttons">${space.valuesAt ? [axis("Across", 0), axis("Up", 1)] : [angle("Turn", "turn", 180), angle("Tilt", "tilt", STEEPEST_TILT)]}</div>`;
  }

  #boxControls({ shown, space, chosen }: Scene): unknown {
    const picks = this.pick && space.valuesAt;
    const pickHint = picks ? html`<p class="aside">Click in the picture to try that point.</p>` : nothing;
    const { corners, offset = 0 } = shown.trace.minimal ?? {};
    if (!corners) return pickHint;
    const corner = corners[chosen ?? -1];
    const cost = corner && shown.trace.optimum ? `, with cost ${shown.context.style.text(corner.cost)}` : "";
    const step = shown.context.notation.isRelation ? "Step 3" : "Step 4";
    const choose = (event: Event): void => this.#choose(Number(fieldValue(event)) - 1);
    const goToTable = (): unknown => this.#table?.moveTo({ row: chosen ?? 0, column: lastColumn(shown) });
    return html`${select("Highlight a box", corners.length + 1, (k) => (k ? `Minimal solution ${offset + k}` : "None"), (chosen ?? -1) + 1, choose, offset)}
      ${picks || corner ? pickHint : html`<p class="aside">Or choose it in the picture, or by its row in ${step}.</p>`}
      <p class="aside" role="status">${corner ? `Its corner is ${coordinates(shown, space, corner.x)}${cost}.` : ""}</p>
      ${corner && this.#table ? html`<button class="quiet" @click=${goToTable}>Show it in ${step}</button>` : nothing}`;
  }

  /** Anything but a row of the table chooses none. */
  #choose(row: number): void {
    const { calculator } = this;
    const exists = calculator.shown?.trace.minimal?.corners[row];
    calculator.choose(
      exists ? { table: MINIMAL_TABLE, row, column: lastColumn(calculator.shown as Shown) } : undefined,
    );
  }

  #clicked(event: MouseEvent, { space, chosen, shown }: Scene): void {
    const wasDrag = this.#pressed?.isDrag;
    this.#pressed = undefined;
    if (wasDrag) return;
    if (this.pick && space.valuesAt) this.pick(space.axes, space.valuesAt(pointerAt(event)));
    else if (shown.trace.minimal) {
      const row = Number((event.target as Element).closest<SVGElement>("[data-box]")?.dataset.box);
      this.#choose(row === chosen ? -1 : row);
    }
  }

  readonly #press = ({ x, y }: PointerEvent): void => {
    this.#pressed = { x, y, ...this.#angles };
  };

  readonly #drag = (event: PointerEvent): void => {
    const pressed = this.#pressed;
    if (!pressed || event.buttons !== 1) return;
    const [dx, dy] = [event.x - pressed.x, event.y - pressed.y];
    pressed.isDrag ||= Math.hypot(dx, dy) > CLICK_PIXELS;
    if (!pressed.isDrag) return;
    (event.currentTarget as Element).setPointerCapture(event.pointerId);
    const turn = pressed.turn - dx / 2;
    this.#angles = {
      turn: turn - 360 * Math.round(turn / 360),
      tilt: Math.max(-STEEPEST_TILT, Math.min(STEEPEST_TILT, pressed.tilt + dy / 2)),
    };
    this.requestUpdate();
  };
}

/** A list whose values are its indices. Its texts are written again only when `count` or `key` changes. */
function select(
  name: string,
  count: number,
  text: (index: number) => unknown,
  selected: number | undefined,
  changed: (event: Event) => void,
  key?: unknown,
): TemplateResult {
  const options = (): unknown =>
    range(count).map((k) => html`<option value=${k} .selected=${live(k === selected)}>${text(k)}</option>`);
  return html`<label class="field"><span>${name}</span><select aria-label=${name} @change=${changed}>${guard([count, selected, key], options)}</select></label>`;
}

define("fri-region", RegionView);
