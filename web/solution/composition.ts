import type { Core, Exact, RowCheck } from "../../wasm/index.ts";
import { counted, lambdaRange } from "../../wasm/index.ts";
import type { RelationDraft } from "../model/draft.ts";
import { numericOf } from "../model/draft.ts";
import { wordingAt } from "../model/draft-operator.ts";
import { compositionRule, Notation, sub2 } from "../model/notation.ts";
import type { OperatorWording } from "../model/operators/wording.ts";
import { withNumbers } from "../model/operators/wording.ts";
import { MOST_LISTED, range } from "../model/words.ts";
import type { Block, Explanation, Text, Told } from "./document.ts";
import { formula, paragraph } from "./document.ts";
import type { NumberStyle } from "./number-style.ts";
import { matrixTable } from "./problem-section.ts";
import type { Composed } from "./work.ts";

// P∘Q, entry by entry.

/** An entry's working lists so many terms, and the steps so many entries. */
const [MOST_TERMS, MOST_ENTRIES] = [24, 16];
/** A longer formula of φ is not repeated in every term. */
const LONGEST_PHI = 16;

/** The terms φ(pᵢⱼ, qⱼₖ) of one entry, each with its numbers put in and its value. */
function termsOf(
  core: Core,
  draft: RelationDraft,
  style: NumberStyle,
  i: number,
  k: number,
): (j: number) => { tex: string; value: Exact } {
  const { phi } = wordingAt(draft) as OperatorWording;
  const lambda = lambdaRange(draft.operator) ? numericOf(draft.lambda) : "0";
  return (j) => {
    const [p, q] = [numericOf(draft.P[i]?.[j] ?? ""), numericOf(draft.Q[j]?.[k] ?? "")];
    const tex = withNumbers(phi.length > LONGEST_PHI ? "\\varphi(#a, #x)" : phi, {
      a: style.exact(p),
      x: style.exact(q),
    });
    return { tex, value: core.apply(draft.operator, lambda, p, q) };
  };
}

export function compositionSolution({ core, draft, columns }: Composed & { core: Core }, style: NumberStyle): Told {
  const entry = (i: number, k: number): RowCheck => columns[k]?.[i] as RowCheck;
  const working = (i: number, k: number): Explanation => {
    const { value, column } = entry(i, k);
    const term = termsOf(core, draft, style, i, k);
    const shown = range(draft.inner).filter((j) => j < MOST_TERMS || j === column - 1);
    const terms = shown.map((j) => ({ j, ...term(j) }));
    const apart = style.separating(
      value,
      terms.map((each) => each.value),
    );
    const items = terms.map(
      ({ j, tex, value }) => `$${sub2("p", i, j)}$ and $${sub2("q", j, k)}$: $${tex} ${apart.equals(value)}$`,
    );
    const rest =
      shown.length < draft.inner ? [`${counted(draft.inner - shown.length, "more term")}, none of them larger.`] : [];
    return {
      blocks: [
        paragraph(`Pair row ${i + 1} of $P$ with column ${k + 1} of $Q$:`),
        { kind: "list", items: [...items, ...rest] },
        paragraph(`The largest is $${sub2("r", i, k)} ${apart.equals(value)}$.`),
      ],
      inputs: [{ field: "P", row: i + 1 }, { field: "Q", column: k + 1 }, { field: "lambda" }],
    };
  };
  const line = (at: number): Text => {
    const [i, k] = [Math.floor(at / draft.columns), at % draft.columns];
    const terms = range(draft.inner).map(termsOf(core, draft, style, i, k));
    const list = terms.map(({ tex, value }) => `$${tex} ${style.equals(value)}$`).join(", ");
    return `$${sub2("r", i, k)} ${style.equals(entry(i, k).value)}$, the largest of ${list}.`;
  };
  const count = draft.rows * draft.columns;
  const isShort = count <= MOST_ENTRIES && draft.inner <= MOST_LISTED;
  const rounds = columns.some((column) => column.some(({ value }) => style.rounds(value)));
  const table = matrixTable(
    "composition",
    `$R = P ${new Notation(draft).sign} Q$${rounds ? ", rounded" : ""}`,
    draft,
    (i, k) => ({
      text: style.text(entry(i, k).value),
      explain: () => working(i, k),
    }),
  );
  const blocks: Block[] = [
    paragraph(
      "It is a matrix product, with $\\varphi$ in place of multiplication and the largest term in place of the sum:",
    ),
    formula(`r_{ik} = ${compositionRule(draft)}`),
    ...(isShort
      ? [{ kind: "list", items: range(count).map(line) } as const]
      : [...working(0, 0).blocks, paragraph("The other entries go the same way.")]),
  ];
  const size = `${draft.rows} × ${draft.columns}`;
  return {
    answer: { id: "answer", title: "Composition", blocks: [table] },
    gist: { seen: `R is ${size}`, spoken: `The composition is worked out. It is ${size}.` },
    steps: [() => ({ title: "Take each row of $P$ with each column of $Q$", blocks })],
  };
}
