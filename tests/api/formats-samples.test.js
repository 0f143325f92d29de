import { describe, expect, test } from "vitest";
import { parseMatrix } from "../../web/formats/parse-matrix.ts";
import { looksLikeProblem, readAnswered, readProblem } from "../../web/formats/parse-problem.ts";
import { transposed } from "./brute-force.js";
import { MATRICES, PROBLEMS } from "./fixtures/inputs/modelled.js";
import { exactly, meaning, refusal } from "./formats-support.js";
import { jsonFixture } from "./problems.js";

const TEXTS = jsonFixture("inputs/texts.json");
const casesOf = (isMatrix) =>
  TEXTS.filter(({ matrix }) => Boolean(matrix) === isMatrix).map(({ name, text, matrix, problem, refuse }) => [
    name,
    text,
    refuse ? new RegExp(refuse === true ? "" : refuse) : (matrix ?? problem),
  ]);

const isRefusal = (expected) => typeof expected === "string" || expected instanceof RegExp;

test.each([...casesOf(true), ...MATRICES])("one matrix: %s", async (_, text, expected) => {
  if (isRefusal(expected)) return expect((await refusal(parseMatrix(text))).message).toMatch(expected);
  expect(exactly(await parseMatrix(text))).toEqual(exactly(expected));
  expect(looksLikeProblem(text)).toBe(false);
});

test.each([...casesOf(false), ...PROBLEMS])("a problem: %s", async (_, text, expected) => {
  if (isRefusal(expected)) return expect((await refusal(readProblem(text))).message).toMatch(expected);
  const { problem } = await readProblem(text);
  // x∘R = b may be given as a system or as a relation equation.
  const [A, b] = problem.Q && expected.A ? [transposed(problem.Q), problem.R[0]] : [];
  expect(meaning(A ? { A, b1: b, D: A, b2: b, operator: problem.operator } : problem)).toEqual(meaning(expected));
  expect(looksLikeProblem(text)).toBe(true);
});

const readUnder = (words) => readProblem(String.raw`$[0.9, 0.2] \circ x \ge 0.6$ under the ${words}, $\lambda = 2$`);

test.each([
  ["yager", "Yager's t-norm"],
  ["frank", "max-Frank composition"],
  ["schweizer-sklar", "Schweizer–Sklar t-norm"],
  ["dombi", "Dombi t-norm"],
  ["aczel-alsina", String.raw`Acz\'{e}l--Alsina t-norm`],
])("%s is read from its name in prose", async (operator, words) => {
  expect((await readUnder(words)).problem).toMatchObject({ operator, lambda: "2" });
});

test.each(["drastic t-norm", "nilpotent minimum t-norm"])(
  "the %s, which the core lacks, is refused by name",
  async (words) => {
    expect(await refusal(readUnder(words))).toMatchObject({ code: "lackedOperator" });
  },
);

describe("what a person must settle", () => {
  const TEXT = "c = [1 2];\nR = [0.9 0.2; 0.6 0.4];\nb = [0.6 0.4];";
  const SIDE = { role: "side", of: 0 };
  const [R, b] = JSON.parse('[[["0.9", "0.2"], ["0.6", "0.4"]], ["0.6", "0.4"]]');

  test("is refused with its names and sizes", async () => {
    expect((await refusal(readProblem(TEXT))).fault).toEqual({
      code: "unplaced",
      found: [
        { name: "R", rows: 2, columns: 2, line: 2, start: "0.9 0.2" },
        { name: "b", rows: 1, columns: 2, line: 3, start: "0.6 0.4" },
      ],
    });
  });

  test("is read as they say", () => {
    const c = ["1", "2"];
    expect(readAnswered(TEXT, [{ role: "rows", sign: "≤" }, SIDE])).toEqual({
      problem: { c, A: R, b1: b },
      passedOver: [],
    });
    expect(readAnswered(TEXT, [{ role: "columns", sign: "≥" }, SIDE]).problem).toEqual({ c, D: transposed(R), b2: b });
    expect(readAnswered(TEXT, [{ role: "none" }, { role: "none" }]).passedOver).toHaveLength(2);
    expect(() => readAnswered(TEXT, [{ role: "rows", sign: "=" }, { role: "none" }])).toThrow("one right side");
  });

  test("joins the constraints that had their names", () => {
    const { problem } = readAnswered("A = [1 1; 0 1]; b1 = [1 0]; Aeq = [0.9 0.2]; beq = 0.6;", [
      { role: "rows", sign: "=" },
      SIDE,
    ]);
    expect(problem).toMatchObject({ b1: ["1", "0", "0.6"], D: [["0.9", "0.2"]], b2: ["0.6"] });
  });
});
