import { type Draft, draftOf } from "./draft.ts";
import { Notation } from "./notation.ts";

export interface Example {
  /** As in the link parameter `example`. */
  id: string;
  title: string;
  /** Text, as in the worked solution. */
  note: string;
  draft: Draft;
}

/** Its draft is written on first use, since the first screen needs only one. */
function example({ write, ...words }: Omit<Example, "draft"> & { write: () => Draft }): Example {
  let draft: Draft | undefined;
  return {
    ...words,
    get draft() {
      draft ??= write();
      return draft;
    },
  };
}

const cells = (...rows: string[]): string[][] => rows.map((row) => row.split(" "));

/** Each row of A and D ends with its right side. λ is ½. */
function written({ c, A, D, operator }: { c?: string; A: string[]; D: string[]; operator?: string }): Draft {
  const matrix = (rows: string[]): string[][] => rows.map((row) => row.split(" ").slice(0, -1));
  const rightSide = (rows: string[]): string[] => rows.flatMap((row) => row.split(" ").slice(-1));
  return draftOf({
    operator,
    lambda: "0.5",
    ...(c && { c: c.split(" ") }),
    A: matrix(A),
    b1: rightSide(A),
    D: matrix(D),
    b2: rightSide(D),
  });
}

const PAPER = new Notation({ task: "optimum", equations: false });
const EQUATIONS = ["0.8 0.4 0.2 0.6", "0.2 0.6 0.4 0.5", "0.6 0.2 0.4 0.5"];

export const FIRST_EXAMPLE = example({
  id: "1",
  title: "Example 1 of the paper",
  note: "The paper (Ghodousian and Falahatkar, 2020) does not state $\\lambda$; its figures follow from $\\lambda = 0.5$.",
  write: () =>
    written({
      c: "5.8441 9.1898 3.1148",
      A: ["0.8147 0.9134 0.2785 0.9152", "0.9058 0.6324 0.5469 0.9901", "0.1270 0.0975 0.9575 0.9873"],
      D: ["0.9649 0.9572 0.1419 0.1023", "0.1576 0.4854 0.4218 0.0567", "0.9706 0.8003 0.9157 0.6324"],
    }),
});

const MAX_MIN_EQUATIONS = ["0.9 0.6 0.2 0.7 0.6", "0.4 0.8 0.5 0.3 0.5", "0.3 0.2 0.4 0.4 0.4", "0.8 0.1 0.3 0.6 0.6"];

/** What the task of a relation equation opens on. */
export const FIRST_RELATION = example({
  id: "vector",
  title: "Equation for a row x",
  note: "An equation as exams set it. Type the sizes of your own, then type or paste its numbers.",
  write: () => draftOf({ Q: cells("0.7 0.9 0.3", "0.4 0.2 0.5", "0.6 0.5 0.8"), R: cells("0.6 0.6 0.5") }),
});

