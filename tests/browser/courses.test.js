import { expect, test } from "vitest";
import {
  button,
  cell,
  eventually,
  openCalculator,
  PHONE,
  pageWidth,
  pose,
  property,
  resultCell,
  usedInputs,
} from "./support/calculator.js";
import { axeViolations } from "./support/index.js";

const answerText = (page) => eventually(() => page.locator(".answer").textContent());

async function typeSize(page, label, size) {
  await cell(page, label).fill(size);
  await page.keyboard.press("Enter");
}

test("an exam's x∘R = b, typed on a phone, has its whole answer in one card, and is there after a reload", async () => {
  const page = await openCalculator("/", PHONE);
  const composition = page.getByText("Composition: Weighted average, λ = 0.5");
  expect((await composition.boundingBox()).y).toBeLessThan(600);
  expect(await page.locator("input.size").count()).toBe(0);

  await cell(page, "Task").selectOption("relation");
  await typeSize(page, "Rows of Q", "4");
  await typeSize(page, "Columns of Q", "5");
  await cell(page, "Q, row 1, column 1").click();
  await page.keyboard.type([..."3579824365742168972474436"].map((digit) => `.${digit}\n`).join(""));
  const set = /S={0.3}×\[0,0.3]×\[0.7,1]×{0.4}\s*∪\s*\[0,0.3]×{0.3}×\[0.7,1]×{0.4}/;
  await answerText(page).toMatch(set);
  expect((await page.locator(".answer").boundingBox()).height).toBeLessThan(400);
  expect([await pageWidth(page), await axeViolations(page)]).toEqual([375, []]);

  await page.reload();
  await answerText(page).toMatch(set);
});

test("the task menu keeps each kind of problem, and its operator", async () => {
  const page = await openCalculator("/#example=small");
  await cell(page, "Task").selectOption("solutions");
  await answerText(page).toContain("Solution set");
  expect([await cell(page, "c, column 1").count(), await property(page, "problem")]).toEqual([0, undefined]);
  await cell(page, "Task").selectOption("relation");
  await cell(page, "Q, row 1, column 1").fill("0.75");
  await cell(page, "Task").selectOption("max");
  expect(await property(page, "problem")).toMatchObject({ operator: "fuzzy-max-min", sense: "max", c: ["2", "3"] });
  await cell(page, "Task").selectOption("relation");
  const { operator, Q } = await property(page, "relation");
  expect([operator, Q[0][0]]).toEqual(["min", "0.75"]);
});

test("an entry of a composition opens into its terms, and marks its row and its column", async () => {
  const page = await openCalculator("/#example=composition", { colorScheme: "dark" });
  await resultCell(page, "composition", 1, 0).click();
  expect(await page.locator(".working li").allTextContents()).toEqual(
    [/\(0.9,0.7\)=0.7/, /\(0.2,0.6\)=0.2/, /\(0.6,0.1\)=0.1/].map((term) => expect.stringMatching(term)),
  );
  expect(await usedInputs(page)).toEqual(
    [1, 2, 3].map((j) => `P, row 2, column ${j}`).concat([1, 2, 3].map((j) => `Q, row ${j}, column 1`)),
  );
  expect(await axeViolations(page)).toEqual([]);
});

test("a system with no solution is widened and solved, and Undo takes that back", async () => {
  const page = await openCalculator();
  const [A, b] = [
    [["0.8"], ["0.8"]],
    ["0.5", "0.7"],
  ];
  await pose(page, "system", { lambda: 0.5, A, b1: b, D: A, b2: b });
  await button(page, "Widen the right sides by 0.1").click();
  await answerText(page).toContain("Unique solution");
  expect(await property(page, "system")).toMatchObject({ b1: ["0.6", "0.8"], b2: ["0.4", "0.6"] });
  await page.locator(".notice").getByRole("button", { name: "Undo" }).click();
  await answerText(page).toContain("No solution");
  expect(await property(page, "system")).toMatchObject({ b1: b, b2: b });

  await page.evaluate(() => document.querySelector("fri-calculator").setAttribute("lock", "problem"));
  await eventually(() => page.locator(".answer button").count()).toBe(0);
});

