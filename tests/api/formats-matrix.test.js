import { describe, expect, test } from "vitest";
import { sentence } from "../../wasm/problem/errors/fault.ts";
import { ProblemError } from "../../wasm/problem/errors/problem-error.ts";
import { parseMatrix } from "../../web/formats/parse-matrix.ts";
import { looksLikeProblem } from "../../web/formats/parse-problem.ts";
import { readNumber } from "../../web/model/typed-number.ts";
import { exactly, refusal } from "./formats-support.js";
import { jsonFixture } from "./problems.js";

const tex = String.raw;
const matrix = (text) => text.split("; ").map((row) => row.split(" "));
const SQUARE = "0.5 0.25; 1 0";
const WIDE = "0.1 0.2 0.3; 0.4 0.5 0.6";

describe("numbers", () => {
  test.each([
    [".25", "0.25"],
    ["0,25", "0.25"],
    ["+1.", "1"],
    ["1 / 4", "1/4"],
    ["=1/3", "1/3"],
    ["12,5 %", "0.125"],
    ["100%", "1"],
    ["33 1/3%", "1/3"],
    ["½", "1/2"],
    ["-1½", "-3/2"],
    ["−\u00a02", "-2"],
    ["۰٫۲۵", "0.25"],
    ["०.५", "0.5"],
    ["０．５", "0.5"],
    ["\u200e0.5", "0.5"],
    ["1.234,5", "1234.5"],
    ["1,234.5", "1234.5"],
    ["1\u202f234,5", "1234.5"],
    ["1'234", "1234"],
    ["0,125", "0.125"],
    ["1.5*^-3", "0.0015"],
    ["0.25`20.", "0.25"],
    ["2×10⁻³", "0.002"],
    ["2,5E-01", "0.25"],
    ["2,50 €", "2.5"],
    ["-$3", "-3"],
    ["1L", "1"],
  ])("%s is %s", (text, value) => {
    expect(exactly(readNumber(text).numeric)).toBe(exactly(value));
  });

  test.each([
    ["", "empty"],
    ["1,234", "1.234 or 1234"],
    ["۰/۵", "decimal or a fraction"],
    ["2-Jan", "date"],
    ["1/2/2026", "date"],
    ["2²", "not a number"],
    ["0x10", "not a number"],
    ["NaN", "not a number"],
    ["--1", "not a number"],
    ["1 2", "not a number"],
    ["5%%", "not a number"],
    ["1/0", "zero"],
    ["1e301", "limit"],
    ["1".repeat(101), "limit"],
  ])("%s is refused", (text, cause) => {
    expect(sentence(readNumber(text).fault)).toContain(cause);
  });
});