export const EXAMPLES: readonly Example[] = [
  FIRST_EXAMPLE,
  example({
    id: "2",
    title: "Example 2 of the paper",
    note: "The paper names one cheapest selection in Step 4, but two tie, and it prints $\\underline{X}(e^*)$ one entry short. Both give the same $x^*$.",
    write: () =>
      written({
        c: "-1.2251 -2.3688 5.3103 5.9040",
        A: [
          "0.8147 0.6324 0.9575 0.9572 0.9701",
          "0.9058 0.0975 0.9649 0.4854 0.9901",
          "0.1270 0.2785 0.1576 0.8003 0.8800",
          "0.9134 0.5469 0.9706 0.1419 0.9888",
        ],
        D: [
          "0.4218 0.6557 0.6787 0.6555 0.3232",
          "0.9157 0.0357 0.7577 0.1712 0.0087",
          "0.7922 0.8491 0.7431 0.7060 0.5656",
          "0.9595 0.9340 0.3922 0.0318 0.01672",
        ],
      }),
  }),
  example({
    id: "3",
    title: "Example 3 of the paper",
    note: `The paper misprints rows 2 to 5 of $${PAPER.composed("lower", "\\mathbf{1}")}$ in Step 2, and leaves out row 3 in Step 3. The values here are the right ones.`,
    write: () =>
      written({
        c: "-0.9892 -8.3236 -5.4205 8.2667 -6.9524",
        A: [
          "0.7513 0.9593 0.8407 0.3500 0.3517 0.9691",
          "0.2551 0.5472 0.2543 0.1966 0.8308 0.9001",
          "0.5060 0.1386 0.8143 0.2511 0.5853 0.82073",
          "0.6991 0.1493 0.2435 0.6160 0.5497 0.7700",
          "0.8909 0.2575 0.9293 0.4733 0.9172 0.9367",
        ],
        D: [
          "0.2858 0.0759 0.1299 0.1622 0.6020 0.0198",
          "0.7572 0.0540 0.5688 0.7943 0.2630 0.0423",
          "0.7537 0.5308 0.4694 0.3112 0.6541 0.2222",
          "0.3804 0.7792 0.0119 0.5285 0.6892 0.0033",
          "0.5678 0.9340 0.3371 0.1656 0.7482 0.1221",
        ],
      }),
  }),
  example({
    id: "small",
    title: "Small, with round numbers",
    note: "Two variables and two minimal solutions: easy to follow on paper.",
    write: () =>
      written({ c: "2 3", A: ["0.6 0.2 0.7", "0.4 0.8 0.7"], D: ["0.8 0.6 0.5", "0.4 0.2 0.5", "0.4 0.8 0.6"] }),
  }),
  example({
    id: "equations",
    title: "A system of equations",
    note: "In equations, a column can satisfy a row only at its very top, so most bounds are struck out.",
    write: () => written({ c: "3 1 2", A: EQUATIONS, D: EQUATIONS }),
  }),
  example({
    id: "solutions",
    title: "All solutions, max-min",
    note: "With no objective, the answer is the whole solution set.",
    write: () => written({ operator: "min", A: MAX_MIN_EQUATIONS, D: MAX_MIN_EQUATIONS }),
  }),
  FIRST_RELATION,
  example({
    id: "relation",
    title: "Equation for a matrix Q",
    note: "Each column of $R$ is an equation of its own, for the same column of $Q$.",
    write: () => draftOf({ P: cells("0.8 0.5 0.3", "0.4 0.9 0.6"), R: cells("0.5 0.7", "0.6 0.4") }),
  }),
  example({
    id: "composition",
    title: "Composition of two relations",
    note: "Choose an entry of the answer to see its terms.",
    write: () => draftOf({ P: cells("0.3 0.8 0.5", "0.9 0.2 0.6"), Q: cells("0.7 0.4", "0.6 1", "0.1 0.5") }),
  }),
  example({
    id: "step1",
    title: "Infeasible at Step 1",
    note: "One entry of $A$ is too large. Raise $\\lambda$ to see the problem become feasible.",
    write: () => written({ c: "1 2", A: ["0.2 0.4 0.6", "0.9 0.3 0.4"], D: ["0.7 0.5 0.3"] }),
  }),
  example({
    id: "step2",
    title: "Infeasible at Step 2",
    note: "One row of $D$ is out of reach. Lower $\\lambda$ to see the problem become feasible.",
    write: () => written({ c: "1 2", A: ["0.6 0.8 0.95"], D: ["0.9 0.6 0.5", "0.2 0.4 0.8"] }),
  }),
  example({
    id: "step3",
    title: "Infeasible at Step 3",
    note: "Each system has solutions, but they have none in common.",
    write: () => written({ c: "1 2", A: ["0.6 0.2 0.5", "0.3 0.8 0.6"], D: ["0.7 0.6 0.6", "0.5 0.9 0.4"] }),
  }),
  example({
    id: "blank",
    title: "Blank problem",
    note: "Type over the cells, add rows and variables, or paste a matrix into any cell.",
    write: () => written({ c: "0 0", A: ["0 0 1", "0 0 1"], D: ["0 0 0", "0 0 0"] }),
  }),
];

export function exampleNamed(id: string): Example | undefined {
  return EXAMPLES.find((each) => each.id === id);
}
