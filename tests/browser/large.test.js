import { expect, test } from "vitest";
import { endlessProblem, searchProblem } from "../api/problems.js";
import {
  button,
  cell,
  eventually,
  focusedLabel,
  nextFrame,
  openCalculator,
  outcome,
  problemOf,
  setProblem,
} from "./support/calculator.js";
import { axeViolations } from "./support/index.js";

/** Five rows with three variables each to themselves have 243 minimal solutions. */
const TRIPLES = {
  lambda: 1,
  c: Array(15).fill(1),
  D: [0, 1, 2, 3, 4].map((row) => Array.from({ length: 15 }, (_, j) => Number(j % 5 === row))),
  b2: Array(5).fill(1),
};

test("a long search shows progress, and Stop gives a point that is labelled as not proven", async () => {
  const page = await openCalculator();
  await setProblem(page, endlessProblem());
  await eventually(() => page.locator(".status").textContent()).toMatch(
    /Best value so far\s*\d.*Proven bound\s*\d.*Gap\s*\d/s,
  );
  expect(page.workers()).toHaveLength(1);
  await button(page, "Stop").click();
  await eventually(() => page.locator(".answer").textContent()).toMatch(/Best found, not proven optimal/);
  expect(await page.locator(".step4").textContent()).toMatch(/stopped after.*their total is not known/s);
});

test("a new edit cancels the search", async () => {
  const page = await openCalculator();
  await setProblem(page, endlessProblem());
  await button(page, "Stop").waitFor();
  await page.getByRole("combobox", { name: "Task" }).selectOption("max");
  await outcome(page).toBe("243");
});

test("a large problem draws only what is in view, and any cell can be reached and edited", async () => {
  const page = await openCalculator();
  const problem = searchProblem(400);
  await setProblem(page, { ...problem, sense: "max" });
  await page.getByText("their total is not known").waitFor();
  expect(await page.locator("td").count()).toBeLessThan(6000);
  await cell(page, "A, row 1, column 1").click();
  await page.locator('fri-grid[name="A"] .scroller').evaluate((scroller) => scroller.scrollTo(66 * 200, 32 * 300));
  expect(await cell(page, "A, row 303, column 204").inputValue()).toBe(String(problem.A[302][203]));
  expect(await focusedLabel(page)).toBe("A, row 1, column 1");
  for (const key of ["Control+End", "ArrowLeft"]) await page.keyboard.press(key);
  await page.keyboard.type("0.125");
  expect((await problemOf(page)).A[399][399]).toBe("0.125");
  expect(await cell(page, "A, row 400, column 400").boundingBox()).toMatchObject({
    x: expect.toSatisfy((x) => x > 0 && x < 1280),
  });
});

test("minimal solutions come a page at a time, and their total only with the last", async () => {
  const page = await openCalculator();
  await setProblem(page, TRIPLES);
  await page.getByText("1 to 100 are listed; their total is not known").waitFor();
  expect(await axeViolations(page)).toEqual([]);
  await button(page, "Next 100").click();
  await page.getByText("101 to 200 are listed; their total is not known").waitFor();
  await button(page, "Next 100").click();
  await page.getByText("201 to 243 are listed, of 243 in all").waitFor();
});

test("a tall table out of sight has its true height, so nothing jumps when it comes into view", async () => {
  const page = await openCalculator();
  await nextFrame(page);
  await setProblem(page, TRIPLES);
  const table = page.locator('[data-table="minimal-solutions"] .tall');
  const height = () => table.evaluate((scroller) => scroller.offsetHeight);
  const outOfSight = await height();
  await table.evaluate((scroller) => scroller.scrollIntoView());
  await expect
    .poll(() => table.locator("table").evaluate((inside) => inside.checkVisibility({ contentVisibilityAuto: true })))
    .toBe(true);
  expect(await height()).toBe(outOfSight);
});
