import { html, nothing, type TemplateResult } from "lit";
import { asProblemError, nextTurn } from "../../../wasm/index.ts";
import type { Assignment } from "../../model/exercises.ts";
import { generate, readAssignment } from "../../model/exercises.ts";
import { inPageWords } from "../../model/page-words.ts";
import type { Calculator } from "../../state/calculator.ts";
import { isSameAssignment, marked } from "../../state/homework/marking.ts";
import { receiptsIn } from "../../state/homework/receipt.ts";
import { showDialog } from "../../ui/deliver.ts";
import { define, LightElement } from "../../ui/part.ts";
import { previewFrame, previewOf } from "../../ui/ways.ts";
import { assignmentTab } from "./assignment-tab.ts";
import type { Form } from "./form.ts";
import { FIRST_FORM, parameterOf } from "./form.ts";
import type { Marking } from "./receipts-tab.ts";
import { receiptsTab } from "./receipts-tab.ts";
import { sheetsTab } from "./sheets-tab.ts";

const TABS = ["Assignment", "Receipts", "Exam sheets", "Lecture"] as const;

/** All that is for teachers. One lasts as long as its calculator, so that closing the dialog loses nothing. */
class TeacherDesk extends LightElement {
  declare calculator: Calculator;
  #tab: (typeof TABS)[number] = "Assignment";
  readonly #form: Form = {
    values: { ...FIRST_FORM },
    set: (name) => (value) => {
      this.#form.values[name] = value;
      void this.#follow();
    },
  };
  /** What the form gives, once an exercise of it has been drawn. */
  #assignment: Assignment | undefined;
  #marking: Marking = { receipts: [], rows: [] };
  #fault = "";
  #edits = 0;
  #trial: { of: Assignment; frame: unknown } | undefined;

  protected override render(): TemplateResult {
    const choose = (tab: (typeof TABS)[number]): void => {
      this.#tab = tab;
      void this.#follow();
    };
    return html`<div class="buttons" role="group" aria-label="For teachers">
        ${TABS.map((tab) => html`<button aria-pressed=${tab === this.#tab} @click=${() => choose(tab)}>${tab}</button>`)}
      </div>${this.#content()}`;
  }

  #content(): unknown {
    const { calculator } = this;
    const [form, assignment] = [this.#form, this.#assignment];
    const needsTitle = !form.values.title.trim() && this.#tab === "Assignment";
    const status = html`<div role="alert">${this.#fault ? html`<p class="failed">${this.#fault}</p>` : nothing}</div>
      ${needsTitle ? html`<p>Give it a title, such as Week 4. Another title gives other exercises.</p>` : nothing}`;
    if (this.#tab === "Assignment") return assignmentTab(calculator, form, assignment, status, this.#trialOf);
    if (this.#tab === "Receipts") return receiptsTab(form, assignment, status, this.#marking);
    if (this.#tab === "Exam sheets") return sheetsTab(calculator, form, status, (action) => this.#attempt(action));
    const present = (): void => {
      const app = this.closest(".calculator");
      this.closest("dialog")?.close();
      calculator.setView({ mode: "present" });
      requestAnimationFrame(() => app?.querySelector<HTMLElement>("fri-presenter .primary")?.focus());
    };
    return html`<p>Shows this problem’s steps in large type, a screenful at a time, with the problem in sight.
      The arrow keys, Page Down, Page Up and clickers move through them, and Escape leaves.</p>
      <button class="primary" @click=${present}>Present this problem</button>`;
  }

  readonly #trialOf = (assignment: Assignment): unknown => {
    if (!this.#trial || !isSameAssignment(this.#trial.of, assignment)) {
      const preview = previewOf(this.calculator);
      preview.calculator.setView({ theme: this.calculator.view.theme });
      preview.show({ assignment, isTrial: true });
      this.#trial = { of: assignment, frame: previewFrame(preview) };
    }
    return this.#trial.frame;
  };

  async #attempt(action: () => Promise<void>): Promise<void> {
    const edit = this.#edits;
    this.#fault = "";
    await action().catch((error) => {
      if (edit === this.#edits) this.#fault = inPageWords(asProblemError(error));
    });
    this.requestUpdate();
  }

  /** Checks the form after a change, and judges the receipts by it. A later change overtakes this one. */
  #follow(): Promise<void> {
    const edit = ++this.#edits;
    const { title, receipts } = this.#form.values;
    const marking: Marking = { receipts: this.#tab === "Receipts" ? receiptsIn(receipts) : [], rows: [] };
    this.#marking = marking;
    this.#assignment = undefined;
    return this.#attempt(async () => {
      if (!title.trim() || this.#tab === "Exam sheets") return;
      const assignment = readAssignment(parameterOf(this.#form));
      await generate({ ...assignment, seed: 0 });
      if (edit !== this.#edits) return;
      this.#assignment = assignment;
      for await (const rows of marked(marking.receipts, assignment)) {
        marking.rows = rows;
        this.requestUpdate();
        await nextTurn();
        if (edit !== this.#edits) return;
      }
    });
  }
}

define("fri-teach", TeacherDesk);

const desks = new WeakMap<Calculator, TeacherDesk>();

/** Among the ways to share. A locked calculator is a student's. */
export function teachButton(calculator: Calculator): unknown {
  if (calculator.view.lock !== "none") return nothing;
  const open = (event: Event): void => {
    const desk =
      desks.get(calculator) ??
      Object.assign(document.createElement("fri-teach") as TeacherDesk, { calculator, className: "embed" });
    desks.set(calculator, desk);
    const dialog = showDialog(event.currentTarget as HTMLElement, "For teachers", desk, { isWide: true });
    // Its tabs differ in height.
    dialog.style.maxHeight = `calc(100% - 12px - ${dialog.style.marginTop})`;
  };
  return html`<button @click=${open}>For teachers</button>`;
}
