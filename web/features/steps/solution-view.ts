import { html, nothing, type PropertyDeclarations, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { MINIMAL_PAGE_SIZE } from "../../../wasm/index.ts";
import { Notation } from "../../model/notation.ts";
import type { Action, Explanation, Section, Table } from "../../solution/document.ts";
import { MINIMAL_TABLE } from "../../solution/minimal-table.ts";
import { asTwoSystems } from "../../solution/problem-section.ts";
import type { ChosenCell } from "../../state/calculator.ts";
import type { Shown, Worked } from "../../state/shown.ts";
import { renderBlock } from "../../ui/blocks.ts";
import { afterPaint } from "../../ui/frames.ts";
import { prose } from "../../ui/math.ts";
import { define, Part } from "../../ui/part.ts";
import "../../ui/result-table.ts";
import { statusCard } from "../../ui/status-card.ts";
import "../../ui/lazy-element.ts";
import { copyLatexButton, copyOnKey, copyTableButton } from "./copy-buttons.ts";

/** The answer and the steps, all at once or revealed one by one. */
export class SolutionView extends Part {
  static override properties: PropertyDeclarations = {
    explore: { attribute: false },
    graph: { attribute: false },
    only: {},
  };
  /** Set where the inputs stand between the answer and the steps, which then are two of these. */
  declare only: "answer" | "steps" | undefined;
  /** What stands between the answer and the steps. */
  declare explore: unknown;
  /** The picture beside the working of a bound. */
  declare graph: ((shown: Shown, bound: NonNullable<Explanation["bound"]>) => unknown) | undefined;
  /** The first frame has the answer alone, so that it comes sooner on a slow phone. */
  #drawsSteps = false;

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#offerKeys(false);
  }

  protected override updated(): void {
    this.#offerKeys(this.isConnected && this.querySelector(".reveal") !== null);
    if (this.#drawsSteps || !this.calculator.worked) return;
    void afterPaint().then(() => {
      this.#drawsSteps = true;
      this.requestUpdate();
    });
  }

  protected override render(): TemplateResult {
    const { worked, view, solving } = this.calculator;
    const isCurrent = solving.status.kind === "solved";
    const steps = worked?.document.steps ?? [];
    const reveals = view.steps === "reveal" && view.panels.includes("steps");
    const count = reveals ? Math.min(this.calculator.revealed, steps.length) : steps.length;
    const answer =
      worked && this.only !== "steps" && view.panels.includes("answer") && count === steps.length
        ? this.#section(worked.document.answer)
        : nothing;
    // An outdated solution stays, faded, so that the page does not jump while a number is half typed.
    const fading = (content: unknown): TemplateResult =>
      html`<div class="fading" ?inert=${!isCurrent}>${content}</div>`;
    const head = html`<div class="answer-place">${statusCard(this.calculator)}${fading(reveals ? nothing : answer)}</div>
      <p class="unseen" role="status">${isCurrent && worked && count === steps.length ? worked.document.gist.spoken : ""}</p>`;
    if (this.only === "answer") return head;
    return html`${this.only ? nothing : head}
      ${view.panels.includes("explore") && !reveals ? this.explore : nothing}
      ${fading(worked && view.panels.includes("steps") ? this.#steps(worked, count, reveals, answer) : nothing)}`;
  }

  #steps(worked: Worked, count: number, reveals: boolean, answer: unknown): TemplateResult {
    const { steps } = worked.document;
    const { draft } = worked.solved;
    const notation = new Notation(draft);
    const labels = `In $${notation.upper.b}$ and $${notation.lower.b}$, the digits are labels, not powers.`;
    const remark = draft.task === "relation" ? "" : draft.equations ? asTwoSystems(notation) : labels;
    return html`
      <p class="aside hint" ?hidden=${count === 0}>Choose any number in a table to see how it is worked out. ${prose(remark)}</p>
      ${steps.slice(0, this.#drawsSteps ? count : 0).map((step) => this.#step(step))}
      ${reveals ? html`${answer}${count === steps.length && this.calculator.view.panels.includes("explore") ? this.explore : nothing}${this.#revealButtons(count, steps.length)}` : nothing}`;
  }

  #step(step: Section): TemplateResult {
    const content = (mayWait: boolean): TemplateResult => this.#section(step, mayWait);
    return html`<fri-step .content=${content} .mayWait=${live(this.calculator.history.isInRun)}></fri-step>`;
  }

  #revealButtons(count: number, total: number): TemplateResult {
    return html`<div class="buttons reveal" role="group" aria-label="Reveal the steps">
      <button aria-disabled=${count === 0} @click=${() => this.#reveal(-1)}>Back</button>
      <button class="primary" aria-disabled=${count === total} @click=${() => this.#reveal(1)}>
        ${count < total ? `Show Step ${count + 1}` : "All steps shown"}
      </button>
    </div>`;
  }

  async #reveal(move: 1 | -1): Promise<void> {
    const { calculator } = this;
    const total = calculator.worked?.document.steps.length ?? 0;
    const count = Math.min(calculator.revealed, total) + move;
    if (count < 0 || count > total) return;
    calculator.reveal(count);
    await new Promise(requestAnimationFrame);
    this.querySelector("fri-step:last-of-type")?.scrollIntoView({ block: "start" });
  }

  #offerKeys(offers: boolean): void {
    if (offers || this.calculator.step === this.#moveByKey) this.calculator.step = offers ? this.#moveByKey : undefined;
  }

  /** A step that runs off the screen is scrolled to its end before the next one comes. */
  readonly #moveByKey = (move: 1 | -1): void => {
    const { top = 0, height = 0 } = this.querySelector(".reveal")?.getBoundingClientRect() ?? {};
    const last = this.querySelector(".answer") ?? this.querySelector("fri-step:last-of-type");
    const hidden = (last?.getBoundingClientRect().bottom ?? 0) - top;
    const before = scrollY;
    if (move > 0 && hidden > 1) scrollBy({ top: Math.min(hidden + height, 0.8 * innerHeight), behavior: "instant" });
    if (scrollY === before) void this.#reveal(move);
  };

  #section(section: Section, mayWait = false): TemplateResult {
    const isStep = section.id !== "answer";
    const offersCopy = isStep && this.calculator.view.panels.includes("toolbar");
    return html`<section class="${section.id} ${isStep ? "step" : "card"}">
      <header>
        <h2>${prose(section.title)}</h2>
        ${offersCopy ? copyLatexButton(section) : nothing}
      </header>
      ${section.blocks.map((block) => renderBlock(block, { table: (table) => this.#table(table, mayWait), action: this.#action }))}
      ${isStep || this.calculator.shown?.trace.optimum?.bound === undefined ? nothing : html`<button @click=${() => this.calculator.solving.start(this.calculator.draft)}>Search again</button>`}
    </section>`;
  }

  readonly #choose = (cell: ChosenCell | undefined): void => this.calculator.choose(cell);

  readonly #action = (action: Action): unknown => {
    const { calculator } = this;
    if ("firstPart" in action)
      return html`<button @click=${() => calculator.attempt(() => calculator.solving.turnParts(action.firstPart))}>${action.label}</button>`;
    const apply = (): void => {
      calculator.edit(action.change());
      calculator.notify({ text: action.done, action: { label: "Undo", run: () => calculator.undo() } });
    };
    return calculator.view.lock === "none" ? html`<button @click=${apply}>${action.label}</button>` : nothing;
  };

  #table(table: Table, mayWait: boolean): TemplateResult {
    const { shown } = this.calculator;
    const chosen = this.calculator.chosen?.table === table.id ? this.calculator.chosen : undefined;
    const explanation = chosen && this.calculator.explanation;
    const working = explanation
      ? html`<div class="working">
          <div>${explanation.blocks.map((block) => renderBlock(block))}</div>
          ${explanation.bound && shown ? this.graph?.(shown, explanation.bound) : nothing}
        </div>`
      : nothing;
    return html`<div class="figure" data-table=${table.id}>
      <p class="caption" ?hidden=${table.id === "solution" && table.columns === shown?.statement.variables}>${prose(table.caption)}</p>
      <fri-result-table .table=${table} .chosen=${chosen} .choose=${this.#choose} .mayWait=${live(mayWait)} @keydown=${copyOnKey}></fri-result-table>
      ${copyTableButton(this.calculator, table)}
      ${table.id === MINIMAL_TABLE && shown ? this.#pager(shown) : nothing}
      <div aria-live="polite">${working}</div>
    </div>`;
  }

  #pager({ trace }: Shown): unknown {
    const { offset = 0, corners = [], last = true } = trace.minimal ?? {};
    if (offset === 0 && last) return nothing;
    const turn = (label: string, to: number, isEnd: boolean): TemplateResult => {
      const go = (): unknown => isEnd || this.calculator.attempt(() => this.calculator.solving.turnPage(to));
      return html`<button aria-disabled=${isEnd} @click=${go}>${label} ${MINIMAL_PAGE_SIZE}</button>`;
    };
    return html`<div class="buttons">
      ${turn("Previous", Math.max(0, offset - MINIMAL_PAGE_SIZE), offset === 0)}${turn("Next", offset + corners.length, last)}
    </div>`;
  }
}

define("fri-solution", SolutionView);
