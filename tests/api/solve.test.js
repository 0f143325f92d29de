import { describe, expect, test } from "vitest";
import { compose, minimalSolutions, ProblemError, solve } from "../../dist/package/index.js";
import { cases, endlessProblem, exact, PAPER, searchProblem } from "./problems.js";

describe("exact answers", () => {
  test.each(["paper", "edges", "operators"].flatMap(cases))("$name", async ({ problem, expected }) => {
    const result = await solve(problem);
    const { solutions, complete } = await minimalSolutions(problem);
    expect(complete).toBe(true);
    if (expected.status === "infeasible") {
      expect([result, solutions]).toEqual([expected, []]);
      return;
    }
    expect([result.status, result.objective.exact, exact(result.maximum)]).toEqual([
      "optimal",
      expected.objective,
      expected.maximum,
    ]);
    const listed = solutions.map(({ x, e }) => ({ x: exact(x), e }));
    expect(listed).toHaveLength(expected.minimal.length);
    expect(listed).toEqual(expect.arrayContaining(expected.minimal));
    expect(expected.minimal.map(({ e }) => e)).toContainEqual(result.e);
  });

  test.each([
    ["0.1235", "247/2000"],
    ["0.12345", "2469/20000"],
    ["0.12350000000000000001", "12350000000000000001/100000000000000000000"],
  ])("a matrix of four places is read whole, whatever its last entry: %s", async (last, fraction) => {
    const P = [0.0001, 0.0003, "0.7001", 1, 0, last].map((entry) => [entry]);
    const column = ["1/10000", "3/10000", "7001/10000", "1", "0", fraction];
    expect((await compose({ P, Q: [[1]] })).flatMap(exact)).toEqual(column);
    expect((await compose({ P: [[1]], Q: [P.flat()] })).flatMap(exact)).toEqual(column);
  });

  test("a number means its shortest decimal, as its string does", async () => {
    const at = async (b) => (await solve({ operator: "min", c: [1], D: [[1]], b2: [b] })).objective;
    expect(await at(0.1)).toEqual({ value: 0.1, exact: "1/10" });
    expect(await at(0.1 + 0.2)).toEqual({ value: 0.30000000000000004, exact: "7500000000000001/25000000000000000" });
    expect(await at("0.30000000000000004")).toEqual(await at(0.1 + 0.2));
    expect((await at("0.30000000000000005")).exact).toBe("6000000000000001/20000000000000000");
    expect(await at(1e-300)).toEqual({ value: 1e-300, exact: `1/1${"0".repeat(300)}` });
    expect(await at("-0")).toEqual({ value: 0, exact: "0" });
  });

  test("the problem is left as it was, and a later change to it counts", async () => {
    const problem = structuredClone(PAPER[0]);
    await solve(problem);
    expect(problem).toEqual(PAPER[0]);
    problem.D[2][2] = "0";
    expect((await solve(problem)).e).toEqual([1, 1, 1]);
  });

  test("a limit on minimal solutions tells whether there are more", async () => {
    const at = async (limit) => {
      const { solutions, complete } = await minimalSolutions(PAPER[0], { limit });
      return [solutions.length, complete];
    };
    expect([await at(0), await at(2), await at(3), await at(Infinity)]).toEqual([
      [0, false],
      [2, false],
      [3, true],
      [3, true],
    ]);
  });
});

