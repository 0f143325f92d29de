import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { LIMITS } from "../../wasm/problem/errors/limits.ts";
import { looksLikeProblem, parseProblem, readProblem } from "../../web/formats/parse-problem.ts";
import { meaning, refusal } from "./formats-support.js";
import { fixture, jsonFixture } from "./problems.js";

const tex = String.raw;
const SMALL = { c: [2, -1], A: [[0.9, 0.2]], b1: [0.7], D: [[0.8, 0.1]], b2: [0.5], lambda: 0.6 };
const UPPER = { c: [2, -1], A: [[0.9, 0.2]], b1: [0.7] };
const EQUATION = { ...UPPER, D: UPPER.A, b2: UPPER.b1 };
const TABLE = ",x1,x2,relation,b\nmin,2,-1,,\nA1,0.9,0.2,<=,0.7\nD1,0.8,0.1,>=,0.5\nlambda,0.6,,,\n";
const SCRIPT = "c = [2 -1];\nA = [0.9 0.2];\nb1 = 0.7;\n";
const [A, B] = [tex`\begin{bmatrix}0.9&0.2\end{bmatrix}`, tex`\begin{bmatrix}0.7\end{bmatrix}`];
const SYSTEM = tex`\[ ${A} \diamond x \le ${B} \]`;

describe("saved files", () => {
  const expected = jsonFixture("inputs/expected.json");
  test.each(readdirSync(fixture("inputs/problems")))("%s", async (file) => {
    expect(meaning(await parseProblem(readFileSync(fixture(`inputs/problems/${file}`))))).toEqual(meaning(expected));
  });

  const signed = (...signs) => Buffer.from(TABLE.replace("<=", signs[0]).replace(">=", signs[1]), "latin1");
  test.each([
    ["UTF-16 without a mark", Buffer.from(TABLE, "utf16le")],
    ["big-endian UTF-16", Buffer.from(`\ufeff${TABLE}`, "utf16le").swap16()],
    ["a dash in Windows-1252", Buffer.from(TABLE.replace("-", "\x96"), "latin1")],
    ["Mac Roman", signed("\xb2", "\xb3")],
    ["GBK", signed("\xa1\xdc", "\xa1\xdd")],
  ])("%s", async (_, bytes) => {
    expect(meaning(await parseProblem(bytes))).toEqual(meaning(SMALL));
  });
});

