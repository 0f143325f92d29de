import { expect, test } from "vitest";
import { generateProblem } from "../../dist/package/index.js";
import { button, cell, eventually, focusedLabel, pageWidth, problemOf, setProblem } from "./support/calculator.js";
import { axeViolations, host, openPage, site } from "./support/index.js";

/** X̄ = (2/3, 1, 0.5); the minimal solutions are (0.5, 0, 0), (1/3, 0.25, 0) and (0, 0.5, 0). */
const TIED = {
  operator: "product",
  c: [2, 2, 0],
  A: [[0.6, 0.2, 0.8]],
  b1: [0.4],
  D: [
    [0.9, 0.6, 0.5],
    [0.4, 0.8, 0.1],
  ],
  b2: [0.3, 0.2],
};

async function practise(problem, options) {
  const page = await openPage(`/#mode=practice${typeof problem === "string" ? `&example=${problem}` : ""}`, options);
  await page.locator(".question").waitFor();
  if (typeof problem === "object") await setProblem(page, problem);
  await page.evaluate(() => {
    window.progress = [];
    addEventListener("fri-progress", ({ detail }) => window.progress.push(detail));
  });
  return page;
}

/** With the maths as plain letters, and no spaces. */
const squeezed = (text) => text.normalize("NFKC").replace(/\s/g, "");
const reads = (page, selector, text) =>
  eventually(async () => squeezed(await page.locator(selector).innerText())).toContain(squeezed(text));
const says = (page, text) => reads(page, ".feedback", text);
const fields = (page) => page.locator(".fading:not([inert]) .answers input");
const typed = (page) => fields(page).evaluateAll((inputs) => inputs.map(({ value }) => value));

async function tick(page, ...labels) {
  for (const label of labels) await page.locator(".fading:not([inert]) .answers").getByLabel(label).check();
  await button(page, "Check").click();
}

async function enter(page, text) {
  for (const [j, value] of text.split(" ").entries()) await fields(page).nth(j).fill(value);
  await button(page, "Check").click();
}

async function toStep4(page) {
  await tick(page, "None");
  await tick(page, "None");
  await enter(page, "0.667 1 1/2");
  await tick(page, "None");
}

test("a wrong entry gets a hint, then the working, and nothing typed is lost", async () => {
  const page = await practise(TIED);
  await tick(page, "Row 1");
  await says(page, "Look at row 1");
  await tick(page, "None");
  await tick(page, "None");
  await enter(page, "0,67 1 half");
  await says(page, "“half” is not a number");
  await enter(page, "0,67 1 0.5");
  await says(page, "Close.");
  await enter(page, "2/3 1 0.4");
  await says(page, "a13 = 0.8 with b11 = 0.4 falls under case 2 of Lemma 1");
  expect(await typed(page)).toEqual(["2/3", "1", "0.4"]);
  expect(await page.locator(".answers [aria-invalid=true]").inputValue()).toBe("0.4");
  expect(await page.locator(".feedback").textContent()).not.toContain("0.5");
  await button(page, "Show the working").click();
  await says(page, "X3 = 0.5");

  await cell(page, "A, row 1, column 1").fill("x");
  await page.getByText("No answer until this is corrected").waitFor();
  await cell(page, "A, row 1, column 1").fill("0.6");
  await eventually(() => typed(page)).toEqual(["2/3", "1", "0.4"]);
});

test("minimal solutions come in any order, any tied optimum passes, and the host hears of it", async () => {
  const page = await practise(TIED);
  await toStep4(page);
  for (const [x, reply] of [
    ["1/3 0 0", "Row 2 of D fails"],
    ["0 0.25 0.6", "struck out"],
    ["0.5 0.25 0", "x1 can be lowered"],
    ["0.333 0.25 0", "Right"],
    ["1/3 1/4 0", "already"],
    ["0 0.5 0", "Right"],
  ]) {
    await enter(page, x);
    await says(page, reply);
  }
  await button(page, "There are no more").click();
  await says(page, "There is another");
  await enter(page, "0.5 0 0");
  await button(page, "There are no more").click();
  await enter(page, "1/3 0.25 0");
  await says(page, "another minimal solution costs less");
  await enter(page, "0 0.5 0.3");
  await enter(page, "1");
  await reads(page, ".answer", "5 mistakes");
  const progress = await page.evaluate(() => window.progress);
  const common = { result: "right", hints: 0, workings: 0, seed: null };
  expect(progress[0]).toEqual({ ...common, question: "step1", answered: 1, mistakes: 0, finished: false });
  expect(progress.at(-1)).toEqual({ ...common, question: "objective", answered: 7, mistakes: 5, finished: true });
  await button(page, "Worked solution").click();
  await page.locator(".step5").waitFor();
  await button(page, "Start again").click();
  await reads(page, ".question h2", "Step 1");
});

