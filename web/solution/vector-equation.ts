import type { Maximum, MinimalPage, RowCheck, Trace } from "../../wasm/index.ts";
import { MAXIMUM } from "../model/notation.ts";
import { lowerBoundsTable, upperBoundsTable } from "./bound-tables.ts";
import { compositionTable, failingRows } from "./check-table.ts";
import type { Context } from "./context.ts";
import { diagnosis } from "./diagnosis.ts";
import type { Block, Told, WorkedSolution } from "./document.ts";
import { paragraph, verdict } from "./document.ts";
import { lemmaCases } from "./entry-working.ts";
import { minimalBlocks, setAnswer, setBlocks } from "./solution-set.ts";

// x∘Q = b or P∘x = b as the textbooks solve it, in the orientation in which it was typed.

export function candidateRule(context: Context): Block[] {
  const { notation } = context;
  const { bound, a, b, x } = notation.any("upper");
  return [
    paragraph(
      `No term may exceed its right side. So each entry caps its variable at $${bound}$, the largest $${x}$ with $\\varphi(${a}, ${x}) \\le ${b}$:`,
    ),
    lemmaCases(context, "upper"),
  ];
}

export function lowerBoundRule(context: Context): Block[] {
  const { notation } = context;
  const { a, b, x } = notation.any("lower");
  return [
    paragraph(
      `Below the greatest solution no term is too large, so a ${notation.line} holds as soon as one of its terms reaches $${b}$. ` +
        `Variable $${x}$ does that from $t_{ij}$ upwards, the smallest $${x}$ with $\\varphi(${a}, ${x}) \\ge ${b}$:`,
    ),
    lemmaCases(context, "lower"),
  ];
}

/** Under the paper's operator, even x = 0 can give too much. */
export function noCandidateBlocks(context: Context, rows: RowCheck[]): Block[] {
  return [
    compositionTable(context, { id: "at-0", side: "upper", name: "\\mathbf{0}", at: () => "0", rows }),
    verdict(
      false,
      `Even $x = \\mathbf{0}$ gives too much in ${context.notation.lines(failingRows(rows))}, so there is no candidate and no solution.`,
    ),
  ];
}

export function checkBlocks(context: Context, { maximum, checks }: Maximum): Block[] {
  const { notation } = context;
  const failing = failingRows(checks);
  const check = {
    id: "at-maximum",
    side: "lower",
    name: MAXIMUM,
    at: (j: number) => maximum[j] ?? "1",
    rows: checks,
    isEquality: true,
  } as const;
  return [
    compositionTable(context, check, `${MAXIMUM}_${notation.j}`),
    failing.length === 0
      ? verdict(true, `$${notation.typedSystem("lower", MAXIMUM)}$, so $${MAXIMUM}$ is the greatest solution.`)
      : verdict(
          false,
          `It falls short in ${notation.lines(failing)}. No smaller $x$ gives more, so there is no solution.`,
        ),
  ];
}

export function vectorSteps(context: Context, { step1, step3: maximum, minimal, reduction }: Trace): Told["steps"] {
  const { notation } = context;
  const title = "The greatest candidate";
  if (!maximum) return [() => ({ title, blocks: [...candidateRule(context), ...noCandidateBlocks(context, step1)] })];
  const least = `${MAXIMUM}_${notation.j} = \\min_${notation.i} (${notation.any("upper").bound})`;
  const steps = [
    () => ({
      title,
      blocks: [
        ...candidateRule(context),
        paragraph(
          `The least cap in each ${notation.across} gives the candidate, $${least}$. No solution can be greater.`,
        ),
        upperBoundsTable(context, maximum),
      ],
    }),
    () => ({
      title: "Check it",
      blocks: [
        paragraph(`If there is any solution, $${MAXIMUM}$ is one. So put it in.`),
        ...checkBlocks(context, maximum),
      ],
    }),
  ];
  if (!minimal) return steps;
  return [
    ...steps,
    () => ({
      title: "The minimal solutions",
      blocks: [
        ...lowerBoundRule(context),
        lowerBoundsTable(context, maximum),
        ...minimalBlocks(context, minimal, reduction),
      ],
    }),
    () => ({ title: "The solution set", blocks: setBlocks(context, maximum, minimal) }),
  ];
}

export function vectorAnswer(context: Context, trace: Trace): Pick<WorkedSolution, "answer" | "gist"> {
  const { stop, step3, minimal } = trace;
  if (!stop) return setAnswer(context, step3 as Maximum, minimal as MinimalPage);
  const failing = context.notation.lines(stop.rows);
  const reason = step3
    ? `The greatest candidate falls short in ${failing}.`
    : `Even $x = \\mathbf{0}$ gives too much in ${failing}.`;
  return {
    answer: { id: "answer", title: "No solution", blocks: [verdict(false, reason), diagnosis(context, trace, stop)] },
    gist: { seen: "No solution", spoken: "No solution." },
  };
}