describe("bad input", () => {
  const good = {
    lambda: 0.5,
    c: [1, 2],
    A: [[0.1, 0.2]],
    b1: [0.5],
    D: [
      [0.6, 0.7],
      [0.8, 0.9],
    ],
    b2: [0.4, 0.5],
  };
  const inD = (cell) => ({
    D: [
      [0.6, 0.7],
      [cell, 0.9],
    ],
  });
  const atCell = { field: "D", row: 2, column: 1 };
  const wide = (length) => new Array(length).fill(0);

  test.each([
    [inD(1.5), atCell, /outside \[0, 1\]/],
    [inD("-1e-200"), atCell, /outside/],
    [inD("1.00000000000000000001"), atCell, /outside/],
    [inD(""), atCell, /empty/],
    [inD("abc"), atCell, /“abc” is not a number/],
    [inD("."), atCell, /not a number/],
    [inD("0.1.2"), atCell, /not a number/],
    [inD("0x1"), atCell, /not a number/],
    [inD(Number.NaN), atCell, /“NaN” is not a number/],
    [inD(null), atCell, /missing/],
    [inD(true), atCell, /expected a number/],
    [inD([0.5]), atCell, /expected a number/],
    [inD("1/0"), atCell, /divides by zero/],
    [inD(`0.${"1".repeat(100)}`), atCell, /100 digits/],
    [inD("1e-301"), atCell, /±300/],
    [inD(5e-324), atCell, /±300/],
    [{ c: [1, Infinity] }, { field: "c", column: 2 }, /not a number/],
    [{ c: [] }, { field: "c" }, /at least one variable/],
    [{ b1: [2] }, { field: "b1", row: 1 }, /outside/],
    [{ D: [[0.6, 0.7], [0.8]] }, { field: "D", row: 2 }, /1 entry, but c has 2/],
    [{ b2: [0.4] }, { field: "b2" }, /2 rows, but b2 has 1 entry/],
    [{ A: undefined }, { field: "A" }, /0 rows/],
    [{ lambda: undefined }, { field: "lambda" }, /missing.*0 ≤ λ ≤ 1/],
    [{ lambda: "1.00000000000000000001" }, { field: "lambda" }, /0 ≤ λ ≤ 1/],
    [{ operator: "sugeno-weber", lambda: -1 }, { field: "lambda" }, /λ > −1/],
    [{ operator: "hamacher", lambda: -0.1 }, { field: "lambda" }, /λ ≥ 0/],
    [{ operator: "drastic" }, { field: "operator" }, /fuzzy-max-min, min, product, .*sugeno-weber/],
    [{ sense: "up" }, { field: "sense" }, /neither/],
    [{ lamda: 0.5 }, { field: "lamda" }, /not a field/],
    [{ version: 2 }, { field: "version" }, /version 1/],
    [{ c: wide(10001) }, { field: "c" }, /limit of 10,000/],
    [{ D: wide(10001) }, { field: "D" }, /limit of 10,000/],
    [{ c: wide(5000), D: wide(1000) }, { field: "D" }, /limit of 5,000,000/],
  ])("refusal %# names the place and the cause, and the module goes on working", async (change, place, cause) => {
    const error = await solve({ ...good, ...change }).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(ProblemError);
    expect({ field: error.field, row: error.row, column: error.column }).toEqual(place);
    expect(error.message).toMatch(cause);
    expect((await solve(good)).objective.exact).toBe("1/5");
  });

  test("what is no problem at all, and bad options, are refused", async () => {
    for (const input of [undefined, null, "c = [1]", [1]]) await expect(solve(input)).rejects.toThrow(ProblemError);
    await expect(solve(good, { timeLimitMs: -1 })).rejects.toMatchObject({ field: "timeLimitMs" });
    await expect(minimalSolutions(good, { limit: "all" })).rejects.toMatchObject({ field: "limit" });
  });
});

describe("long work", () => {
  test("a signal ends the search with a feasible point and a bound, after reports of progress", async () => {
    const problem = endlessProblem();
    const stop = new AbortController();
    const reports = [];
    const onProgress = (progress) => reports.push(progress) === 2 && stop.abort();
    const result = await solve(problem, { signal: stop.signal, onProgress });
    expect([result.status, reports.length]).toEqual(["stopped", 2]);
    expect(problem.D.every((row) => row.some((entry, j) => entry === 1 && result.x[j].exact === "1"))).toBe(true);
    expect(result.bound).toBeLessThan(result.objective.value);
    const { best, bound, gap } = reports[1];
    expect(best).toBeGreaterThanOrEqual(result.objective.value);
    expect(gap).toBeCloseTo((best - bound) / best);
  });

  test.each(["min", "max"])("a search cut short brackets the optimum (%s)", async (sense) => {
    const sign = sense === "min" ? 1 : -1;
    const base = searchProblem(200);
    const problem = { ...base, sense, c: base.c.map((cost, j) => (j === 0 ? -sign : sign) * cost) };
    const { objective } = await solve(problem);
    const stopped = await solve(problem, { timeLimitMs: 0 });
    expect(stopped.status).toBe("stopped");
    expect(sign * stopped.bound).toBeLessThanOrEqual(sign * objective.value);
    expect(sign * stopped.objective.value).toBeGreaterThanOrEqual(sign * objective.value);
  });

  test("a short solve is answered while a long one runs", async () => {
    const stop = new AbortController();
    const long = solve(endlessProblem(), { signal: stop.signal });
    expect((await solve(PAPER[0])).status).toBe("optimal");
    stop.abort();
    expect((await long).status).toBe("stopped");
  });
});