test("a size is typed, a wrong one is refused, and the table of J sets opens on request", async () => {
  const page = await openCalculator("/#example=solutions");
  expect(await page.locator("[data-table=sets]").count()).toBe(0);
  await page.getByText("The sets J of each row").click();
  await resultCell(page, "sets", 0, 1).click();
  await page.getByText("holds the columns").waitFor();

  await typeSize(page, "Number of variables", "12");
  await typeSize(page, "Rows of A", "2");
  expect((await property(page, "system")).A.map((row) => row.length)).toEqual([12, 12]);
  await typeSize(page, "Rows of A", "2.5");
  await page.getByText("Rows of A: expected a whole number").waitFor();
  expect(await cell(page, "Rows of A").inputValue()).toBe("2");
});

test("the element has properties and an event for the new tasks, and keeps the old ones for an objective", async () => {
  const page = await openCalculator();
  await page.evaluate(() => {
    window.heard = [];
    for (const type of ["fri-solved", "fri-answered"])
      addEventListener(type, ({ detail }) => heard.push([type, detail.task]));
  });
  await pose(page, "relation", { P: [[0.5]], Q: [[0.25]] });
  await eventually(() => property(page, "answer")).toEqual({
    task: "composition",
    R: [[{ value: 0.25, exact: "1/4" }]],
  });
  await pose(page, "relation", { P: [[0.5]], R: [Array(12).fill(0.25)] });
  await button(page, "Next columns").click();
  await answerText(page).toContain("Columns 11 to 12 of 12");
  expect((await property(page, "answer")).sets.map(({ maximum }) => maximum[0].exact)).toEqual(Array(12).fill("1/4"));
  expect([await property(page, "result"), await property(page, "system")]).toEqual([undefined, undefined]);
  expect(await page.evaluate(() => heard)).toEqual([
    ["fri-answered", "composition"],
    ["fri-answered", "relation"],
  ]);
  await expect(pose(page, "relation", { P: [[1, 1]], Q: [[1]] })).rejects.toThrow("P (1 × 2) and Q (1 × 1)");
});

test("what is neither a number nor a string is marked in its cell, and a result is the host's to change", async () => {
  const page = await openCalculator();
  await page.evaluate(() => document.querySelector("fri-calculator").result.e.fill(9));
  expect((await property(page, "result")).e).toEqual([1, 1, 3]);
  await pose(page, "problem", { lambda: 0.5, c: [[2]], A: null, b1: null });
  await page.getByText("No answer until this is corrected").waitFor();
  expect(await cell(page, "c, column 1").getAttribute("aria-invalid")).toBe("true");
});

test("a long composition can be stopped", async () => {
  const page = await openCalculator();
  await page.evaluate(() => {
    const square = Array.from({ length: 900 }, (_, i) =>
      Array.from({ length: 900 }, (_, j) => ((i * 31 + j * 17) % 997) / 1000),
    );
    document.querySelector("fri-calculator").relation = { P: square, Q: square };
  });
  await button(page, "Stop").click();
  await page.getByText("Stopped before there was an answer").waitFor();
});

test("an equation for a row has its pictures, in its own terms", async () => {
  const page = await openCalculator("/#example=vector");
  for (const topic of ["Feasible region", "Try a point", "Compare operators"]) await button(page, topic).click();
  expect(await page.locator(".feasible-region svg").getAttribute("aria-label")).toContain("2 boxes from (0.6, 0.5, 0)");
  await page.getByText("The point fails columns 1 and 2").waitFor();
  await page.locator(".comparison[aria-busy=false]").waitFor();
  expect(await page.locator(".comparison [aria-current=true]").innerText()).toMatch(
    /Max-min\s+–\s+yes\s+\(0.6, 1, 0.5\)/,
  );
});

test("practice of an equation follows the textbook, with hints from the reduction", async () => {
  const page = await openCalculator("/#example=vector");
  await button(page, "Practise").click();
  const answer = async (values) => {
    await page.locator(".answers input").first().click();
    await page.keyboard.type(values.map((value) => `${value}\n`).join(""));
  };
  await answer([0.6, 1, 0.5]);
  await page.getByLabel("None").check();
  await button(page, "Check").click();
  await button(page, "Hint").click();
  expect(await page.locator(".feedback").textContent()).toMatch(
    /Column 1 forces x1≥0.6.*Column 3 needs x2≥0.5 or x3≥0.5/,
  );
  await answer([0.6, 0.5, 0]);
  await answer([0.6, 0, 0.5]);
  await button(page, "There are no more").click();
  await page.getByText("Done: you found the solution set").waitFor();

  await button(page, "New exercise").click();
  await eventually(async () => (await property(page, "system"))?.operator).toBe("min");
});