test("no answer or picture is on the page before it is earned", async () => {
  const page = await practise("1");
  const markup = () => page.evaluate(() => document.querySelector("fri-calculator").shadowRoot.innerHTML);
  expect(await markup()).not.toMatch(/0\.917|0\.3491|1\.087|Step [2-5]\.|depends on λ|fri-explore/);
  await tick(page, "None");
  await tick(page, "None");
  await enter(page, "1 0.917 1");
  await tick(page, "None");
  expect(await markup()).toMatch(/0\.917/);
  expect(await markup()).not.toMatch(/0\.3491|0\.2942|1\.087/);
});

test.each([
  ["step1", "Row 2", 1],
  ["step2", "Row 2", 2],
])("the example %s ends at its verdict", async (example, row, step) => {
  const page = await practise(example);
  if (step === 2) await tick(page, "None");
  await tick(page, "None");
  await says(page, "Look at row 2");
  await tick(page, row);
  await reads(page, ".answer", `stops at Step ${step}`);
});

test("an exercise opens by its number, under the current operator", async () => {
  const page = await practise(TIED);
  await page.getByText("Choose the size").click();
  await cell(page, "Variables").selectOption("2");
  await cell(page, "Exercise number").fill("12x");
  await button(page, "Open this number").click();
  await reads(page, "fri-exercise", "Exercise number: expected a whole number");
  await cell(page, "Exercise number").fill("20261234567");
  await page.keyboard.press("Enter");
  await reads(page, "fri-exercise", "Exercise 20261234567");
  const { D } = await generateProblem({
    seed: 20261234567,
    variables: 2,
    rows: 3,
    outcome: "any",
    operator: "product",
  });
  expect((await problemOf(page)).D).toEqual(D.map((row) => row.map(String)));
  await cell(page, "Outcome").selectOption("step1");
  await button(page, "New exercise").click();
  await reads(page, "fri-exercise", "no problem under the operator product fails Step 1");
});

test.each([
  [
    "no A",
    { operator: "min", c: [1, -1], D: [[0.6, 0.2]], b2: [0.5] },
    ["None", "None", "0.5 0", "no more", "0.5 1", "-0.5"],
  ],
  [
    "no D",
    { operator: "min", sense: "max", c: [1, -1], A: [[0.6, 0.2]], b1: [0.5] },
    ["None", "0.5 1", "0.5 0", "0.5"],
  ],
  [
    "equations",
    { lambda: 1, c: [3], A: [[0.6]], b1: [0.5], D: [[0.6]], b2: [0.5] },
    ["None", "None", "0.5", "None", "0.5", "no more", "0.5", "1.5"],
  ],
])("with %s, every question has a hint and a working", async (_, problem, answers) => {
  const page = await practise(problem);
  for (const answer of answers) {
    if (answer === "no more") {
      await button(page, "There are no more").click();
      continue;
    }
    await button(page, "Hint").click();
    await button(page, "Show the working").click();
    await reads(page, ".working", "=");
    await (answer === "None" ? tick : enter)(page, answer);
  }
  await reads(page, ".answer", "0 mistakes");
});

test("many minimal solutions need not all be typed, and too many are refused", async () => {
  const ones = (length) => Array(length).fill(1);
  const page = await practise({ operator: "min", c: ones(7), D: [ones(7)], b2: [1] });
  await tick(page, "None");
  await tick(page, "None");
  for (let k = 0; k < 6; k++)
    await enter(
      page,
      ones(7)
        .map((_, j) => Number(j === k))
        .join(" "),
    );
  await button(page, "List any others").click();
  await reads(page, ".question h2", "Step 5");
  await setProblem(page, { operator: "min", c: ones(11) });
  await reads(page, "fri-practice", "too large to practise");
});

test("a locked element on another site offers no other exercise, and reports to its host", async () => {
  host.add(
    "/practice.html",
    `<!doctype html><script src="${site.origin}/fri-calculator.js"></script><fri-calculator mode="practice" lock="all" example="small"></fri-calculator>`,
  );
  const page = await openPage(`${host.origin}/practice.html`);
  await page.evaluate(() => addEventListener("fri-progress", ({ detail }) => Object.assign(window, { detail })));
  await button(page, "Hint").click();
  expect(await page.evaluate(() => window.detail)).toMatchObject({ result: "hint", hints: 1, answered: 0 });
  expect(await button(page, "New exercise").count()).toBe(0);
});

test.each(["light", "dark"])("on a phone in %s it fits, follows the keys and passes axe", async (colorScheme) => {
  const page = await practise(TIED, {
    viewport: { width: 375, height: 700 },
    hasTouch: true,
    isMobile: true,
    colorScheme,
  });
  await page.getByText("Choose the size").click();
  await toStep4(page);
  await fields(page).first().focus();
  for (const value of ["0.5", "0", "0"]) {
    await page.keyboard.type(value);
    await button(page, "Next").tap();
  }
  await eventually(() => focusedLabel(page)).toBe("x1");
  await button(page, "Hint").click();
  await button(page, "Show the working").click();
  await page.locator(".working table").first().waitFor();
  expect(await pageWidth(page)).toBe(375);
  expect(await axeViolations(page)).toEqual([]);
});
