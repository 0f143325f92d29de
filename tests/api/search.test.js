import { describe, expect, test } from "vitest";
import { minimalSolutions, solve } from "../../dist/package/index.js";
import { coveringModel } from "../bench/covering-model.mjs";
import { families, seededRandom, setCovering } from "../bench/families.mjs";
import { highs } from "../bench/peers.mjs";

const peer = await highs();

async function optimumByHighs(problem) {
  const { objective, proven } = await peer(coveringModel(problem))();
  expect(proven).toBe(true);
  return objective;
}

async function optimum(problem) {
  const { status, objective } = await solve(problem);
  expect(status).toBe("optimal");
  return objective;
}

const list = (length, item) => Array.from({ length }, (_, index) => item(index));

function dice(seed) {
  const random = seededRandom(seed);
  return (sides) => 1 + Math.floor(random() * sides);
}

function mapEntries({ A, b1, D, b2, ...rest }, change) {
  const rows = (matrix) => matrix.map((row) => row.map(change));
  return { ...rest, A: rows(A), b1: b1.map(change), D: rows(D), b2: b2.map(change) };
}

/** Max-min equations in tenths, made from a solution. */
function equations(size, seed) {
  const roll = dice(seed);
  const x = list(size, () => roll(10) / 10);
  const A = list(size, () => list(size, () => (roll(4) === 1 ? roll(10) / 10 : 0)));
  const b = A.map((row) => Math.max(...row.map((a, j) => Math.min(a, x[j]))));
  return { lambda: 1, c: list(size, () => roll(5)), A, b1: b, D: A, b2: b };
}

function sparseCovering(costs, seed) {
  const roll = dice(seed);
  return setCovering(
    costs,
    list(90, () => list(4, () => roll(costs.length))),
  );
}

function expectExactly({ exact }, numerator, denominator) {
  const [above, below = 1] = exact.split("/");
  expect(BigInt(above) * denominator).toBe(numerator * BigInt(below));
}

describe("the optimum is that of HiGHS", () => {
  const kinds = {
    average: (seed) => families.average(30, seed),
    tight: (seed) => families.tight(60, seed),
    product: (seed) => families.product(40, seed),
    hamacher: (seed) => families.hamacher(40, seed),
    "17 digits": (seed) => mapEntries(families.average(30, seed), (value) => Math.sin(value) / Math.sin(1)),
    "heavy ties": (seed) => ({
      ...mapEntries(families.average(40, seed), (value) => Math.round(value * 10) / 10),
      c: list(40, () => 1),
    }),
    "free and rewarded columns": (seed) => ({ ...families.tight(60, seed), c: list(60, (j) => (j % 30) - 1) }),
    equations: (seed) => equations(80, seed),
  };
  test.each(Object.keys(kinds))("%s", async (kind) => {
    for (const seed of [1, 2]) {
      const problem = kinds[kind](seed);
      expect((await optimum(problem)).value).toBeCloseTo(await optimumByHighs(problem), 6);
    }
  });
});

// A cost is `dear` at one scale plus `cheap` at a far smaller one. The best cover is the same for any scales that
// are far enough apart, so HiGHS can find it with 1000 and 1.
describe.each([
  { scales: "1 and 1e-17", large: 0, small: 17 },
  { scales: "1e9 and 1e-9", large: 9, small: 9 },
  { scales: "1e30 and 1e-30", large: 30, small: 30 },
])("costs of $scales in one problem", ({ large, small }) => {
  const ratio = 10n ** BigInt(large + small);
  const kinds = {
    "each column dear or cheap": (roll) => (roll(4) > 1 ? [roll(3), 0] : [0, roll(9)]),
    "ties broken by the cheap part": (roll) => [roll(2), roll(9)],
  };
  test.each(Object.keys(kinds))("%s", async (kind) => {
    const roll = dice(large + 1);
    const parts = list(50, () => kinds[kind](roll));
    const modest = sparseCovering(
      parts.map(([dear, cheap]) => 1000 * dear + cheap),
      small,
    );
    const least = BigInt(Math.round(await optimumByHighs(modest)));
    const c = parts.map(([dear, cheap]) => `${BigInt(dear) * ratio + BigInt(cheap)}e-${small}`);
    expectExactly(await optimum({ ...modest, c }), (least / 1000n) * ratio + (least % 1000n), 10n ** BigInt(small));
  });
});

test.each([-299, 299])("costs times 1e%i give the same optimum at that scale", async (exponent) => {
  const problem = families.tight(100, 2);
  const [above, below] = (await optimum(problem)).exact.split("/").map(BigInt);
  const scaled = await optimum({ ...problem, c: problem.c.map((cost) => `${cost}e${exponent}`) });
  const power = 10n ** BigInt(Math.abs(exponent));
  expectExactly(scaled, exponent > 0 ? above * power : above, exponent > 0 ? below : below * power);
});

describe("a ring of 1,501 rows, each covered by two neighbouring columns", () => {
  const size = 1501;
  const roll = dice(1);
  const costs = list(size, () => 1000 + roll(1000));
  const ring = setCovering(
    costs,
    list(size, (row) => [row + 1, ((row + 1) % size) + 1]),
  );

  /** One of any two neighbours is taken, and with it the rest is a chain. */
  function cheapestTaking(first) {
    let [taken, left] = [costs[first], Infinity];
    for (let step = 1; step < size; step++) {
      [taken, left] = [Math.min(taken, left) + costs[(first + step) % size], taken];
    }
    return Math.min(taken, left);
  }

  test("has the optimum that dynamic programming gives", async () => {
    expect((await optimum(ring)).value).toBe(Math.min(cheapestTaking(0), cheapestTaking(1)));
  });

  test("lists minimal solutions that lie over 750 choices deep", async () => {
    const { solutions, complete } = await minimalSolutions(ring, { limit: 2 });
    expect([solutions.length, complete]).toEqual([2, false]);
    for (const { x } of solutions) {
      const pattern = [...x, x[0], x[1]].map(({ exact }) => exact).join("");
      expect(pattern).toMatch(/^[01]+$/);
      expect(pattern).not.toMatch(/00|111/);
    }
  });
});

test("a search cut short brackets the optimum", async () => {
  const problem = families.average(300, 1);
  const { value } = await optimum(problem);
  const stopped = await solve(problem, { timeLimitMs: 0 });
  expect(stopped.status).toBe("stopped");
  expect(stopped.bound).toBeLessThanOrEqual(value);
  expect(stopped.objective.value).toBeGreaterThanOrEqual(value);
});
