import { expect, test } from "vitest";
import { endlessProblem, pairs } from "../api/problems.js";
import {
  button,
  downloadedBy,
  openCalculator,
  outcome,
  pageWidth,
  resultCell,
  setProblem,
} from "./support/calculator.js";
import { axeViolations, openPage } from "./support/index.js";

const TOPICS = ["Feasible region", "Try a point", "Compare operators"];

const press = (page, name) => button(page, name).click();
const picture = (page, name) => page.locator(`.picture.${name} > svg`);
const described = (page, name) =>
  expect.poll(async () => (await picture(page, name).getAttribute("aria-label")).replaceAll("\u00a0", " "));
const textOf = (locator) => expect.poll(() => locator.innerText());
const lambdaField = (page) => page.getByRole("textbox", { name: "λ", exact: true });
const comparisonRow = (page, title) => page.locator(".comparison tr", { hasText: title });

const setView = (page, view) =>
  page.locator("fri-calculator").evaluate((element, value) => element.calculator.setView(value), view);

async function opened(example, topics, options) {
  const page = await openCalculator(`/#example=${example}`, options);
  for (const topic of topics) await press(page, topic);
  return page;
}

async function openSweep(page) {
  await page.getByText("How Z* depends on λ").click();
  await page.locator("fri-sweep-plot [aria-busy=false]").waitFor();
}

/** Clicks within a picture's frame, at shares of its width and height from the bottom left. */
async function clickAt(page, name, across, up) {
  await picture(page, name).scrollIntoViewIfNeeded();
  const { x, y, width, height } = await picture(page, name)
    .locator(".edge")
    .evaluate((frame) => frame.getBoundingClientRect().toJSON());
  await page.mouse.click(x + across * width, y + (1 - up) * height);
}

test("everything starts closed, and practice shows none of it", async () => {
  const page = await opened("small", []);
  expect(await page.locator(".picture, .comparison, fri-try-point, fri-sweep-plot").count()).toBe(0);
  await press(page, "Feasible region");
  await openSweep(page);
  await setView(page, { mode: "practice" });
  await expect.poll(() => page.locator(".picture, fri-explore, fri-disclosure").count()).toBe(0);
});

test("a box and its row in Step 4 choose each other", async () => {
  const page = await opened("small", ["Feasible region"]);
  await described(page, "feasible-region").toContain(
    "2 boxes from (0.8, 0) and (0.6, 0.4) up to the maximum solution (0.8, 0.6)",
  );
  const table = page.locator("[data-table=minimal-solutions]");
  await clickAt(page, "feasible-region", 0.7, 0.5);
  await textOf(table.locator("tr.current")).toMatch(/0\.6\s+0\.4\s+2\.4/);

  await table.locator('[data-at="0,1"]').click();
  await textOf(page.locator("fri-region [role=status]")).toContain("(0.8, 0), with cost 1.6");
  const lit = (name) => picture(page, name).locator(".lit").getAttribute("d");
  expect(await lit("chosen-box")).toBe(await lit("feasible-region"));
  expect(await table.locator(".chosen-box").count()).toBe(1);
  await press(page, "Feasible region");
  await expect.poll(() => picture(page, "chosen-box").count()).toBe(0);
});

test("three variables turn by dragging and by keyboard, and more are projected", async () => {
  const page = await opened("1", ["Feasible region"]);
  const outline = () => picture(page, "feasible-region").locator(".edge").last().getAttribute("d");
  const first = await outline();
  await page.getByLabel("Turn").press("ArrowRight");
  await expect.poll(outline).not.toBe(first);
  const { x, y } = await picture(page, "feasible-region").boundingBox();
  await page.mouse.move(x + 200, y + 200);
  await page.mouse.down();
  await page.mouse.move(x + 100, y + 200, { steps: 3 });
  await page.mouse.up();
  expect(await page.getByLabel("Turn").inputValue()).toBe("25");
  expect(await page.getByLabel("Highlight a box").inputValue()).toBe("0");

  await setProblem(page, { c: [1, 1, 1, -1], A: [[0, 0, 0, 0.9]], b1: [0.3], operator: "min" });
  await page.getByLabel("Up", { exact: true }).selectOption("3");
  await described(page, "feasible-region").toMatch(/projection on x₁, x₄.*The optimum is \(0, 0\.3\)/);
  await setProblem(page, { c: [2], D: [[0.8]], b2: [0.4], operator: "product" });
  await described(page, "feasible-region").toContain("1 box from (0.5) up to the maximum solution (1)");
});

