import type { Trace } from "../../wasm/index.ts";
import { advice } from "./advice.ts";
import { infeasibleAnswer, optimalAnswer } from "./answer.ts";
import { compositionSolution } from "./composition.ts";
import type { Context } from "./context.ts";
import { contextOf } from "./context.ts";
import type { Section, Step, Told, WorkedSolution } from "./document.ts";
import { aside } from "./document.ts";
import { step1, step2, step3 } from "./feasibility-steps.ts";
import { matrixSolution } from "./matrix-equation.ts";
import type { NumberStyle } from "./number-style.ts";
import { step5 } from "./optimum-step.ts";
import { problemSection, relationSection } from "./problem-section.ts";
import type { Remedy } from "./remedy.ts";
import { step4 } from "./selection-step.ts";
import { setAnswer, setBlocks } from "./solution-set.ts";
import { vectorAnswer, vectorSteps } from "./vector-equation.ts";
import type { Solved } from "./work.ts";
import { onlySystem } from "./work.ts";

/** A step that is put into words only when it is read: not for the first frame, nor out of sight while λ is dragged. */
function numbered(write: () => Step, index: number): Section {
  let step: Step | undefined;
  const written = (): Step => {
    step ??= write();
    return step;
  };
  return {
    id: `step${index + 1}`,
    get title() {
      return `Step ${index + 1}. ${written().title}`;
    },
    get blocks() {
      return written().blocks;
    },
  };
}

function systemSolution(context: Context, trace: Trace): Told {
  const { stop, step2: lower, step3: maximum, step4: counts, minimal: page, reduction, optimum } = trace;
  const steps = [() => step1(context, trace.step1)];
  if (lower) steps.push(() => step2(context, lower));
  if (maximum) steps.push(() => step3(context, maximum));
  if (stop) return { ...infeasibleAnswer(context, trace, stop), steps };
  if (!maximum || !counts || !page) throw new TypeError("The trace has neither a stop nor a solution.");
  steps.push(() => step4(context, { maximum, counts, page, reduction }, optimum));
  if (optimum) {
    steps.push(() => step5(context, maximum, optimum));
    return { ...optimalAnswer(context, maximum, optimum), steps };
  }
  steps.push(() => ({ title: "Write the solution set", blocks: setBlocks(context, maximum, page) }));
  return { ...setAnswer(context, maximum, page), steps };
}

function told(solved: Solved, style: NumberStyle): Told {
  if (solved.kind === "composition") return compositionSolution(solved, style);
  if (solved.kind === "system") return systemSolution(contextOf(solved.statement, style), solved.trace);
  const only = onlySystem(solved);
  if (!only) return matrixSolution(solved, style);
  const context = contextOf(only.statement, style);
  return { ...vectorAnswer(context, only.trace), steps: vectorSteps(context, only.trace) };
}

const TIE = "Some irrational values agree to over 80 digits. They cannot be told apart, and count as equal.";

function assumesTie(solved: Solved): boolean {
  if (solved.kind === "composition") return false;
  const findings =
    solved.kind === "system" ? [solved.trace] : [...solved.candidates, ...solved.parts.map(({ trace }) => trace)];
  return findings.some(({ assumedTie }) => assumedTie);
}

const TITLES = {
  optimum: "Linear optimisation under fuzzy relational inequalities",
  solutions: "All solutions of a fuzzy relational system",
  relation: "A fuzzy relation equation",
};

export function workedSolution(solved: Solved, remedy: Remedy | undefined, style: NumberStyle): WorkedSolution {
  const { answer, gist, steps } = told(solved, style);
  return {
    title: TITLES[solved.draft.task],
    problem:
      solved.kind === "system"
        ? problemSection(contextOf(solved.statement, style))
        : relationSection(solved.draft, style),
    answer: {
      ...answer,
      blocks: [...answer.blocks, ...(assumesTie(solved) ? [aside(TIE)] : []), ...advice(solved.draft, remedy)],
    },
    gist,
    steps: steps.map(numbered),
  };
}
