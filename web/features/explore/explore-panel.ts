import { html, nothing, type TemplateResult } from "lit";
import { toNumber } from "../../../wasm/index.ts";
import { numericOf } from "../../model/draft.ts";
import { define, Part } from "../../ui/part.ts";
import { valueFault } from "./value-fault.ts";

const TOPICS = ["Feasible region", "Try a point", "Compare operators"] as const;
type Topic = (typeof TOPICS)[number];

const FIRST_VALUE = "0.5";

/** A row of toggles, and under it what they open. What is closed does not exist, and so does no work. */
export class ExplorePanel extends Part {
  readonly #open = new Set<Topic>();
  /** The point to try, as typed. */
  #point: readonly string[] = [];

  protected override render(): unknown {
    const { calculator } = this;
    const length = calculator.shown?.statement.variables;
    if (length === undefined) return nothing;
    if (this.#point.length !== length) this.#point = Array.from({ length }, (_, j) => this.#point[j] ?? FIRST_VALUE);
    const point = this.#point;
    const isTrying = this.#open.has("Try a point");
    const tried = isTrying && !point.some(valueFault) ? point.map((cell) => toNumber(numericOf(cell))) : undefined;
    const region = html`<fri-region .calculator=${calculator} .tried=${tried} .pick=${isTrying ? this.#pick : undefined}></fri-region>`;
    const content: Record<Topic, TemplateResult> = {
      "Feasible region": region,
      "Try a point": html`<fri-try-point .calculator=${calculator} .point=${point} .change=${this.#change}></fri-try-point>
        ${this.#open.has("Feasible region") ? nothing : region}`,
      "Compare operators": html`<fri-comparison .calculator=${calculator}></fri-comparison>`,
    };
    const toggle = (topic: Topic): void => {
      if (!this.#open.delete(topic)) this.#open.add(topic);
      this.requestUpdate();
      // Under another open topic, it would open out of sight on a phone.
      requestAnimationFrame(() =>
        this.querySelector(`.card[aria-label="${topic}"]`)?.scrollIntoView({ block: "nearest" }),
      );
    };
    return html`<div class="buttons topics" role="group" aria-label="Explore">
        ${TOPICS.map((topic) => html`<button class="quiet" aria-expanded=${this.#open.has(topic)} @click=${() => toggle(topic)}>${topic}</button>`)}
      </div>
      ${TOPICS.map((topic) => (this.#open.has(topic) ? html`<div class="card" role="group" aria-label=${topic}>${content[topic]}</div>` : nothing))}`;
  }

  readonly #change = (point: readonly string[]): void => {
    this.#point = point;
    this.requestUpdate();
  };

  readonly #pick = (columns: readonly number[], values: number[]): void => {
    const rounded = values.map((value) => String(Math.round(100 * Math.max(0, Math.min(1, value))) / 100));
    this.#change(this.#point.map((cell, j) => rounded[columns.indexOf(j)] ?? cell));
  };
}

define("fri-explore", ExplorePanel);
