import { html, LitElement, type TemplateResult, unsafeCSS } from "lit";
import type { Posed, Problem, ProblemError, Relation, Result, System } from "../../wasm/index.ts";
import { asProblemError } from "../../wasm/index.ts";
import type { Assignment } from "../model/exercises.ts";
import { ASSIGNMENT_PARAMETERS, EXERCISE_PARAMETERS, readAssignment } from "../model/exercises.ts";
import type { Answer } from "../solution/outcome.ts";
import { answerOf, optimumOf } from "../solution/outcome.ts";
import type { Solved } from "../solution/work.ts";
import type { PosingProperty } from "./sources.ts";
import { atLambda, PROPERTY_TASKS } from "./sources.ts";
import "./app.ts";
import { problemOf } from "../model/draft.ts";
import { FIRST_EXAMPLE } from "../model/examples.ts";
import { DEFAULT_VIEW, readView, VIEW_OPTIONS, type View } from "../model/view.ts";
import { Calculator } from "../state/calculator.ts";
import { loadMathFont } from "../ui/math-font.ts";
import { fromMarkup, fromProperty, type Given, withLambda } from "./sources.ts";
import { STYLES } from "./styles.ts";

const NUMBERED = [...new Set([...EXERCISE_PARAMETERS, ...ASSIGNMENT_PARAMETERS])];
/** With one of these attributes, the text inside the element is not read. */
const NAMES_A_SOURCE = "[src], [example], [exercise], [mode=assignment i]";

/**
 * From outside the shadow root our fields do not look like fields, so a host's shortcuts ("/" to search, arrows to
 * turn a slide) would take the keys typed in them.
 */
function keepTyping(event: Event): void {
  const { key, ctrlKey, metaKey, altKey, defaultPrevented, target } = event as KeyboardEvent;
  const isTyping = (target as Element).matches("input, select, textarea") && !(ctrlKey || metaKey || altKey);
  if (defaultPrevented || (isTyping && key !== "Escape" && key !== "Tab")) event.stopPropagation();
}

/** `<fri-calculator>`. Its public face is in element.ts; `calculator`, `show` and `holdUntil` are for the shell and the preview. */
export class CalculatorElement extends LitElement {
  static override styles = unsafeCSS(STYLES);

  static override get observedAttributes(): string[] {
    // biome-ignore lint/complexity/noThisInStatic: this is where Lit prepares the styles of the subclass.
    return [...super.observedAttributes, ...VIEW_OPTIONS, ...NUMBERED, "src", "example", "lambda", "page"];
  }

  readonly calculator = new Calculator();
  #state: "loading" | "ready" | ProblemError = "loading";
  /** Where the problem comes from; the last one set counts. */
  #source: "markup" | PosingProperty | undefined;
  /** Tells the latest request for a problem from those that it has overtaken. */
  #requests = 0;
  #announced: Solved | undefined;
  #held: Promise<unknown> | undefined;

  constructor() {
    super();
    this.calculator.addEventListener("change", () => this.#announce());
    this.calculator.addEventListener("progress", (event) => {
      const { detail } = event as CustomEvent;
      this.dispatchEvent(new CustomEvent("fri-progress", { detail, bubbles: true, composed: true }));
    });
    new MutationObserver(() => {
      if (this.#source === "markup" && !this.matches(NAMES_A_SOURCE)) void this.#readMarkup();
    }).observe(this, { childList: true, characterData: true, subtree: true });
  }

  get problem(): Problem | undefined {
    return this.#posed("problem") as Problem | undefined;
  }

  set problem(problem: Problem | undefined) {
    this.#pose("problem", problem);
  }

  get system(): System | undefined {
    return this.#posed("system") as System | undefined;
  }

  set system(system: System | undefined) {
    this.#pose("system", system);
  }

  get relation(): Relation | undefined {
    return this.#posed("relation") as Relation | undefined;
  }

  set relation(relation: Relation | undefined) {
    this.#pose("relation", relation);
  }

  get result(): Result | undefined {
    const solved = this.#solved;
    return solved && optimumOf(solved);
  }

  get answer(): Answer | undefined {
    const solved = this.#solved;
    return solved && answerOf(solved);
  }

  get #showsDraft(): boolean {
    return this.#state === "ready" && !this.calculator.assignment;
  }

  get #solved(): Solved | undefined {
    const { status, first } = this.calculator.solving;
    return this.#showsDraft && status.kind === "solved" ? first : undefined;
  }

