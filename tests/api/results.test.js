import { describe, expect, test } from "vitest";
import { compose, minimalSolutions, solutionSet, solve, solveRelation } from "../../dist/package/index.js";
import { encodePosed, loadCore, sharedRunner } from "../../wasm/index.ts";
import { fileName } from "../../web/export/file-name.ts";
import { fullPrecision } from "../../web/export/full-precision.ts";
import { RESULT_FILES } from "../../web/export/result-files.ts";
import { tableText } from "../../web/export/table-text.ts";
import { MOST_NUMBERS } from "../../web/export/whole-lists.ts";
import { wholeResult } from "../../web/export/whole-result.ts";
import { draftOf, problemOf } from "../../web/model/draft.ts";
import { EXAMPLES } from "../../web/model/examples.ts";
import { range } from "../../web/model/words.ts";
import { styleOf } from "../../web/solution/context.ts";
import { onPaper } from "../../web/solution/document.ts";
import { workOut } from "../../web/solution/work.ts";
import { workedSolution } from "../../web/solution/worked-solution.ts";
import { COURSES, PAPER, pairs, searchProblem } from "./problems.js";

const working = (signal = new AbortController().signal) => ({
  signal,
  run: (job) => sharedRunner.run(job, { signal }),
});
const solved = async (posed) => workOut(await loadCore(), draftOf(posed), encodePosed(posed), working().run);
const THIRD = { operator: "product", c: [-1, 2], A: [[0.9, 0]], b1: [0.3], D: [[0, 0.7]], b2: [0.1] };

/** Each table as the page has it, rounded to two places, with a function that copies it. */
async function tablesOf(posed) {
  const whole = await solved(posed);
  const { answer, steps } = workedSolution(whole, undefined, styleOf(whole.core, 2));
  const tables = [answer, ...steps].flatMap(({ blocks }) => onPaper(blocks)).filter(({ kind }) => kind === "table");
  const copy = async (table, signal) =>
    (await tableText(whole, table, working(signal)))
      .replace(/\n$/, "")
      .split("\n")
      .map((line) => line.split("\t"));
  return tables.map((table) => ({ table, copy: (signal) => copy(table, signal) }));
}

const copied = async (posed, id, signal) => (await tablesOf(posed)).find(({ table }) => table.id === id).copy(signal);

async function files(posed, signal) {
  const result = await wholeResult(await solved(posed), working(signal));
  const [json, csv, matlab] = RESULT_FILES.map(([, , write]) => write(result));
  return { json: JSON.parse(json), csv, matlab };
}

test.each([
  ["1/3", "0.3333333333333333"],
  ["-7/2", "-3.5"],
  ["35000000000000000001/100000000000000000000", "0.35000000000000000001"],
  [`1${"0".repeat(300)}`, "1e+300"],
])("%s is written in full", (exact, text) => expect(fullPrecision(exact)).toBe(text));

describe("a copied table", () => {
  test("has a number wherever the page shows one, and no markup, in every table of every task", async () => {
    for (const posed of [...EXAMPLES.map(({ draft }) => problemOf(draft)), ...COURSES, THIRD]) {
      for (const { table, copy } of await tablesOf(posed)) {
        const lines = await copy();
        expect(lines.flat().join(" "), table.id).not.toMatch(/[$\\✓✗≈≤≥=/]/);
        expect(lines.map(({ length }) => length)).toEqual(range(table.rows + 1).map(() => table.columns + 1));
        for (const [i, [, ...cells]] of lines.slice(1).entries()) {
          for (const [j, text] of cells.entries()) {
            const shown = Number.parseFloat(table.cell(i, j).text.match(/^(?:. )?(-?[\d.]+)$/)?.[1]);
            if (!Number.isNaN(shown)) expect(Math.abs(Number(text) - shown), text).toBeLessThan(0.00501);
          }
        }
      }
    }
  });

  test("is not rounded", async () => {
    expect(await copied(THIRD, "solution")).toEqual([
      ["", "x1", "x2"],
      ["x*", String(1 / 3), String(1 / 7)],
    ]);
  });

  test("has the zeros, rows and minimal solutions that the page leaves out", async () => {
    const problem = searchProblem(26);
    const [, [, ...x]] = await copied(problem, "solution");
    expect(x.map(Number)).toEqual((await solve(problem)).x.map(({ value }) => value));
    expect(await copied(pairs(8), "minimal-solutions")).toHaveLength(1 + 256);
    expect(await copied(pairs(8), "extremes")).toHaveLength(2 + 256);
    const { D: P, b2 } = pairs(7);
    expect(await copied({ P, R: b2.map((b) => [0, b]) }, "minimal-solutions-of-2")).toHaveLength(1 + 128);
  });

  test("says where it was stopped", async () => {
    for (const id of ["minimal-solutions", "lower-bounds"])
      expect((await copied(pairs(60), id, AbortSignal.abort())).at(-1)).toEqual([
        expect.stringMatching(/^NOT COMPLETE.*was stopped/),
      ]);
  });
});