test.each([
  ["a table in capitals with old line ends", TABLE.toUpperCase().replaceAll("\n", "\r"), SMALL],
  ["a declared separator", `sep=;\n${TABLE.replaceAll(",", ";")}`, SMALL],
  [
    "a table with margins and a spacer",
    TABLE.replace(/^(?=.)/gm, ",,")
      .replace(/,(?=[<>r])/g, ",,")
      .replace("-1,", "-1,,"),
    SMALL,
  ],
  ["no labels", "min,2,-1\n0.9,0.2,<=,0.7", UPPER],
  ["numbered rows", "i,x1,x2,,b\nc,2,-1,,\n1,0.9,0.2,=,0.7", EQUATION],
  ["variables out of order", ",x2,x1,,b\nMinimise Z,-1,2,,\n,0.2,0.9,≤,0.7", UPPER],
  ["the sense in a heading", "Maximise\nc,2,-1\n0.9,0.2,<=,0.7", { ...UPPER, sense: "max" }],
  ["JSON with uneven spaces", '{"c": [2,5, 1]}', { c: [2, 5, 1] }],
  ["other dictionaries", `options = {"tol": 1}\n${SCRIPT}p = {"c": c}\nprint(f"c = {round(c)}")`, UPPER],
  ["columns from right to left", TABLE.replace(/.+/g, (line) => line.split(",").reverse().join()), SMALL],
  ["a name over the table", "Max Planck\nc,2,-1\n#1,0.9,0.2,<=,0.7", UPPER],
  ["a function with an empty system", `function [c, A] = data()\n${SCRIPT}D = zeros(0, 2); b2 = [];\nend`, UPPER],
  ["a right side without brackets", tex`\min 2x_1 - x_2, ${A} \circ_{\lambda} \vec{x} \le 0.7.`, UPPER],
  ["an author's own sign", tex`\min 2x_1 - x_2, ${A} \fmm X \le (0.7)^T`, UPPER],
  ["the relation last", "min;2;-1\nA1;90%;20%;70%;<=", UPPER],
  ["plain columns", "Exercise 3\nλ = 0,6\nmin 2 −1\n0,9 0,2 <= 0,7\n0,8 0,1 >=0,5", SMALL],
  [
    "Markdown",
    "| | x1 | x2 | | b |\n|---|---|---|---|---|\n| max | 2 | -1 | | |\n| A1 | .9 | .2 | ≤ | .7 |",
    { ...UPPER, sense: "max" },
  ],
  [
    "an operator by its common name",
    "min,2,-1\n0.9,0.2,<=,0.7\nOperator,Max-Product",
    { ...UPPER, operator: "product" },
  ],
  ["JSON from MATLAB's jsonencode", '{"c":[2,-1],"A":[0.9,0.2],"b1":0.7,"D":[],"b2":[],"lambda":null}', UPPER],
  ["JSON with long numbers", '{"c":[0.10000000000000000001]}', { c: ["0.10000000000000000001"] }],
  ["a Python dictionary", "problem = {'c': (2, -1), 'A': [[.9, .2]], 'b1': [.7],}\nprint(problem)", UPPER],
  ["equations by reference", `${SCRIPT}D = A; b2 = b1;`, EQUATION],
  ["another variable", "M = [0.9; 0.2];\nC = [2, -1], A = M'; b_1 = [.7];\nx = solve(c, A=A)", UPPER],
  ["comments", `%{\nA = [1 1];\n%}\n% min 3x1, \\lambda = 1\n${SCRIPT}disp('it''s (done');`, UPPER],
  [
    "a docstring",
    '"""Don\'t edit: A = 3"""\nc = [2, -1]\nA = np.array([[.9, .2]], float)\nb1: list = [Fraction(7, 10)]',
    UPPER,
  ],
  ["a MATLAB console", ">> c\nc =\n\n     2    -1\n\n>> A\nA =\n\n    0.9000    0.2000\n\nb1 =\n\n    0.7000\n", UPPER],
  ["R", "n <- 2\nc <- c(2, -1)\nA <- matrix(c(0.9, 0.2), ncol = n, byrow = TRUE)\nb1 <- c(0.7)", UPPER],
  ["Mathematica", "(* data *) c = {2, -1}; A = {{9/10, 0.2}}; b1 = {0.7};", UPPER],
  [
    "the paper's notation",
    tex`**Example 1.** Consider problem (1): $$\min Z = 2x_1 - x_2$$ $$${A} \Delta x \le ${B}$$ $$x \in [0,1]^n$$`,
    UPPER,
  ],
  ["terms out of order", tex`\text{minimize } z = -x_{2} + \frac{4}{2}\,x_{1} ${SYSTEM}`, UPPER],
  ["a missing term", tex`\max\; 3 \cdot x_1 ${SYSTEM}`, { ...UPPER, c: [3, 0], sense: "max" }],
  [
    "an aligned layout",
    tex`\begin{array}{ll} \min & 2x_1 \\ & {}- x_2 \\ \text{s.t.} & \left[\begin{array}{cc}0.9&0.2\end{array}\right] \circ \begin{pmatrix}x_1\\x_2\end{pmatrix} = ${B}, \\ & 0 \le x_j \le 1 \end{array}`,
    EQUATION,
  ],
  [
    "named matrices",
    tex`\min c^T x \quad A \diamond x \leq b^1,\ D \diamond x \geq b^{2} where $c = (2, -1)^T$, $A = ${A}$, $b^1 = ${B}$, $D = [0.8\ 0.1]$, $b^2 = [0.5]$, $\lambda=\tfrac{3}{5}$.`,
    SMALL,
  ],
  ["a named equation", tex`\min 2x_1-x_2, \quad A \circ x = b, \quad A=${A}, b=${B}`, EQUATION],
  ["a reversed inequality", tex`\min 2x_1-x_2 \\ ${B} \ge ${A} \diamond x`, UPPER],
  [
    "a table in LaTeX",
    tex`\begin{tabular}{lcccc} min & 2 & $-1$ & & \\ A1 & 0.9 & 0.2 & $\le$ & 0.7 \end{tabular}`,
    UPPER,
  ],
  ["mathematics in plain text", "min Z = 2x₁ − x₂\n[0.9 0.2] ◇ x ≤ [0.7]", UPPER],
])("%s", async (_, text, expected) => {
  expect(meaning(await parseProblem(text))).toEqual(meaning(expected));
  expect(looksLikeProblem(text)).toBe(true);
});