test("a stop at Step 3 shows both regions, and an unfinished list of boxes says so", async () => {
  const page = await opened("step3", ["Feasible region"]);
  await described(page, "feasible-region").toMatch(/\(0\.4, 0\.4\), the second in 2 boxes .* do not meet/);
  await setProblem(page, { ...pairs(7), c: Array(14).fill(1) });
  await described(page, "feasible-region").toContain("only boxes 1 to 100 and the best box");
  await press(page, "Next 100");
  await described(page, "feasible-region").toContain("only boxes 101 to 128 and the best box");
});

test("a point is typed or picked, and a bad one keeps its text and has no verdict", async () => {
  const page = await opened("small", ["Feasible region", "Try a point"]);
  const verdict = page.locator("fri-try-point .fading:not([inert])");
  await textOf(verdict).toMatch(/The point fails row 2 of/);
  await clickAt(page, "feasible-region", 0.7, 0.45);
  await expect.poll(() => page.getByLabel("Point, x2").inputValue()).toBe("0.45");
  await expect.poll(() => verdict.textContent()).toMatch(/the point is feasible.*2\.75/s);
  await press(page, "Use the solution");
  await textOf(verdict).toContain("the point is optimal");

  await page.getByLabel("Point, x1").fill("1,5");
  await textOf(page.locator("fri-try-point p.failed").first()).toBe("x₁: “1,5” is outside [0, 1].");
  expect([await verdict.count(), await page.getByLabel("Point, x1").inputValue()]).toEqual([0, "1,5"]);

  await setProblem(page, { c: new Array(13).fill(2), lambda: 0.5 });
  const list = page.locator("fri-try-point textarea");
  await list.fill("0.1 0.2");
  await textOf(page.locator("fri-try-point p.failed").first()).toBe("This has 2 values, but x has 13.");
  await list.fill(`[${new Array(13).fill("1/4").join("; ")}]`);
  await expect.poll(() => verdict.textContent()).toContain("6.5");
});

test("the sweep sets λ on a click, keeps its curve meanwhile, and fades with its problem", async () => {
  const page = await opened("small", []);
  await openSweep(page);
  await described(page, "lambda-sweep").toContain("Step 1 fails exactly for λ < 0.125");
  const curves = () =>
    picture(page, "lambda-sweep")
      .locator(".picking .curve")
      .evaluateAll((all) => all.map((curve) => curve.getAttribute("d")));
  const before = await curves();
  expect(before).toHaveLength(2);
  await clickAt(page, "lambda-sweep", 0.7, 0.5);
  expect(await curves()).toEqual(before);
  expect(await lambdaField(page).inputValue()).toBe("0.7");
  await clickAt(page, "lambda-sweep", 0.84, 0.5);
  expect(await lambdaField(page).inputValue()).toBe("5/6");

  await setView(page, { lock: "all" });
  await clickAt(page, "lambda-sweep", 0.3, 0.5);
  expect(await lambdaField(page).inputValue()).toBe("5/6");
  await setView(page, { lock: "none" });
  await page.locator("fri-grid input").first().fill("oops");
  await page.locator("fri-sweep-plot [inert] .picture").waitFor();
});

test("the sweep covers another operator's range, widened to the current λ", async () => {
  const page = await opened("1", []);
  await page.getByLabel("Operator", { exact: true }).last().selectOption("hamacher");
  await openSweep(page);
  await described(page, "lambda-sweep").toContain("from λ = 0 to 5.");
  await lambdaField(page).fill("40");
  await described(page, "lambda-sweep").toContain("from λ = 0 to 40.");
});

