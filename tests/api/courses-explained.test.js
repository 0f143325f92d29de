import fc from "fast-check";
import temml from "temml";
import { describe, expect, test } from "vitest";
import { explain, solutionSet, solveRelation } from "../../dist/package/index.js";
import { encodePosed, loadCore, sharedRunner } from "../../wasm/index.ts";
import { draftOf, problemOf } from "../../web/model/draft.ts";
import { EXAMPLES } from "../../web/model/examples.ts";
import { styleOf } from "../../web/solution/context.ts";
import { mapText, onPaper } from "../../web/solution/document.ts";
import { remedyFor } from "../../web/solution/remedy.ts";
import { workOut } from "../../web/solution/work.ts";
import { workedSolution } from "../../web/solution/worked-solution.ts";
import { equationSystems, equations, holds, matrixOf, settings, systems, transposed } from "./brute-force.js";
import { COURSES, PAPER, searchProblem } from "./problems.js";

const markdown = (posed) => explain(posed, { format: "markdown" });
const example = (id) => problemOf(EXAMPLES.find((each) => each.id === id).draft);

async function documentOf(posed) {
  const run = (job) => sharedRunner.run(job);
  const solved = await workOut(await loadCore(), draftOf(posed), encodePosed(posed), run);
  return workedSolution(solved, await remedyFor(solved, run), styleOf(solved.core, 4));
}

describe("a solution set", () => {
  test("is a union of products of intervals, and speaks of no cost", async () => {
    const text = await markdown(COURSES[0]);
    const plain = text.replace(/\\lbrace (\S+) \\rbrace/g, "{$1}").replaceAll("\\times", "×");
    expect(plain).toContain("S = {0.3} × [0, 0.3] × [0.7, 1] × {0.4}");
    expect(plain).toContain("[0, 0.3] × {0.3} × [0.7, 1] × {0.4}");
    for (const posed of [...COURSES, example("solutions")])
      expect(await markdown(posed)).not.toMatch(/cost|cheap|\bZ\b|optim/i);
  });

  test("says when it is one point, and only then", async () => {
    expect(await markdown(equations([[0.8]], [0.4], { operator: "product" }))).toContain("## Unique solution");
    expect(await markdown(COURSES[3])).not.toMatch(/unique/i);
  });

  test("of x∘Q = b is worked in the orientation in which it was typed", async () => {
    const text = await markdown(COURSES[0]);
    expect(text).toContain("| $x_{1}$ | 1 | 0.4 | 0.4 | **0.3** | 0.6 | 0.3 |");
    expect(text).toContain("Column 1 forces $x_{3} \\ge 0.7$");
    expect(text).not.toMatch(/\b[Rr]ows? \d|Lemma|\\diamond/);
  });
});

describe("Step 4 by hand", () => {
  test("takes the paper's Example 2 to one row, and Example 3 to none", async () => {
    expect((await markdown(PAPER[1])).match(/^Row \d needs/gm)).toEqual(["Row 3 needs"]);
    expect(await markdown(PAPER[2])).toContain("No row is left");
  });

  test("sets each crossed-out point beside the one that beats it, and says why the list is complete", async () => {
    const text = await markdown(example("solutions"));
    expect(text).toContain("Row 4 follows from row 1, and drops out.");
    const crossed = await markdown({
      operator: "min",
      D: [
        [0.5, 0.5, 0],
        [0, 0.5, 0.5],
      ],
      b2: [0.5, 0.5],
    });
    expect(crossed).toContain("| $p_{3}$ | ~~(0.5, 0.5, 0)~~ | $p_{1}$ | $p_{2}$ (0, 0.5, 0) |");
    expect(crossed).toContain("The list is complete.");
  });

  test("gives way to the account of the search", async () => {
    const { c, ...system } = searchProblem(40);
    for (const posed of [system, { c, ...system }])
      expect(await markdown(posed)).toContain("would not fit a page. The search");
  });
});

const size = fc.integer({ min: 1, max: 3 });
const relations = fc
  .tuple(size, size, size, fc.boolean())
  .chain(([m, n, k, isLeft]) => fc.tuple(settings, matrixOf(m, n), matrixOf(m, k), fc.constant(isLeft)))
  .map(([rest, P, R, isLeft]) => (isLeft ? { ...rest, Q: transposed(P), R: transposed(R) } : { ...rest, P, R }));

