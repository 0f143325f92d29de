import { html, nothing, svg, type TemplateResult } from "lit";
import type { LambdaSpan } from "../../../wasm/index.ts";
import { numericFault, resultOf, toNumber } from "../../../wasm/index.ts";
import { typed } from "../../model/decimals.ts";
import { type Draft, numericOf, sameBut } from "../../model/draft.ts";
import { MOST_LISTED } from "../../model/words.ts";
import type { Shown } from "../../state/shown.ts";
import { typographic } from "../../ui/math.ts";
import { define } from "../../ui/part.ts";
import { figure, pointerAt, WIDTH } from "../../ui/plot.ts";
import { type Ask, Follower } from "./follower.ts";
import { larger, Sweep, smaller } from "./sweep.ts";
import { feasibleSentence, jumpSentences, limitSentences, sweepPicture } from "./sweep-picture.ts";

const SAMPLE_TIME_LIMIT_MS = 500;
/** Sampling ends after this much work, or this many samples. */
const [MOST_MS, MOST_SAMPLES] = [30_000, 600];
const REDRAW_MS = 150;
/** A click this near to an isolated feasible λ, or to the end of a feasible stretch, means that λ. */
const SNAP_PIXELS = 5;

/** The plot of Z* against λ. Its samples outlive a change of λ. */
export class SweepPlot extends Follower {
  #swept: { draft: Draft; sweep: Sweep; spentMs: number; end?: "refined" | "cut" } | undefined;

  protected async work({ statement, encoded, trace }: Shown, ask: Ask): Promise<void> {
    const { draft, core, lambda, wording } = statement;
    if (!lambda || !wording.slider) return;
    const span: LambdaSpan = [smaller(String(wording.slider.from), lambda), larger(String(wording.slider.to), lambda)];
    let swept = this.#swept && sameBut(this.#swept.draft, draft, "lambda") ? this.#swept : undefined;
    if (swept?.sweep.span.join() !== span.join()) {
      const sweep = new Sweep(span, await ask({ task: "lambdaLimits", problem: encoded, input: span }));
      for (const sample of swept?.sweep.samples ?? []) sweep.keep(sample);
      swept = { draft, sweep, spentMs: 0 };
    }
    const { sweep } = swept;
    sweep.add(lambda, resultOf(trace));
    delete swept.end;
    this.#swept = swept;
    let drawn = performance.now();
    for (let next = sweep.next(core.probeBetween); next; next = sweep.next(core.probeBetween)) {
      if (swept.spentMs > MOST_MS || sweep.samples.length >= MOST_SAMPLES) {
        swept.end = "cut";
        return;
      }
      const start = performance.now();
      // Not through encodeLambda: an exact limit may have more digits than a user is allowed to type.
      const problem = { ...encoded, lambda: { values: Float64Array.of(toNumber(next)), spellings: `${next} ` } };
      sweep.add(next, await ask({ task: "solve", problem, input: undefined }, SAMPLE_TIME_LIMIT_MS));
      swept.spentMs += performance.now() - start;
      if (performance.now() - drawn > REDRAW_MS) {
        drawn = performance.now();
        this.requestUpdate();
      }
    }
    swept.end = "refined";
  }

  protected override render(): TemplateResult {
    const { calculator } = this;
    const { draft, view } = calculator;
    if (!this.#swept)
      return html`<p class="aside">${calculator.current ? "Sampling…" : "The plot follows once the problem is solved."}</p>`;
    const { sweep, end } = this.#swept;
    const isCurrent = sameBut(this.#swept.draft, draft, "lambda");
    const lambda = numericOf(draft.lambda);
    const isOnPlot = !numericFault(lambda) && sweep.clamped(lambda) === lambda;
    const progress = end
      ? { refined: ", closer together near changes", cut: ", then the budget ran out" }[end]
      : " so far…";
    const picture = sweepPicture(sweep, isOnPlot ? lambda : undefined, progress);
    const isFree = view.lock !== "all";
    const set = (value: string): void => calculator.edit({ ...calculator.draft, lambda: typed(value) });
    const feasible = sweep.stretches().filter(({ first }) => first.exact);
    const clicked = (event: MouseEvent): void => {
      const [x] = pointerAt(event);
      const wanted = picture.lambdaAt(x);
      const distance = ({ at }: { at: number }): number => Math.abs(at - wanted);
      const [nearest] = feasible.flatMap(({ first, last }) => [first, last]).sort((a, b) => distance(a) - distance(b));
      const snaps = nearest && distance(nearest) < picture.lambdaAt(x + SNAP_PIXELS) - wanted;
      set(snaps ? nearest.lambda : sweep.clamped(String(sweep.rounded(wanted))));
    };
    const drawing = svg`<g class=${isFree ? "picking" : ""} @click=${isFree ? clicked : nothing}><path class="target" d="M0 36H${WIDTH}V${picture.height - 8}H0Z"/>${picture.drawing}</g>`;
    // The slider cannot reach an isolated λ such as 1/3, so each gets a button.
    const isolated = feasible.filter(({ first, last }) => isFree && end && first === last).slice(0, MOST_LISTED);
    return html`<div class="fading" ?inert=${!isCurrent} aria-busy=${!end}>
      ${figure({ ...picture, drawing })}
      <p class="aside">${[...limitSentences(sweep), feasibleSentence(sweep), ...jumpSentences(sweep)].join(" ")} ${isFree ? "Click the plot to set λ." : ""}</p>
      ${isolated.map(({ first }) => html`<button class="quiet" @click=${() => set(first.lambda)}>Set λ = ${typographic(typed(first.lambda))}</button>`)}
    </div>`;
  }
}

define("fri-sweep-plot", SweepPlot);