describe("a saved result", () => {
  test("of an optimum has what solve and minimalSolutions give", async () => {
    const { solutions: minimal } = await minimalSolutions(PAPER[0]);
    expect((await files(PAPER[0])).json).toEqual({ ...(await solve(PAPER[0])), minimal, complete: true });
  });

  test("is a table or a script of the same fields", async () => {
    const { csv, matlab } = await files({ operator: "product", c: [-1, 2], D: [[0.9, 0.6]], b2: [0.3] });
    expect(csv.split("\r\n")).toEqual([
      ...["status,optimal,", "objective,-1", "x,1,0", "maximum,1,1", "e,1", "complete,true"],
      ...["minimal,0.3333333333333333,0", "minimal,0,0.5", ""],
    ]);
    expect(matlab).toContain("result.status = 'optimal';\nresult.objective = -1;\nresult.x = [1 0];\n");
    expect(matlab).toContain("result.minimal = [0.3333333333333333 0;\n  0 0.5];\n");
  });

  test("names the stop", async () => {
    const { json, csv } = await files({ operator: "min", c: [1], D: [[0.1], [0.2]], b2: [0.5, 0.5] });
    expect(json).toEqual({ status: "infeasible", step: 2, rows: [1, 2] });
    expect(csv).toBe("status,infeasible,\r\nstep,2\r\nrows,1,2\r\n");
  });

  test("goes past the page's hundred minimal solutions and ten parts", async () => {
    expect((await files(pairs(11))).json).toEqual(await solutionSet(pairs(11), { limit: Infinity }));
    const relation = { P: [[1, 1]], R: [range(12).map((k) => k / 20)] };
    const { json, matlab } = await files(relation);
    expect(json).toMatchObject({ status: "solvable", complete: true, parts: await solveRelation(relation) });
    expect(json.maximum.map((row) => row.map(({ value }) => value))).toEqual([relation.R[0], relation.R[0]]);
    expect(matlab).toContain("result.parts(12).maximum = [0.55 0.55];");
  });

  test("holds a composition", async () => {
    const relation = { P: [[0.2], [0.9]], Q: [[0.5, 1]] };
    const { json, matlab } = await files(relation);
    expect(json.R).toEqual(await compose(relation));
    expect(matlab).toContain("result.R = [0.2 0.2;\n  0.5 0.9];");
  });

  test("ends at the bound, and says so first", async () => {
    const result = await wholeResult(await solved(pairs(100)), working());
    expect(result.minimal).toHaveLength(Math.floor(MOST_NUMBERS / 300));
    expect(Object.entries(result)[0]).toEqual([
      "note",
      "NOT COMPLETE: the list of minimal solutions ends at 2 million numbers.",
    ]);
    expect(result.complete).toBe(false);
  });

  test("says that it was stopped, in each format", async () => {
    const { json, csv, matlab } = await files(pairs(8), AbortSignal.abort());
    for (const text of [json.note, csv, matlab])
      expect(text).toContain("NOT COMPLETE: the list of minimal solutions was stopped.");
    expect(matlab).toContain("result.complete = false;");
  });
});

test("a file's name tells its problem, and is one that MATLAB can run", () => {
  const names = EXAMPLES.map(({ draft }) => fileName(draft, "result.m"));
  expect(new Set(names).size).toBe(EXAMPLES.length);
  for (const name of names) expect(name).toMatch(/^[a-z]\w+\.m$/);
  expect(fileName(draftOf(THIRD), "result.m")).toBe(fileName(draftOf({ ...THIRD }), "result.m"));
});