test.each([
  [TABLE.replace("0.2", "O.2"), "A, row 1, column 2 (line 3): “O.2” is not a number"],
  [TABLE.replace("0.8", ""), "D, row 1, column 1 (line 4): the value is empty"],
  [TABLE.replace("0.5", ""), "b2, row 1 (line 4): the value is empty"],
  [TABLE.replace("<=", ""), "Line 3: the row “A1 0.9 0.2 0.7” has no <="],
  [TABLE.replace("<=", "<"), "strict"],
  [TABLE.replace(/[<>]=/g, "="), "old code page"],
  [TABLE.replace("0.9", "0,9"), "Line 3: it has 3 coefficients"],
  [TABLE.replace("0.7", "0,7"), "2 values after"],
  [TABLE.replace("0.6", "0,6"), "lambda (line 5): it takes one value"],
  [TABLE.replace("min,2", "min,"), "the header names 2"],
  [TABLE.slice(0, TABLE.indexOf(",0.1")), "Line 4"],
  [`${TABLE}max,1,1`, "already an objective"],
  [`${TABLE}lambda,0.5`, "given twice"],
  [`${TABLE}operator,sum`, "fuzzy-max-min"],
  ["0.9,0.2,<=,0.7", "no objective"],
  ['{"c": [1], "lamdba": 0.5}', "“lamdba” is not a field"],
  ['{"c": [1], "new": {"a": 1}, "version": 2}', "version 1"],
  ['{"c": [1],\n"c": [2]}', "c (line 2): it is given twice"],
  ['{"c": [1, null]}', "c, column 2"],
  ['{"c": [1], "A": [[0.5', "never closed"],
  [`${SCRIPT}A(1, 2) = 0.3;`, "Line 4: “A(1, 2) = 0.3;” changes A"],
  [`${SCRIPT}c *= -1`, "changes c"],
  [`${SCRIPT}for i in range(2): A[0][i] = 0`, "changes A"],
  [`${SCRIPT}D = 1 - A; b2 = 0;`, "Formulas are not worked out"],
  [`${SCRIPT}D = rand(1, 2); b2 = 0;`, "“rand(1, 2)"],
  [`${SCRIPT}0.3 0.4];`, "Line 4"],
  [`${SCRIPT}D = [1 1];`, "b2: it is missing"],
  ["M = [1 1]; M(1) = 0; c = [1 1]; A = M; b1 = 1;", "A, row 1"],
  [SCRIPT.replace("0.2", "0.2 0.1"), "A, row 1 (line 2): it has 3 entries, but c has 2"],
  [tex`\min 2x_1 - x_2 + 5 ${SYSTEM}`, "not a term"],
  [tex`\min 2x_1, - x_2 ${SYSTEM}`, "cut off from the objective"],
  [`${SCRIPT}lambda = 3\n/5`, "Line 5"],
  [TABLE.replace("0.6", ""), "lambda (line 5): the value is empty"],
  [tex`\min x_1 ${SYSTEM} \lambda = 0.O6`, "“0.O6” is not a number"],
  [tex`\min x_1 ${SYSTEM} \lambda = 0 .6`, "“0 .6” is not a number"],
  [tex`\min 2x_1^2 ${SYSTEM}`, "not a term"],
  [tex`\min 2x_1 + x_1 ${SYSTEM}`, "twice"],
  [tex`\min 2x_3 ${SYSTEM}`, "end at x2"],
  [tex`\min x_1 ${SYSTEM} x_1 + x_2 \le 1`, "not a constraint"],
  [tex`\min x_1 ${SYSTEM} x \in \{0,1\}^2`, "not a constraint"],
  [tex`\min x_1 ${SYSTEM} \lambda = 1 - 0.4`, "lambda"],
  [tex`\min x_1 s.t. \[ 2${A} \diamond x \le ${B} \]`, "formula"],
  [tex`\min x_1 \[ ${A} \diamond x ${B} \]`, "in no constraint"],
  [tex`\min x_1 ${SYSTEM.slice(0, -10)}`, "never closed"],
])("refusal %#", async (text, message) => {
  expect((await refusal(parseProblem(text))).message).toContain(message);
  expect(looksLikeProblem(text) || text === '{"c": [1, null]}').toBe(true);
});

test("every problem in the manual reads, with nothing passed over", async () => {
  const manual = readFileSync(new URL("../../docs/formats.md", import.meta.url), "utf8");
  const examples = [...manual.matchAll(/^```(?!text)\w+\n(.*?)^```/gms)];
  expect(examples).toHaveLength(5);
  for (const [, text] of examples) {
    expect(await readProblem(text)).toMatchObject({ problem: { c: ["2.5", "-1"] }, passedOver: [] });
  }
});

test("an error carries its place", async () => {
  expect(await refusal(parseProblem(TABLE.replace("0.1", "?")))).toMatchObject({ field: "D", row: 1, column: 2 });
});

test("what is passed over is noted, and nothing else", async () => {
  const notes = async (text) => (await readProblem(text)).passedOver;
  expect(await notes(TABLE)).toEqual([]);
  expect(await notes(`Exercise 3\n${TABLE}`)).toEqual(["Line 1: “Exercise 3” was passed over."]);
  expect(await notes(`clear; % start\n${SCRIPT}tol = 1e-6;`)).toEqual(["Line 5: “tol = 1e-6;” was passed over."]);
  expect(await notes(tex`Homework 3 \[ \min x_1 \] subject to ${SYSTEM}`)).toEqual([
    "Line 1: “Homework 3” was passed over.",
  ]);
});

test("input past the limits is refused by name", async () => {
  expect((await refusal(parseProblem(new Uint8Array(LIMITS.textBytes + 1)))).message).toContain("64 MB");
  expect((await refusal(parseProblem(`min,1\n${"1,<=,1\n".repeat(10_001)}`))).message).toContain("10,000 rows");
  expect((await refusal(parseProblem(tex`\min x_{99999999}`))).message).toContain("10,000 variables");
  expect((await refusal(parseProblem(",".repeat(30e6)))).message).toContain("5,000,000 entries");
  expect((await refusal(parseProblem("\n".repeat(60e6)))).message).toContain("10,000 rows");
});