describe("with no solution", () => {
  test("equations are explained in A and b", () =>
    holds(fc.tuple(equationSystems, fc.boolean()), async ([system, hasCosts]) => {
      const posed = hasCosts ? { ...system, c: system.A[0] } : system;
      expect(await markdown(posed)).not.toMatch(/\bD\b|\bd_|b\^[12]/);
    }));

  test("each right side that is advised passes its step, as does all that 'or more' and 'or less' allow", async () => {
    let followed = 0;
    await holds(
      systems,
      async (system) => {
        const before = await solutionSet(system);
        const advised = (await markdown(system)).matchAll(
          / with \$b(?:\^(\d))?_\{(\d)\} = ([\d.]+)\$(?: or (more|less))?\./g,
        );
        for (const [, side, row, value, further] of advised) {
          const far =
            { more: [Math.min(1, Number(value) + 0.05), 1], less: [Math.max(0, value - 0.05), 0] }[further] ?? [];
          for (const b of [value, ...far]) {
            const changed = (side ? [`b${side}`] : ["b1", "b2"]).map((name) => [name, system[name].with(row - 1, b)]);
            const after = await solutionSet({ ...system, ...Object.fromEntries(changed) });
            expect(after.step <= before.step && after.rows.includes(Number(row))).toBe(false);
            expect(after.step < before.step).toBe(false);
            followed++;
          }
        }
      },
      300,
    );
    expect(followed).toBeGreaterThan(200);
  });

  test("every button leads to a problem with a solution", async () => {
    const labels = new Set();
    await holds(
      fc.oneof(systems, relations),
      async (posed) => {
        const { answer } = await documentOf(posed);
        const actions = answer.blocks.flatMap((block) => block.actions ?? []);
        expect(actions.length > 0).toBe(answer.title === "No solution");
        for (const { label, change } of actions) {
          const changed = problemOf(change());
          const sets = changed.R ? await solveRelation(changed) : [await solutionSet(changed)];
          expect(sets.filter(({ status }) => status !== "solvable")).toEqual([]);
          labels.add(label.replace(/ by .*/, ""));
        }
      },
      300,
    );
    expect([...labels].sort()).toEqual([
      "Let R give way",
      "Let b give way",
      "Use max-min",
      "Use max-product",
      "Widen the right sides",
    ]);
  });

  test("δ is given, and is called rounding only within half a unit of the last place", async () => {
    const [apart, rounded] = [await markdown(COURSES[4]), await markdown(COURSES[5])];
    expect(apart).toContain("$\\delta = 0.1$");
    expect(apart).not.toContain("rounding");
    expect(rounded).toContain("within the rounding of the data: if the right sides were rounded to 4 places");
  });

  test("an exam's equations under the paper's operator point to max-min", async () => {
    const { Q, R } = COURSES[0];
    expect(await markdown(equations(transposed(Q), R[0], { lambda: 0.5 }))).toContain("has a solution under max-min.");
  });
});

test("every text of the new tasks can be typeset, with the working of every cell", async () => {
  const formulas = new Set();
  const gather = (text) => mapText(text, String, (tex) => formulas.add(tex));
  const read = (block) => {
    for (const text of [block.text, block.caption, ...(block.items ?? [])]) if (text) gather(text);
    if (block.parts) formulas.add(block.parts.join(" "));
    for (let at = 0; at < block.rows * block.columns; at++) {
      const cell = block.cell(Math.floor(at / block.columns), at % block.columns);
      gather(cell.text);
      cell.explain?.().blocks.forEach(read);
    }
  };
  const drawn = fc.sample(relations, { seed: 1, numRuns: 30 });
  for (const posed of [...COURSES, ...drawn, ...["solutions", "relation", "composition"].map(example)]) {
    const { problem, answer, steps } = await documentOf(posed);
    for (const { title, blocks } of [problem, answer, ...steps]) [{ text: title }, ...onPaper(blocks)].forEach(read);
  }
  expect([...formulas].filter((tex) => /undefined|NaN/.test(tex))).toEqual([]);
  for (const tex of formulas) expect(() => temml.renderToString(tex, { throwOnError: true }), tex).not.toThrow();
});
