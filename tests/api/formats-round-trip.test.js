import { readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { readCell } from "../../wasm/problem/encode-numbers.ts";
import { ProblemError } from "../../wasm/problem/errors/problem-error.ts";
import { numericFault } from "../../wasm/problem/numeric.ts";
import { isInRange, lambdaRange, OPERATOR_NAMES } from "../../wasm/problem/operators.ts";
import { parseMatrix } from "../../web/formats/parse-matrix.ts";
import { looksLikeProblem, parseProblem, readProblem } from "../../web/formats/parse-problem.ts";
import { writeCells } from "../../web/formats/write/write-cells.ts";
import { writeProblem } from "../../web/formats/write/write-problem.ts";
import { readNumber } from "../../web/model/typed-number.ts";
import { holds, listOf } from "./brute-force.js";
import { exactly, meaning } from "./formats-support.js";
import { fixture } from "./problems.js";

const FORMATS = ["json", "csv", "matlab", "latex"];

const numeric = fc.oneof(
  fc.constantFrom(0, 1),
  fc.integer({ min: -9999, max: 9999 }).map((k) => k / 1000),
  fc.double({ min: -1e30, max: 1e30, noNaN: true }).filter((x) => !numericFault(String(x))),
  fc.tuple(fc.integer(), fc.integer({ min: 1 })).map((pair) => pair.join("/")),
  fc.bigInt({ min: 0n, max: 10n ** 60n }).map((digits) => `0.${digits}`),
  fc.constantFrom("1e-3/7", "1/-3", "+.5", "5.", "-2.5E+3", "0.5/0.7"),
);

const entry = numeric.filter((value) => "numeric" in readCell(value, true));

const takesItsLambda = ({ operator, lambda }) =>
  !operator || lambda === undefined || !lambdaRange(operator) || isInRange(String(lambda), lambdaRange(operator));

const problems = fc
  .tuple(fc.integer({ min: 1, max: 4 }), fc.nat(3), fc.nat(3), fc.boolean())
  .chain(([n, m1, m2, isEquation]) => {
    const [A, D] = [m1, m2].map((m) => listOf(listOf(entry, n), m));
    const fields = { c: listOf(numeric, n), A, b1: listOf(entry, m1), D, b2: listOf(entry, m2) };
    const options = {
      lambda: entry,
      operator: fc.constantFrom(...OPERATOR_NAMES),
      sense: fc.constantFrom("min", "max"),
    };
    return fc
      .record({ ...fields, ...options }, { requiredKeys: Object.keys(fields) })
      .filter(takesItsLambda)
      .map((problem) => (isEquation ? { ...problem, D: problem.A, b2: problem.b1 } : problem));
  });

const systems = problems.filter(({ A, D }) => A.length + D.length > 0).map(({ c, sense, ...system }) => system);

const side = fc.integer({ min: 1, max: 3 });
const relations = fc.tuple(side, side, side, fc.constantFrom("P", "Q", "R")).chain(([m, k, n, unknown]) => {
  const matrix = (rows, columns) => listOf(listOf(entry, columns), rows);
  const { [unknown]: _, ...given } = { P: matrix(m, k), Q: matrix(k, n), R: matrix(m, n) };
  const options = { lambda: entry, operator: fc.constantFrom(...OPERATOR_NAMES) };
  return fc.record({ ...given, ...options }, { requiredKeys: Object.keys(given) }).filter(takesItsLambda);
});

test.each(FORMATS)("%s reads back exactly, with nothing passed over", (format) =>
  holds(
    fc.oneof(problems, systems, relations),
    async (problem) => {
      const text = writeProblem(problem, format);
      const read = await readProblem(text);
      expect(looksLikeProblem(text) || !(problem.A?.length || problem.D?.length || !problem.c)).toBe(true);
      expect(meaning(read.problem)).toEqual(meaning(problem));
      expect(read.passedOver).toEqual([]);
    },
    900,
  ),
);

test("LaTeX sets a large system over several pages, and reads it back as one", async () => {
  const A = Array.from({ length: 120 }, (_, i) => Array.from({ length: 100 }, (_, j) => `${i}/${j + 120}`));
  const problem = { c: A[1], A, b1: A.map((row) => row[0]) };
  const latex = writeProblem(problem, "latex");
  expect(latex).toContain("\\newpage");
  expect(await readProblem(latex)).toEqual({ problem: { ...problem, sense: "min" }, passedOver: [] });
});

test("copied cells paste back exactly", () =>
  holds(
    fc.integer({ min: 1, max: 4 }).chain((n) => fc.array(listOf(numeric.map(String), n), { minLength: 1 })),
    async (rows) => {
      expect(exactly(await parseMatrix(writeCells(rows)))).toEqual(exactly(rows));
    },
    300,
  ));

test("in a spreadsheet, text stays text and a fraction is no date", () => {
  expect(writeCells([["1/2", "-1", "0,5", "=A1", "@x", 'a\t"b"', "2-Jan"]])).toBe(
    `=1/2\t-1\t0,5\t'=A1\t'@x\t"a\t""b"""\t'2-Jan`,
  );
  expect(() => writeProblem({ c: ["+SUM(1,2)"] }, "csv")).toThrow(ProblemError);
  expect(() => writeProblem({ c: ["\\input{x}"] }, "latex")).toThrow(ProblemError);
});

test.each(FORMATS)("a %s file saved by version 1 still opens", async (format) => {
  const saved = readFileSync(fixture(`version-1/problem.${{ matlab: "m", latex: "tex" }[format] ?? format}`));
  const expected = { c: ["1/3", -2], A: [[0.5, "1e-7"]], b1: [1], D: [["0.12345678901234567", 0]], b2: ["2/7"] };
  Object.assign(expected, { lambda: 2, operator: "hamacher", sense: "max" });
  expect(meaning(await parseProblem(saved))).toEqual(meaning(expected));
  expect(writeProblem(expected, format)).toBe(String(saved));
});

const VERSION_2 = {
  system: {
    A: [[0.5, "1e-7"]],
    b1: [1],
    D: [["0.12345678901234567", 0]],
    b2: ["2/7"],
    lambda: 2,
    operator: "hamacher",
  },
  relation: {
    Q: [
      [0.5, "1/3"],
      [1, 0],
    ],
    R: [["0.12345678901234567", 0]],
    operator: "product",
  },
};

test.each(FORMATS)("%s files saved by version 2 still open, but not as problems", async (format) => {
  for (const [name, expected] of Object.entries(VERSION_2)) {
    const saved = readFileSync(fixture(`version-2/${name}.${{ matlab: "m", latex: "tex" }[format] ?? format}`));
    expect(meaning((await readProblem(saved)).problem)).toEqual(meaning(expected));
    await expect(parseProblem(saved)).rejects.toMatchObject({ code: "missingObjective" });
  }
});

const PIECES = [
  ...`[](){},;\t\n "'%#=&-.|/0`,
  ...String.raw`0.5 1e 0,2 x_1 A c b1 min lambda <= ≥ \\ \frac \begin{bmatrix} \end{bmatrix} \diamond ... matrix( Columns ۵ ½ ⟦0⟧ constructor`.split(
    " ",
  ),
];
const piece = fc.constantFrom(...PIECES);
const samples = readdirSync(fixture("inputs/problems")).map((file) => readFileSync(fixture(`inputs/problems/${file}`)));
const garbage = fc.oneof(
  fc.array(piece, { maxLength: 30 }).map((pieces) => pieces.join("")),
  fc.string({ unit: "binary" }),
  fc.uint8Array(),
  fc.tuple(fc.constantFrom(...samples), fc.nat(400), fc.nat(9), piece).map(([bytes, at, cut, inserted]) => {
    return Buffer.concat([bytes.subarray(0, at), Buffer.from(inserted), bytes.subarray(at + cut)]);
  }),
);

test("any input ends in valid numbers or a ProblemError", () =>
  holds(
    garbage,
    async (input) => {
      const text = Buffer.from(input).toString();
      const refused = (error) => (error instanceof ProblemError ? [] : Promise.reject(error));
      const problem = await parseProblem(input).then(
        ({ operator, sense, ...numbers }) => Object.values(numbers),
        refused,
      );
      const numbers = [problem, await parseMatrix(text).catch(refused), readNumber(text).numeric ?? []].flat(3);
      expect(numbers.filter(numericFault)).toEqual([]);
      expect(looksLikeProblem(text)).toBeTypeOf("boolean");
    },
    4000,
  ));

test("deep nesting and long runs overflow no stack", async () => {
  for (const run of ["[", "array(", "{", "\\begin{array}", "\\frac{", "'"]) {
    await expect(parseProblem(`c = ${run.repeat(100_001)}`)).rejects.toBeInstanceOf(ProblemError);
  }
  await expect(parseProblem("c = [1 ⟦")).rejects.toBeInstanceOf(ProblemError);
});