describe("pasted matrices", () => {
  test.each(jsonFixture("inputs/pastes.json"))("$name", async ({ text, matrix }) => {
    const isAmbiguous = text.includes("۰/۵");
    if (matrix && !isAmbiguous) expect(exactly(await parseMatrix(text))).toEqual(exactly(matrix));
    else await expect(parseMatrix(text)).rejects.toBeInstanceOf(ProblemError);
  });

  test.each([
    ["a title, a header and empty rows", "Exercise 3\t\t\n\t\t\n\tx1\tx2\nA1\t0.5\t0.25\n\t\t\nA2\t1\t0\n", SQUARE],
    ["a title over plain columns", "Exercise 3\n0.1 0.2 0.3\n0.4 0.5 0.6", WIDE],
    ["empty columns at the sides", "\t0.5\t0.25\t\n\t1\t0\t", SQUARE],
    ["numbered rows under a header", "\tx1\tx2\n1\t0.5\t0.25\n2\t1\t0", SQUARE],
    ["a first column that happens to count", "x1\tx2\n0\t0.5\n1\t0.2", "0 0.5; 1 0.2"],
    ["such a column under a title", "A\n0 0.5\n1 0.2", "0 0.5; 1 0.2"],
    ["labels cut at their space", "row 1 0.5 0.25\nrow 2 1 0", SQUARE],
    ["semicolons and decimal commas", "0,5;0,25\r1;0", SQUARE],
    ["quoted decimal commas", '"0,5","0,25"\n1,0', SQUARE],
    ["a column with decimal commas", "0,7\r\n1\r\n0,85\r\n", "0.7; 1; 0.85"],
    ["commas that the table shows to be decimal", "1,234\t0,5", "1.234 0.5"],
    ["commas that the table shows to be grouping", "1,234\t0.5", "1234 0.5"],
    ["mixed numbers in cells", "1 1/2\t 1/4", "3/2 1/4"],
    ["unbreakable spaces", "0.5\u00a00.25\n1\u20090", SQUARE],
    ["rows parted by semicolons", "0.5 0.25; 1 0", SQUARE],
    ["the same with commas", "0.5, 0.25;\n1, 0", SQUARE],
    ["a MATLAB assignment", "A = [0.5, ... first\n 0.25 % one\n 1 0];", SQUARE],
    ["a literal typed at the prompt", ">> A = [0.5 0.25; 1 0];", SQUARE],
    ["a literal under a title", "Matrix A:\n[[0.5 0.25]\n [1. 0.]]", SQUARE],
    ["a MATLAB transpose", "[0.5 1; 0.25 0]'", SQUARE],
    ["a MATLAB prompt", ">> A\n\nA =\n\n    0.5000    0.2500\n    1.0000         0\n\n>> ", SQUARE],
    ["MATLAB's live editor", "A = 2×2\n    0.5000    0.2500\n    1.0000         0", SQUARE],
    [
      "MATLAB's wrapped columns",
      "A =\n\n  Columns 1 through 2\n\n 0.1 0.2\n 0.4 0.5\n\n  Column 3\n\n 0.3\n 0.6\n",
      WIDE,
    ],
    ["Octave's wrapped columns", " Columns 1 and 2:\n\n 0.1 0.2\n 0.4 0.5\n\n Column 3:\n\n 0.3\n 0.6\n", WIDE],
    [
      "a scale factor",
      "c =\n\n   1.0e+03 *\n\n  Columns 1 through 2\n\n 1.5000 0\n\n  Column 3\n\n -0.0020",
      "1500 0 -2",
    ],
    ["symbolic MATLAB", "[1/2, 1/4]\n[  1,   0]", SQUARE],
    ["NumPy's wrapped rows", "[[0.1 0.2\n  0.3]\n [0.4 0.5\n  0.6]]", WIDE],
    ["NumPy's wrapped vector", `[${"0.12345678 ".repeat(5)}0.12345678\n 0.5]`, `${"0.12345678 ".repeat(6)}0.5`],
    ["a wrapped repr", "Out[3]: \narray([0.1, 0.2,\n       0.3, 0.4], dtype=float32)", "0.1 0.2 0.3 0.4"],
    ["fractions in NumPy", "array([[Fraction(1, 2), Fraction('1/4')],\n [np.float64(1.0), 0]], dtype=object)", SQUARE],
    ["a reshaped array", "np.array([.1, .2, .3, .4, .5, .6]).reshape(2, -1)", WIDE],
    ["tuples", "((0.5, 0.25), (1, 0),)", SQUARE],
    ["np.matrix of a string", "np.matrix('0.5 0.25; 1 0')", SQUARE],
    ["pandas", "     0     1\n0  0.5  0.25\n1  1.0  0.00\n\n[2 rows x 2 columns]", SQUARE],
    ["pandas with names", "    x1    x2\n0  0.5  0.25\n1  1.0  0.00", SQUARE],
    ["pandas, wrapped", "     0    1  \\\n0  0.1  0.2   \n1  0.4  0.5   \n\n     2  \n0  0.3  \n1  0.6  ", WIDE],
    ["a pandas series", "0    0.50\n1    0.25\nName: b, dtype: float64", "0.5; 0.25"],
    ["pandas' CSV", ",0,1\n0,0.5,0.25\n1,1.0,0.0\n", SQUARE],
    ["R's CSV", '"","V1","V2"\n"1",0.5,0.25\n"2",1,0\n', SQUARE],
    ["R by columns", "A <- matrix(c(0.1, 0.4, 0.2, 0.5, 0.3, 0.6), nrow = 2)", WIDE],
    ["R by rows", "matrix(c(0.1, 0.2, 0.3,\n 0.4, 0.5, 0.6), ncol=3, byrow=TRUE)", WIDE],
    ["R's dput", "structure(c(0.5, 1, 0.25, 0), dim = c(2L, 2L))", SQUARE],
    ["R's rbind", "rbind(c(0.5, 0.25), c(1, 0))", SQUARE],
    ["R's cbind", "cbind(c(0.5, 1), c(0.25, 0))", SQUARE],
    ["R's wrapped vector", "> b\n[1] 0.1 0.2\n[3] 0.3", "0.1 0.2 0.3"],
    ["R's wrapped matrix", "     [,1] [,2]\n[1,]  0.1  0.2\n[2,]  0.4  0.5\n     [,3]\n[1,]  0.3\n[2,]  0.6", WIDE],
    ["R's single column", "     [,1]\n[1,]  0.3\n[2,]  0.6", "0.3; 0.6"],
    ["R's data frame of one column", "   V1\n1 0.5\n2 1.0", "0.5; 1"],
    ["pandas with short names", "     a     b\n0  0.5  0.25\n1  1.0  0.00", SQUARE],
    ["a name before a list", "c = 2.5, -1, 4", "2.5 -1 4"],
    ["a numbered list", "1. 0.5 0.25\n2. 1 0", SQUARE],
    ["spaced percent signs", "50 % 25\u00a0%\n100 % 0 %", SQUARE],
    ["Markdown with numbered columns", "1 | 2\n--|--\n0.5 | 0.25\n1 | 0", SQUARE],
    ["a column from a PDF", "⎡0.5⎤\n⎢   ⎥\n⎣0.2⎦", "0.5; 0.2"],
    ["Julia", "2×2 Matrix{Float64}:\n 0.5  0.25\n 1.0  0.0", SQUARE],
    ["Mathematica", "Out[1]= {{5.`*^-1, 0.25`}, \n {1, 0}} // MatrixForm", SQUARE],
    [
      "a LaTeX array",
      tex`$A=\left(\begin{array}{c|c} 0{,}5 & \frac14 \\[2pt] \hline \mathbf{1} & 0 \\ \end{array}\right)$`,
      SQUARE,
    ],
    [
      "a LaTeX table",
      tex`\begin{tabular}{@{}lp{1cm}r@{}}\toprule & $x_1$ & $x_2$\\ \midrule $A_1$ & 50\% & $2.5\times 10^{-1}$\\ $A_2$ & 1 & 0\\\bottomrule\end{tabular}`,
      SQUARE,
    ],
    ["a LaTeX transpose", tex`\begin{pmatrix} -\dfrac{1}{2} & 1\frac{1}{2} \end{pmatrix}^{\top}`, "-1/2; 3/2"],
    ["LaTeX rows alone", tex`0.5 & \frac{1}{4} \\ 1 & 0`, SQUARE],
    [
      "Markdown with labels",
      "| | x1 | x2 |\n|:--|--:|--:|\n| **A1** | 0,5 | $\\frac{1}{4}$ |\n| **A2** | 1 | 0 |",
      SQUARE,
    ],
    ["a fenced block", "```matlab\n[0.5 0.25; 1 0]\n```", SQUARE],
    ["a PDF with loose brackets", "A =\n⎡\n⎣\n0.5 0.25\n1 0\n⎤\n⎦", SQUARE],
  ])("%s", async (_, text, expected) => {
    expect(exactly(await parseMatrix(text))).toEqual(exactly(matrix(expected)));
    expect(looksLikeProblem(text)).toBe(false);
  });

  test.each([
    ["0.5 0.25\nO.1 0", "Row 2, column 1 (line 2): “O.1” is not a number"],
    ["NaN 0.5\nNaN 0.2", "“NaN”"],
    ["#DIV/0!\t#DIV/0!\n1\t0", "“#DIV/0!”"],
    ["Jan-02\t0.5\nJan-04\t0.2", "is a date"],
    ["abc 0.25\n1 0", "“abc”"],
    ["0.5\t\n1\t0", "the value is empty"],
    ["0.5\n\n0.2\n0.1", "(line 2): the value is empty"],
    ["[0.5 0.25\n 1]", "it has 1 entry, but row 1 has 2"],
    ["0,1\n1,0", "one number with a decimal comma, or two"],
    ["2,5, -1, 4", "decimal marks or separators"],
    ["[0,5 0,25]", "decimal marks or separators"],
    ["1\u00a0234,5\n2\u00a0345,5", "one number or two"],
    ["[0:0.1:1]", "range"],
    ["[1 - 0.5]", "“-”"],
    ["[1 2] / 10", "Formulas are not worked out"],
    ["0.1*[1 2]", "not a number"],
    ["[sqrt(2) 1]", "Formulas are not worked out"],
    ["[[0.1 0.2]\n ...\n [0.3 0.4]]", "left out"],
    ["5\t\n\t3", "the value is empty"],
    ["x1\tx2\n0.5\t\n1\t", "Row 1, column 2 (line 2): the value is empty"],
    ["A1: 0.5, 0.2\nA2: 1, 0", "not a number"],
    ["[1,,2]", "missing"],
    ["[[1, 0], [0, 1]", "never closed"],
    ['"0.5"1,2,3', "not a number"],
    ["np.array([0.5], dtype=int)", "cannot be read"],
    ["matrix(c(1, 0, 1), nrow=2)", "do not fill"],
    ["Columns 3 through 4\n0.1 0.2", "copy the whole matrix"],
    ["A =\n1 0\nD =\n0 1", "“D”"],
    [tex`\frac{1}{10}\begin{bmatrix}1&2\end{bmatrix}`, "part of a formula"],
    [tex`\begin{bmatrix}1&\cdots&2\end{bmatrix}`, "left out"],
    ["1 ".repeat(10_001), "limit of 10,000 variables"],
    ["", "no numbers"],
  ])("refusal %#", async (text, message) => {
    expect((await refusal(parseMatrix(text))).message).toContain(message);
  });
});
