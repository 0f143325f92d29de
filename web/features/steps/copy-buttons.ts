import { html, type TemplateResult } from "lit";
import type { Section, Table } from "../../solution/document.ts";
import type { Calculator } from "../../state/calculator.ts";

export function copyLatexButton(step: Section): TemplateResult {
  const copy = async ({ currentTarget }: Event): Promise<void> =>
    (await import("./copying.ts")).copyLatex(step, currentTarget as HTMLElement);
  return html`<button class="quiet" aria-label="Copy LaTeX of Step ${step.id.slice("step".length)}" @click=${copy}>Copy LaTeX</button>`;
}

/** Safari gives a pressed button no focus, and this one would be hidden before its click. */
const keepFocus = (event: Event): void => event.preventDefault();

/** Stands right after its table, and shows while that has the focus. */
export function copyTableButton(calculator: Calculator, table: Table): TemplateResult {
  const copy = ({ currentTarget }: Event): Promise<void> =>
    calculator.attempt(async () =>
      (await import("./copying.ts")).copyTable(calculator, table, currentTarget as HTMLElement),
    );
  return html`<button class="quiet copy-table" aria-label="Copy the whole table" @mousedown=${keepFocus} @click=${copy}>Copy</button>`;
}

/** Ctrl+C in a table presses its button. */
export function copyOnKey(event: KeyboardEvent): void {
  if (!(event.ctrlKey || event.metaKey) || event.shiftKey || event.altKey || event.key.toLowerCase() !== "c") return;
  event.preventDefault();
  ((event.currentTarget as Element).nextElementSibling as HTMLElement).click();
}
