import { html, nothing, type PropertyDeclarations, type TemplateResult } from "lit";
import { counted } from "../../../wasm/index.ts";
import { LARGEST } from "../../model/exercises.ts";
import { matrixLabel } from "../../model/notation.ts";
import { isTooLarge } from "../../state/practice/practice.ts";
import type { Shown } from "../../state/shown.ts";
import { define, Part } from "../../ui/part.ts";
import "./exercise-picker.ts";
import "./questions-view.ts";
import { Attempt } from "../../state/practice/attempt.ts";
import { statusCard } from "../../ui/status-card.ts";

function ending({ trace, context }: Shown): string {
  if (!trace.stop) return `Done: you found ${trace.optimum ? "the optimum" : "the solution set"}`;
  if (context.notation.isRelation) return "Done: there is no solution";
  return `Done: the algorithm stops at Step ${trace.stop.step}, with no feasible solution`;
}

/** Free practice of the problem on show. */
export class PracticeView extends Part {
  static override properties: PropertyDeclarations = { solution: { attribute: false } };
  /** The worked solution, offered once all is answered. */
  declare solution: unknown;
  #showsSolution = false;

  protected override firstUpdated(): void {
    // On a phone this lies below the grids, where pressing Practise would seem to do nothing.
    const wasPressed = this.closest("fri-app")?.querySelector("fri-toolbar:is(:hover, :focus-within)");
    if (wasPressed && this.getBoundingClientRect().top > 0.6 * innerHeight)
      requestAnimationFrame(() => this.scrollIntoView());
  }

  protected override render(): TemplateResult {
    const offersOthers = this.calculator.view.lock === "none";
    return html`<fri-exercise class=${offersOthers ? "card" : ""} .calculator=${this.calculator}></fri-exercise>${this.#body()}`;
  }

  #body(): unknown {
    const { calculator } = this;
    const { shown, current, draft } = calculator;
    if (draft.task === "relation" && matrixLabel(draft, "R") !== "b")
      return html`<p>Practice takes a relation equation for a single row or column x. Set one, or take a new exercise.</p>`;
    if (isTooLarge(draft, current?.trace)) {
      return html`<p>This problem is too large to practise. The limits are ${LARGEST} variables, ${LARGEST} rows in each system and 100 minimal solutions.</p>`;
    }
    // While an edit is being solved the questions stay, faded, so that the page does not jump.
    const stays = shown && !isTooLarge(shown.statement.draft, shown.trace);
    return html`${statusCard(calculator)}<div class="fading" ?inert=${!current}>${stays ? this.#questions(shown) : nothing}</div>`;
  }

  #questions(shown: Shown): TemplateResult {
    const { calculator } = this;
    const attempt = calculator.practice.attemptAt(shown, (record) => new Attempt(shown, record));
    if (attempt.question) this.#showsSolution = false;
    const restart = async (): Promise<void> => {
      calculator.practice.restart(new Attempt(shown));
      calculator.changed();
      await new Promise(requestAnimationFrame);
      this.querySelector<HTMLElement>(".answers input")?.focus();
    };
    return html`<fri-questions .calculator=${calculator} .attempt=${attempt} .ending=${() => this.#finish(shown, attempt, restart)}></fri-questions>`;
  }

  #finish(shown: Shown, { counts }: Attempt, restart: () => unknown): TemplateResult {
    const toggle = (): void => {
      this.#showsSolution = !this.#showsSolution;
      this.requestUpdate();
    };
    return html`<section class="card answer">
        <h2>${ending(shown)}</h2>
        <p>${counted(counts.wrong, "mistake")}, ${counted(counts.hint, "hint")} asked for, ${counted(counts.working, "working")} shown.</p>
        <div class="buttons">
          ${this.calculator.view.panels.includes("steps") ? html`<button aria-expanded=${this.#showsSolution} @click=${toggle}>Worked solution</button>` : nothing}
          <button @click=${restart}>Start again</button>
        </div>
      </section>
      ${this.#showsSolution ? this.solution : nothing}`;
  }
}

define("fri-practice", PracticeView);