test("the comparison gives each operator's λ and optimum, and switches only when unlocked", async () => {
  const page = await opened("1", ["Compare operators"]);
  await setProblem(page, { c: [1], D: [[0.8]], b2: [0.4], operator: "hamacher", lambda: 2 });
  const rows = () =>
    page.locator(".comparison tbody tr").evaluateAll((all) =>
      all.map(({ cells }) =>
        [...cells]
          .slice(0, 3)
          .map((cell) => cell.textContent)
          .join(" "),
      ),
    );
  await expect
    .poll(rows)
    .toEqual([
      "Weighted average 0.5 0",
      "Max-min – 0.4",
      "Max-product – 0.5",
      "Łukasiewicz – 0.6",
      "Einstein – 0.5455",
      "Hamacher 2 0.5455",
      "Dubois–Prade 0.5 0.4",
      "Sugeno–Weber 2 0.5385",
      "Yager 2 ≈0.4343",
      "Frank 2 ≈0.5172",
      "Schweizer–Sklar 2 ≈0.7211",
      "Dombi 2 ≈0.4034",
      "Aczél–Alsina 2 ≈0.4112",
    ]);
  await press(page, "Max-product");
  await expect.poll(() => comparisonRow(page, "Max-product").getAttribute("aria-current")).toBe("true");
  await setView(page, { lock: "problem" });
  await expect.poll(() => page.locator(".comparison button").count()).toBe(0);
  await setView(page, { lock: "none" });
  await page.locator("fri-grid input").first().fill("oops");
  await expect.poll(async () => (await rows()).join()).not.toMatch(/\d/);
});

test("hard samples are marked as unproven, give way to an edit, and free their worker on closing", async () => {
  const page = await opened("1", []);
  await setProblem(page, endlessProblem());
  await press(page, "Stop");
  await press(page, "Compare operators");
  await textOf(page.locator(".comparison [aria-current=true]")).toContain("(not proven)");
  await press(page, "Compare operators");
  const disclosure = page.getByText("How Z* depends on λ");
  await disclosure.click();
  await expect.poll(() => picture(page, "lambda-sweep").textContent()).toMatch(/best, not proven.*so far/s);

  await setProblem(page, { c: [1], D: [[0.8]], b2: [0.6], lambda: 0.5 });
  await outcome(page).toBe("2/5");
  await described(page, "lambda-sweep").toContain("Z runs between 0 and 0.6.");
  const workers = page.workers().length;
  await disclosure.click();
  await expect.poll(() => page.workers().length, { timeout: 10_000 }).toBeLessThan(workers);
});

test("a bound's working shows the graph of φ with its interval", async () => {
  const page = await opened("small", []);
  await page.locator('.step3 [data-at="0,0"]').first().click();
  await described(page, "phi").toBe(
    "φ(a₁₁, x₁) against x₁. It runs from 0.3 to 0.8, and the level b¹₁ is 0.7, so φ ≤ b¹₁ for x₁ in [0, 0.8].",
  );
  await page.locator('.step4 [data-at="1,0"]').first().click();
  await described(page, "phi").toContain("φ ≥ b²₂ for x₁ in [0.6, 1]");
});

test("a downloaded picture looks the same on its own", async () => {
  const page = await opened("step3", ["Feasible region"]);
  await described(page, "feasible-region").toContain("2 boxes");
  const looks = (drawing) =>
    [...drawing.querySelectorAll("path, text")].map((shape) => {
      const { fill, stroke, strokeWidth, strokeDasharray, opacity } = getComputedStyle(shape);
      return [fill, stroke, strokeWidth, strokeDasharray, opacity, shape.textContent].join();
    });
  const onPage = await picture(page, "feasible-region").evaluate(looks);
  const { name, bytes } = await downloadedBy(button(page, "Download SVG: No feasible region"));
  expect(name).toMatch(/^fri_\w+_feasible-region\.svg$/);
  const alone = await openPage(`data:image/svg+xml;base64,${bytes.toString("base64")}`);
  expect(await alone.locator(":root").evaluate(looks)).toEqual(onPage);
});

test.each([
  ["light", 1280],
  ["dark", 375],
])("with everything open there are no axe violations and no overflow: %s, %i px", async (colorScheme, width) => {
  const page = await opened("1", TOPICS, { colorScheme, viewport: { width, height: 900 } });
  await openSweep(page);
  await resultCell(page, "minimal-solutions", 0, 0).click();
  await picture(page, "chosen-box").waitFor();
  expect(await axeViolations(page)).toEqual([]);
  expect(await pageWidth(page)).toBeLessThanOrEqual(width);
});
