import { html, nothing, type TemplateResult } from "lit";
import type { Place } from "../../wasm/index.ts";
import "../features/editor/lambda-control.ts";
import "../features/editor/problem-editor.ts";
import type { ProblemEditor } from "../features/editor/problem-editor.ts";
import "../features/explore/explore-panel.ts";
import { answerPeek } from "../features/steps/answer-peek.ts";
// Not among the extras, since a print cannot wait for them.
import { handout } from "../features/steps/handout.ts";
import "../features/steps/solution-view.ts";
import "../features/toolbar/toolbar.ts";
import type { Draft } from "../model/draft.ts";
import { gridSize, shownGrids, widestMatrix } from "../model/grids.ts";
import type { Section } from "../solution/document.ts";
import { disclosure } from "../ui/disclosure.ts";
import { afterPaint } from "../ui/frames.ts";
import { prose } from "../ui/math.ts";
import { define, Part } from "../ui/part.ts";
import { handleKeys, handleTransfer } from "./gestures.ts";

type Extras = typeof import("./extras.ts");

/** With more variables the problem needs the whole width: of a wide window, and of a course site's column. */
const MOST_VARIABLES_BESIDE = { wide: 6, narrow: 2 };

/** Past so many rows of input the answer would be out of sight below them, so it comes first. */
const MOST_ROWS_ABOVE = 14;

const RUN_PAUSE_MS = 1000;

function isTall(draft: Draft): boolean {
  return shownGrids(draft).reduce((rows, grid) => rows + gridSize(draft, grid).rows, 0) > MOST_ROWS_ABOVE;
}

