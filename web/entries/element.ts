import type { Problem, ProblemError, Relation, Result, System } from "../../wasm/index.ts";
import { CalculatorElement } from "../app/calculator-element.ts";
import "../sharing/own-page.ts";
import type { Answer } from "../solution/outcome.ts";
import type { PracticeProgress } from "../state/practice/progress.ts";
import { define } from "../ui/part.ts";

export type { Answer, PracticeProgress };

export interface FriCalculatorEvents {
  /** The problem on show has an objective, and has been solved or found infeasible. */
  "fri-solved": CustomEvent<Result>;
  /** The same for a system or a relation equation. */
  "fri-answered": CustomEvent<Answer>;
  /** The problem given to the element could not be fetched or read. */
  "fri-error": CustomEvent<ProblemError>;
  /** In practice mode, the student has answered or asked for help. */
  "fri-progress": CustomEvent<PracticeProgress>;
}

/** `<fri-calculator>`: the whole calculator. */
export interface FriCalculator extends HTMLElement {
  /** A copy of the problem on show. Undefined while it is loading, where it could not be read, or where it has no objective. */
  get problem(): Problem | undefined;
  /** Throws a ProblemError for wrong fields or sizes. A wrong number is marked in its cell. */
  set problem(problem: Problem | undefined);
  /** The same for the task of finding all solutions. */
  system: System | undefined;
  /** The same for a relation equation. */
  relation: Relation | undefined;
  /** What `result` is to `problem`, this is to those two. */
  readonly answer: Answer | undefined;
  /** Undefined while the problem is loading, invalid or still being solved. */
  readonly result: Result | undefined;
}

export const FriCalculator: { new (): FriCalculator; prototype: FriCalculator } = CalculatorElement;

declare global {
  interface HTMLElementTagNameMap {
    "fri-calculator": FriCalculator;
  }
  // The events bubble, so they can be heard on any element and on the document.
  interface GlobalEventHandlersEventMap extends FriCalculatorEvents {}
}

define("fri-calculator", FriCalculator);
