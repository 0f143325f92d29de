import { html, nothing, type PropertyDeclarations, type PropertyValues, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { Substitution } from "../../../wasm/index.ts";
import { counted, encodeList, ProblemError } from "../../../wasm/index.ts";
import { parseMatrix } from "../../formats/parse-matrix.ts";
import { typed } from "../../model/decimals.ts";
import { numericOf } from "../../model/draft.ts";
import type { Side } from "../../model/notation.ts";
import { sub } from "../../model/notation.ts";
import { readNumber } from "../../model/typed-number.ts";
import { range } from "../../model/words.ts";
import { checkTable, failingRows } from "../../solution/check-table.ts";
import { formula, verdict } from "../../solution/document.ts";
import type { ChosenCell } from "../../state/calculator.ts";
import type { Shown } from "../../state/shown.ts";
import { renderBlock } from "../../ui/blocks.ts";
import { math } from "../../ui/math.ts";
import { define, fieldValue } from "../../ui/part.ts";
import { type Ask, Follower } from "./follower.ts";
import { variableName } from "./spaces.ts";
import { valueFault } from "./value-fault.ts";

/** A longer point is typed or pasted as one list. */
const MOST_FIELDS = 12;
const SIDES = ["upper", "lower"] as const;

/** A point of the reader's, with its cost and the rows that hold or fail there. */
export class TryPoint extends Follower {
  static override properties: PropertyDeclarations = { point: { attribute: false }, change: { attribute: false } };
  /** As typed, one for each variable. */
  declare point: readonly string[];
  declare change: (point: readonly string[]) => void;
  /** What was typed into the list, for as long as it is what `point` came from. */
  #list: { text: string; point: readonly string[]; fault?: string } | undefined;
  #tried: { shown: Shown; point: readonly string[]; outcome: Substitution } | undefined;
  #chosen: ChosenCell | undefined;

  protected override willUpdate(changed?: PropertyValues): void {
    if (changed?.has("point")) this.restart();
    if (this.#list?.point !== this.point) this.#list = undefined;
    super.willUpdate();
  }

  get #fault(): string | undefined {
    const column = this.point.findIndex(valueFault);
    return (
      this.#list?.fault ?? (column < 0 ? undefined : `${variableName(column)}: ${valueFault(this.point[column] ?? "")}`)
    );
  }

  protected async work(shown: Shown, ask: Ask): Promise<void> {
    const { point } = this;
    if (point.some(valueFault) || point.length !== shown.statement.variables) return;
    const input = encodeList(point, { unit: true, placeOf: () => ({}), read: readNumber });
    this.#tried = { shown, point, outcome: await ask({ task: "tryPoint", problem: shown.encoded, input }) };
  }

  protected override render(): TemplateResult {
    const { current } = this.calculator;
    const [fault, tried] = [this.#fault, this.#tried];
    const isCurrent = !fault && tried?.point === this.point && tried.shown.encoded === current?.encoded;
    const { optimum, step3 } = current?.trace ?? {};
    const start = (text: string, point: string[] | undefined): unknown =>
      point ? html`<button class="quiet" @click=${() => this.change(point.map(typed))}>${text}</button>` : nothing;
    return html`<div class="buttons">${this.#fields()}</div>
      <div class="buttons">${start("Use the solution", optimum?.x)}${start("Use the maximum solution", step3?.maximum)}</div>
      <div role="status">${fault ? html`<p class="failed">${fault}</p>` : nothing}</div>
      <div class="fading" ?inert=${!isCurrent}>${tried ? this.#outcome(isCurrent && current ? current : tried.shown, tried.point, tried.outcome) : nothing}</div>`;
  }

  #fields(): unknown {
    const { point } = this;
    if (point.length > MOST_FIELDS) {
      return html`<label class="field list"><span>${counted(point.length, "value")} of x, as a row or a column</span>
        <textarea rows="3" spellcheck="false" .value=${live(this.#list?.text ?? point.join(" "))} @input=${this.#listed}></textarea></label>`;
    }
    return range(point.length).map((j) => {
      const typedIn = (event: Event): void => this.change(point.map((cell, k) => (k === j ? fieldValue(event) : cell)));
      return html`<label>${math(`${sub("x", j)} =`)} <input aria-label="Point, x${j + 1}" aria-invalid=${Boolean(valueFault(point[j] ?? ""))}
        inputmode="decimal" autocomplete="off" spellcheck="false" .value=${live(point[j])} @input=${typedIn}></label>`;
    });
  }

  readonly #listed = async (event: Event): Promise<void> => {
    const list: { text: string; point: readonly string[]; fault?: string } = {
      text: fieldValue(event),
      point: this.point,
    };
    this.#list = list;
    try {
      const rows = await parseMatrix(list.text);
      const [values, wanted] = [rows.flat(), list.point.length];
      if (rows.length > 1 && values.length > rows.length) list.fault = "This is a matrix; give one row or one column.";
      else if (values.length !== wanted)
        list.fault = `This has ${counted(values.length, "value")}, but x has ${wanted}.`;
      else list.point = values;
    } catch (error) {
      if (!(error instanceof ProblemError)) throw error;
      list.fault = error.message;
    }
    if (list.fault) this.requestUpdate();
    else this.change(list.point);
  };

  #outcome({ context, trace }: Shown, point: readonly string[], outcome: Substitution): TemplateResult {
    const failures = SIDES.flatMap((side) => {
      const rows = failingRows(outcome[side]);
      return rows.length > 0 ? [`${context.notation.lines(rows)} of $${context.notation.system(side)}$`] : [];
    });
    const best = trace.optimum?.bound === undefined ? trace.optimum?.check.objective : undefined;
    const style = context.style.separating(outcome.objective, best ? [best] : []);
    const hasCosts = context.statement.draft.task === "optimum";
    const standing =
      outcome.objective === best
        ? ", and the point is optimal"
        : `: the point is ${hasCosts ? "feasible" : "a solution"}`;
    const passed = `Every ${context.notation.line} holds${standing}.`;
    const summary = [
      verdict(failures.length === 0, failures.length > 0 ? `The point fails ${failures.join(", and ")}.` : passed),
      formula(
        `Z = c \\cdot x ${style.equals(outcome.objective)}`,
        ...(best ? [`\\quad (Z^* ${style.equals(best)})`] : []),
      ),
    ].slice(0, hasCosts ? 2 : 1);
    const table = (side: Side) =>
      checkTable(context, { id: side, side, name: "x", at: (j) => numericOf(point[j] ?? ""), rows: outcome[side] });
    const tables = SIDES.map(table).filter(({ rows }) => rows > 0);
    const chosen = this.#chosen;
    const working =
      chosen &&
      tables
        .find(({ id }) => id === chosen.table)
        ?.cell(chosen.row, chosen.column)
        .explain?.();
    return html`<div role="status">${summary.map((block) => renderBlock(block))}</div>
      <div class="checks">${tables.map((each) => html`<fri-result-table .table=${each} .chosen=${chosen?.table === each.id ? chosen : undefined} .choose=${this.#choose}></fri-result-table>`)}</div>
      <div aria-live="polite">${working ? html`<div class="working"><div>${working.blocks.map((block) => renderBlock(block))}</div></div>` : nothing}</div>`;
  }

  readonly #choose = (cell: ChosenCell | undefined): void => {
    this.#chosen = cell;
    this.requestUpdate();
  };
}

define("fri-try-point", TryPoint);