  #posed(property: PosingProperty): Posed | undefined {
    const { draft } = this.calculator;
    return this.#showsDraft && draft.task === PROPERTY_TASKS[property] ? problemOf(draft) : undefined;
  }

  #pose(property: PosingProperty, posed: Posed | undefined): void {
    // Frameworks write undefined or null for a property that they have no value for.
    if (posed === undefined || posed === null) {
      if (this.#source === property) void this.#readMarkup();
      return;
    }
    this.#source = property;
    try {
      this.show(fromProperty(property, posed, this.getAttribute("lambda")));
    } catch (error) {
      this.#fail(error);
      throw error;
    }
  }

  show(given: Given | { assignment: Assignment; isTrial?: boolean }): void {
    const { calculator } = this;
    this.#source ??= "problem";
    if ("assignment" in given) {
      void this.#showAssignment(given.assignment, given.isTrial ?? false);
      return;
    }
    const { draft, exercise, notes = [] } = given;
    calculator.assignment = undefined;
    if (exercise) calculator.practice.name(draft, exercise);
    calculator.reset(draft);
    if (notes.length > 0) calculator.notify({ text: notes.join(" ") });
    this.#enter("ready");
  }

  /** Draws nothing before `ready`, and leaves it to the caller to `show` a problem. */
  holdUntil(ready: Promise<unknown>): void {
    this.#source ??= "problem";
    this.#held = ready;
  }

  async #showAssignment(assignment: Assignment, isTrial: boolean): Promise<void> {
    const { calculator } = this;
    const request = this.#enter("loading");
    const { Homework } = await import("./extras.ts");
    if (request !== this.#requests) return;
    calculator.assignment = new Homework(assignment, isTrial, () => calculator.changed());
    calculator.changed();
    this.#enter("ready");
  }

  override attributeChangedCallback(name: string, before: string | null, value: string | null): void {
    const { calculator } = this;
    if (value === before) return;
    if (name === "page") {
      calculator.pageAddress = value
        ? Object.assign(document.createElement("a"), { href: value }).href.split("#")[0]
        : undefined;
      calculator.setView({});
    } else if (name === "lambda") {
      if (this.#showsDraft && value !== null) calculator.edit(withLambda(calculator.draft, value));
    } else if (name === "src" || name === "example" || name === "exercise") {
      if (this.#source) void this.#readMarkup();
    } else if (NUMBERED.includes(name)) {
      const read: string[] =
        calculator.view.mode === "assignment"
          ? ASSIGNMENT_PARAMETERS
          : this.matches("[exercise]")
            ? EXERCISE_PARAMETERS
            : [];
      if (this.#source === "markup" && read.includes(name)) void this.#readMarkup();
    } else {
      const view = { ...DEFAULT_VIEW, ...readView(() => value) };
      const changesSource = name === "mode" && [view.mode, calculator.view.mode].includes("assignment");
      calculator.setView({ [name]: view[name as keyof View] });
      if (changesSource && this.#source) void this.#readMarkup();
      this.requestUpdate();
    }
  }

  override connectedCallback(): void {
    super.connectedCallback();
    loadMathFont();
    for (const type of ["keydown", "keypress", "keyup"]) this.renderRoot.addEventListener(type, keepTyping);
    // A problem set before this class was defined hides the accessor.
    for (const property of Object.keys(PROPERTY_TASKS) as PosingProperty[]) {
      const early = Object.getOwnPropertyDescriptor(this, property);
      try {
        if (early && delete this[property]) this.#pose(property, early.value);
      } catch {
        // It is on show and has been announced; there is no caller to throw it to.
      }
    }
    if (!this.#source) void this.#readMarkup();
    if (this.#showsDraft) this.calculator.open();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.calculator.close();
  }

  protected override async scheduleUpdate(): Promise<void> {
    await this.#held;
    super.scheduleUpdate();
  }

  protected override render(): TemplateResult {
    const state = this.#state;
    if (state === "ready") return html`<fri-app .calculator=${this.calculator}></fri-app>`;
    const { theme } = this.calculator.view;
    const isDark = theme === "dark" || (theme === "auto" && matchMedia("(prefers-color-scheme: dark)").matches);
    const message =
      state === "loading" ? html`<p>Loading…</p>` : html`<p class="failed" role="alert">${state.message}</p>`;
    return html`<div class="standby"><div class="calculator ${isDark ? "dark" : ""}">${message}</div></div>`;
  }

  #enter(state: "loading" | "ready" | ProblemError): number {
    this.#state = state;
    if (!this.#showsDraft) this.calculator.close();
    else if (this.isConnected) this.calculator.open();
    this.requestUpdate();
    return ++this.#requests;
  }

  async #readMarkup(): Promise<void> {
    this.#source = "markup";
    const request = this.#enter("loading");
    // Where the script came first, the element is connected before its children have been parsed.
    if (document.readyState === "loading" && !this.matches(NAMES_A_SOURCE)) {
      await new Promise((resume) => document.addEventListener("readystatechange", resume, { once: true }));
    }
    try {
      if (this.calculator.view.mode === "assignment") {
        // Frameworks set the attributes one by one.
        await Promise.resolve();
        if (request === this.#requests) this.show({ assignment: readAssignment((name) => this.getAttribute(name)) });
        return;
      }
      const given = (await fromMarkup(this)) ?? FIRST_EXAMPLE;
      if (request === this.#requests) this.show(atLambda(given, this.getAttribute("lambda")));
    } catch (error) {
      if (request === this.#requests) this.#fail(error, this.getAttribute("src"));
    }
  }

  #fail(cause: unknown, file?: string | null): void {
    const error = asProblemError(cause, file ?? undefined);
    this.#enter(error);
    this.dispatchEvent(new CustomEvent("fri-error", { detail: error, bubbles: true }));
  }

  #announce(): void {
    const solved = this.#solved;
    if (!solved || solved === this.#announced) return;
    this.#announced = solved;
    const { result } = this;
    this.dispatchEvent(
      new CustomEvent(result ? "fri-solved" : "fri-answered", { detail: result ?? this.answer, bubbles: true }),
    );
  }
}
