import { html, nothing, type PropertyDeclarations, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { EXAMPLES, exampleNamed } from "../../model/examples.ts";
import type { Calculator } from "../../state/calculator.ts";
import { define, fieldValue, Part } from "../../ui/part.ts";
import { displayPanel, fractionToggle, USUAL_PLACES } from "./display-panel.ts";

type Tray = "Display" | "Share";

export class Toolbar extends Part {
  static override properties: PropertyDeclarations = { share: { attribute: false } };
  /** Draws what Share opens. */
  declare share: ((calculator: Calculator) => unknown) | undefined;
  #open: Tray | undefined;
  readonly #places = { last: USUAL_PLACES };

  protected override render(): TemplateResult {
    const { calculator } = this;
    const { mode, lock } = calculator.view;
    const practise = (): void => calculator.setView({ mode: mode === "practice" ? "solve" : "practice" });
    return html`<div class="toolbar" @keydown=${this.#keyed}>
        <div class="buttons">${lock === "none" ? this.#problemButtons() : nothing}</div>
        <div class="buttons">
          ${fractionToggle(calculator, this.#places)}
          ${lock === "none" ? html`<button aria-pressed=${mode === "practice"} @click=${practise}>Practise</button>` : nothing}
          ${this.#opener("Display")}${this.#opener("Share")}
        </div>
        ${this.#open ? html`<div class="card tray">${(this.#open === "Share" ? this.share : displayPanel)?.(calculator)}</div>` : nothing}
      </div>`;
  }

  #problemButtons(): TemplateResult {
    const { calculator } = this;
    const { example, history, setAside, draft } = calculator;
    const pick = (event: Event): void => {
      const picked = exampleNamed(fieldValue(event));
      if (picked) calculator.borrow(picked.draft);
      else if (setAside) calculator.load(setAside);
    };
    const opened = async (event: Event): Promise<void> => {
      const input = event.target as HTMLInputElement;
      const file = input.files?.[0];
      if (file) await (await import("../../state/intake.ts")).openFile(calculator, file);
      input.value = "";
    };
    return html`
      <select aria-label="Example" @change=${pick}>
        <option value="" hidden disabled .selected=${live(!example)}>Your problem</option>
        ${setAside && setAside !== draft ? html`<option value="earlier" .selected=${live(false)}>Your earlier problem</option>` : nothing}
        ${EXAMPLES.map((each) => html`<option value=${each.id} .selected=${live(each === example)}>${each.title}</option>`)}
      </select>
      <button @click=${() => this.querySelector<HTMLElement>("input[type=file]")?.click()}>Open file</button>
      <input type="file" hidden @change=${opened}>
      <button class="icon" aria-label="Undo" title="Undo" aria-disabled=${!history.canUndo} @click=${() => calculator.undo()}>${ARROW}</button>
      <button class="icon mirrored" aria-label="Redo" title="Redo" aria-disabled=${!history.canRedo} @click=${() => calculator.redo()}>${ARROW}</button>`;
  }

  #opener(name: Tray): TemplateResult {
    const toggle = (): void => {
      this.#open = this.#open === name ? undefined : name;
      this.requestUpdate();
    };
    return html`<button aria-expanded=${this.#open === name} @click=${toggle}>${name}</button>`;
  }

  #keyed(event: KeyboardEvent): void {
    const opener = event.key === "Escape" ? this.querySelector<HTMLElement>("[aria-expanded=true]") : null;
    opener?.focus();
    opener?.click();
  }
}

const ARROW = html`<svg viewBox="0 0 16 16" aria-hidden="true"><path d="M5.5 2.5 2 6l3.5 3.5M2 6h8a3.75 3.75 0 0 1 0 7.5H7"/></svg>`;

define("fri-toolbar", Toolbar);
