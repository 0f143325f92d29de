import type { Core, Exact } from "../../wasm/index.ts";
import { numericOf } from "../model/draft.ts";
import { MAXIMUM, Notation, sub } from "../model/notation.ts";
import { partsOf } from "../model/relation-edits.ts";
import { capitalised, listed, range } from "../model/words.ts";
import { lowerBoundsTable, maximumWorking } from "./bound-tables.ts";
import { rowWorking } from "./check-table.ts";
import type { Context } from "./context.ts";
import { contextOf } from "./context.ts";
import type { Block, Cell, Explanation, Table, Text, Told } from "./document.ts";
import { aside, paragraph, turned, verdict } from "./document.ts";
import type { NumberStyle } from "./number-style.ts";
import { matrixTable } from "./problem-section.ts";
import { isUnique, minimalBlocks, setBlocks, setFormulas } from "./solution-set.ts";
import { Statement } from "./statement.ts";
import { candidateRule, checkBlocks, lowerBoundRule, noCandidateBlocks } from "./vector-equation.ts";
import type { SolvedRelation } from "./work.ts";
import { PARTS_AT_A_TIME } from "./work.ts";

// P∘Q = R for an unknown of several rows or columns: the greatest matrix, then each part by itself.

type Whole = SolvedRelation & { core: Core };

/** A table with one column for each part, or one row where the parts are rows. */
function byParts(
  { draft, candidates }: Whole,
  id: string,
  caption: Text,
  length: number,
  cell: (at: number, part: number) => Cell,
): Table {
  return turned(matrixTable(id, caption, { rows: length, columns: candidates.length }, cell), draft.unknown === "P");
}

/** So that the same table of two parts can be told apart. */
function scoped(blocks: Block[], part: number): Block[] {
  return blocks.map((block) => (block.kind === "table" ? { ...block, id: `${block.id}-of-${part + 1}` } : block));
}

export function matrixSolution(whole: Whole, style: NumberStyle): Told {
  const { core, draft, candidates, parts, firstPart } = whole;
  const notation = new Notation(draft);
  const { unknown } = draft;
  const kind = notation.across;
  const greatest = `\\overline{${unknown}}`;
  const composed = unknown === "P" ? `${greatest} ${notation.sign} Q` : `P ${notation.sign} ${greatest}`;
  const systemOf = partsOf(draft);
  const contextAt = (part: number): Context => contextOf(new Statement(core, systemOf(part), draft, part), style);
  const partName = (part: number): Text => `${capitalised(kind)} ${part + 1} of $${unknown}$`;
  const naming = (part: number): Block =>
    paragraph(
      `Here $x$ is ${kind} ${part + 1} of $${unknown}$ and $b$ is ${kind} ${part + 1} of $R$, so that $${notation.typedSystem("upper")}$.`,
    );
  const within = (part: number, working: Explanation): Explanation => ({
    blocks: [naming(part), ...working.blocks],
    inputs: working.inputs,
  });

  const failing = range(candidates.length).filter((part) => candidates[part]?.stop);
  const rounds = candidates.some((each) => each.greatest?.maximum.some((value) => style.rounds(value)));
  const greatestTable = (id: string, noun: string): Table =>
    byParts(whole, id, `The greatest ${noun} $${greatest}$${rounds ? ", rounded" : ""}`, draft.inner, (j, part) => {
      const found = candidates[part]?.greatest;
      if (!found) return { text: "none" };
      return {
        text: style.text(found.maximum[j] ?? "1"),
        explain: () => within(part, maximumWorking(contextAt(part), found, j)),
      };
    });
  const checked = byParts(
    whole,
    "checked",
    `$${composed}$, with each entry held against $R$`,
    unknown === "P" ? draft.columns : draft.rows,
    (i, part) => {
      const found = candidates[part]?.greatest;
      const check = found?.checks[i];
      if (!found || !check) return { text: "none" };
      const b = numericOf((unknown === "P" ? draft.R[part]?.[i] : draft.R[i]?.[part]) ?? "");
      const at = (j: number): Exact => found.maximum[j] ?? "1";
      const explain = (): Explanation =>
        within(part, rowWorking(contextAt(part), { side: "lower", name: MAXIMUM, at }, i, check));
      return { text: style.separating(check.value, [b]).text(check.value), holds: check.holds, explain };
    },
  );
  const outcome =
    failing.length === 0
      ? verdict(true, `$${composed} = R$, so $${greatest}$ is the greatest solution.`)
      : verdict(
          false,
          `No $${unknown}$ gives ${kind}${failing.length > 1 ? "s" : ""} ${listed(failing.map((part) => part + 1))} of $R$, so there is no solution.`,
        );

  const sets = parts.flatMap(({ statement, trace }, k) => {
    const { stop, step3, minimal } = trace;
    const context = contextOf(statement, style);
    if (stop || !step3 || !minimal)
      return paragraph(
        `${partName(firstPart + k)} has no solution: it fails in ${notation.lines(stop?.rows ?? [])} of $R$.`,
      );
    const lead = `${partName(firstPart + k)} ${isUnique(context, step3, minimal) ? "is unique" : "is any point of"}:`;
    return [paragraph(lead), ...setFormulas(context, step3, minimal, sub("S", firstPart + k))];
  });
  const end = firstPart + parts.length;
  const actions = [
    ...(firstPart > 0 ? [{ label: `Previous ${kind}s`, firstPart: firstPart - PARTS_AT_A_TIME }] : []),
    ...(end < candidates.length ? [{ label: `Next ${kind}s`, firstPart: end }] : []),
  ];
  const paging: Block[] =
    actions.length > 0
      ? [
          aside(`${capitalised(kind)}s ${firstPart + 1} to ${end} of ${candidates.length} are worked out.`),
          { kind: "actions", actions },
        ]
      : [];

  const first = contextAt(0);
  const partSteps = parts.map(({ statement, trace }, k) => () => {
    const { step1, step3, minimal, reduction } = trace;
    const context = contextOf(statement, style);
    const isFirstSolved = parts.findIndex((part) => part.trace.minimal) === k;
    const working = !step3
      ? noCandidateBlocks(context, step1)
      : !minimal
        ? checkBlocks(context, step3)
        : [
            ...(isFirstSolved ? lowerBoundRule(context) : []),
            lowerBoundsTable(context, step3),
            ...minimalBlocks(context, minimal, reduction),
            ...setBlocks(context, step3, minimal),
          ];
    return { title: partName(firstPart + k), blocks: scoped([naming(firstPart + k), ...working], firstPart + k) };
  });
  const title = failing.length > 0 ? "No solution" : "Solution set";
  return {
    answer: {
      id: "answer",
      title,
      blocks: [failing.length > 0 ? outcome : greatestTable("greatest", "solution"), ...sets, ...paging],
    },
    gist: {
      seen: failing.length > 0 ? title : "Solvable",
      spoken: failing.length > 0 ? "No solution." : "The equation is solvable.",
    },
    steps: [
      () => ({
        title: "The greatest candidate",
        blocks: [
          paragraph(
            `Each ${kind} of $R$ is an equation $${notation.typedSystem("upper")}$ of its own, for the same ${kind} of $${unknown}$.`,
          ),
          ...candidateRule(first),
          paragraph(`The least cap on each variable gives its entry of $${greatest}$. No solution can be greater.`),
          greatestTable("candidate", "candidate"),
        ],
      }),
      () => ({
        title: "Check it",
        blocks: [paragraph(`If there is any solution, $${greatest}$ is one. So put it in.`), checked, outcome],
      }),
      ...partSteps,
    ],
  };
}
