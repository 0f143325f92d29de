import { LitElement, type PropertyDeclarations } from "lit";
import type { Calculator } from "../state/calculator.ts";

/** Draws into the calculator's one shadow root, so that one style sheet and one set of ids serve all parts. */
export class LightElement extends LitElement {
  protected override createRenderRoot(): HTMLElement {
    return this;
  }
}

/** A part that is drawn again whenever its calculator changes. */
export class Part extends LightElement {
  static override properties: PropertyDeclarations = { calculator: { attribute: false } };
  declare calculator: Calculator;
  readonly #redraw = (): void => this.requestUpdate();

  override connectedCallback(): void {
    super.connectedCallback();
    // Where the element was drawn before it was defined, Lit holds its properties back until the first update.
    if (!this.calculator) this.performUpdate();
    this.calculator.addEventListener("change", this.#redraw);
    this.#redraw();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.calculator.removeEventListener("change", this.#redraw);
  }
}

/** Does nothing in Node, or where a page has loaded the script twice. */
export function define(name: string, element: CustomElementConstructor): void {
  if (typeof document !== "undefined" && !customElements.get(name)) customElements.define(name, element);
}

/** The value of the field in which an event took place. */
export function fieldValue(event: Event): string {
  return (event.target as HTMLInputElement | HTMLSelectElement).value;
}