/** The calculator's layout, and the one place where the features meet. */
export class App extends Part {
  #printing = false;
  #runTimer: ReturnType<typeof setTimeout> | undefined;
  #extras: Extras | undefined;
  readonly #prefersDark = matchMedia("(prefers-color-scheme: dark)");
  #listening = new AbortController();
  /** The inputs stay in view beside the steps; where they are taller than the window, their foot does. */
  readonly #inputsHeight = new ResizeObserver(([entry]) => {
    (entry?.target as HTMLElement | undefined)?.style.setProperty("--height", `${entry?.contentRect.height}px`);
  });

  override connectedCallback(): void {
    super.connectedCallback();
    this.#listening = new AbortController();
    const options = { signal: this.#listening.signal };
    const setPrinting = (printing: boolean): void => {
      this.#printing = printing;
      this.requestUpdate();
      this.performUpdate();
    };
    addEventListener("beforeprint", () => setPrinting(true), options);
    addEventListener("afterprint", () => setPrinting(false), options);
    matchMedia("print").addEventListener("change", ({ matches }) => setPrinting(matches), options);
    this.#prefersDark.addEventListener("change", () => this.requestUpdate(), options);
    for (const [type, show] of [
      ["question", "showQuestion"],
      ["reading", "showWait"],
    ] as const) {
      const listener = async (event: Event): Promise<void> =>
        (await this.#loadExtras())[show](this, (event as CustomEvent).detail);
      this.calculator.addEventListener(type, listener, options);
    }
    handleKeys(this, this.calculator, options.signal);
    handleTransfer(this, this.calculator, options.signal);
  }

  protected override async firstUpdated(): Promise<void> {
    // One frame for the answer, and one for the steps.
    await afterPaint().then(afterPaint);
    await this.#loadExtras();
  }

  async #loadExtras(): Promise<Extras> {
    this.#extras = await import("./extras.ts");
    this.requestUpdate();
    return this.#extras;
  }

  /** See app.css. After a pause, all is laid out again, so that the page has its true height. */
  protected override willUpdate(): void {
    clearTimeout(this.#runTimer);
    if (this.classList.toggle("in-run", this.calculator.history.isInRun))
      this.#runTimer = setTimeout(() => this.classList.remove("in-run"), RUN_PAUSE_MS);
  }

  protected override updated(): void {
    if (!this.#extras && this.calculator.view.mode !== "solve") void this.#loadExtras();
    const inputs = this.querySelector(".inputs");
    if (inputs) this.#inputsHeight.observe(inputs);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#listening.abort();
    this.#inputsHeight.disconnect();
  }

  protected override render(): TemplateResult {
    const { calculator } = this;
    const { view, toPrint } = calculator;
    const isDark = view.theme === "dark" || (view.theme === "auto" && this.#prefersDark.matches);
    const printed = this.#printing ? (toPrint ?? this.#printedSolution()) : undefined;
    return html`<div class="calculator ${isDark ? "dark" : ""} ${printed ? "has-handout" : ""}" @fri-show-place=${this.#showPlace} @click=${this.#movedOn}>
      ${this.#content()}
      <fri-touch-keys></fri-touch-keys>
      ${printed ? handout(printed) : nothing}
    </div>`;
  }

  #content(): TemplateResult {
    const { calculator } = this;
    const { view, draft } = calculator;
    const notice = html`<div class="notice-place" role="status">${this.#notice()}</div>`;
    if (calculator.assignment) return html`${notice}<fri-homework .calculator=${calculator}></fri-homework>`;
    if (view.mode === "present") return html`${notice}<fri-presenter .calculator=${calculator}></fri-presenter>`;
    const shows = (panel: (typeof view.panels)[number]): boolean => view.panels.includes(panel);
    const hasInputs = shows("problem") || shows("lambda");
    const hasOutputs = shows("answer") || shows("steps") || shows("explore") || view.mode === "practice";
    const width = hasInputs && hasOutputs ? widestMatrix(draft) : Infinity;
    const layout =
      width <= MOST_VARIABLES_BESIDE.narrow ? "beside small" : width <= MOST_VARIABLES_BESIDE.wide ? "beside" : "";
    const leads = !layout && hasInputs && view.mode === "solve" && view.steps === "all" && isTall(draft);
    const peek = hasInputs ? answerPeek(calculator, leads ? "↑" : "↓") : nothing;
    const classes = [
      layout,
      leads && "led",
      peek !== nothing && "peeking",
      shows("problem") && shows("lambda") && "all-inputs",
    ];
    const sweep = disclosure(
      "How Z* depends on λ",
      () => html`<fri-sweep-plot .calculator=${calculator}></fri-sweep-plot>`,
    );
    const explore = html`<fri-explore .calculator=${calculator}></fri-explore>`;
    const solution = html`<fri-solution .calculator=${calculator} .only=${leads ? "steps" : undefined} .explore=${explore} .graph=${this.#extras?.boundGraph}></fri-solution>`;
    return html`${shows("toolbar") ? html`<fri-toolbar .calculator=${calculator} .share=${this.#extras?.share}></fri-toolbar>` : nothing}
      <div class="columns ${classes.filter(Boolean).join(" ")}">
        ${leads ? html`<div class="outputs"><fri-solution .calculator=${calculator} .only=${"answer"} .graph=${this.#extras?.boundGraph}></fri-solution></div>` : nothing}
        <div class="inputs">
          ${leads ? peek : nothing}
          ${shows("problem") ? html`<fri-problem .calculator=${calculator}></fri-problem>` : nothing}
          ${shows("lambda") ? html`<fri-lambda .calculator=${calculator} .sweep=${sweep}></fri-lambda>` : nothing}
          ${leads ? nothing : peek}
        </div>
        <div class="results">${notice}
        <div class="outputs">
          ${view.mode === "solve" && shows("toolbar") ? this.#exampleNote() : nothing}
          ${view.mode === "practice" ? html`<fri-practice .calculator=${calculator} .solution=${solution}></fri-practice>` : solution}
        </div></div>
      </div>`;
  }

  #printedSolution(): Section[][] | undefined {
    const { finished, view, showsWorking, assignment } = this.calculator;
    if (!finished || assignment) return undefined;
    const { problem, answer, steps } = finished.document;
    const showsAnswer = view.mode !== "practice" && view.panels.includes("answer");
    return [[problem, ...(showsAnswer ? [answer] : []), ...(showsWorking ? steps : [])]];
  }

  /** An edit makes the note untrue. It keeps its place, so that nothing moves under the reader's hand. */
  #exampleNote(): unknown {
    const { example, beganAs } = this.calculator;
    const note = (example ?? beganAs)?.note;
    return note ? html`<p class="aside example-note ${example ? "" : "outdated"}">${prose(note)}</p>` : nothing;
  }

  #notice(): unknown {
    const { calculator } = this;
    const { notice } = calculator;
    if (!notice) return nothing;
    return html`<div class="notice ${notice.isError ? "error" : ""}">
      <p>${notice.text}</p>
      ${notice.action ? html`<button @click=${notice.action.run}>${notice.action.label}</button>` : nothing}
      <button class="quiet" @click=${() => calculator.notify(undefined)}>Dismiss</button>
    </div>`;
  }

  /** A notice goes when the reader turns to something else: after the click has landed, and before it can bring another. */
  readonly #movedOn = {
    capture: true,
    handleEvent: ({ target, isTrusted }: Event): void => {
      if (isTrusted && this.calculator.notice && !(target as Element).closest(".notice"))
        this.calculator.notify(undefined);
    },
  };

  #showPlace({ detail: place }: CustomEvent<Place>): void {
    if (place.field === "lambda") this.querySelector<HTMLElement>(".slider input")?.focus();
    else this.querySelector<ProblemEditor>("fri-problem")?.show(place);
  }
}

define("fri-app", App);
