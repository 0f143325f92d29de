import { expect, test } from "vitest";
import { cases } from "../api/problems.js";
import {
  button,
  eventually,
  nextFrame,
  openCalculator,
  outcome,
  pageWidth,
  resultCell,
  setProblem,
  usedInputs,
} from "./support/calculator.js";
import { axeViolations, site } from "./support/index.js";

test("opens on Example 1, solved, and asks for nothing after the page itself", async () => {
  const requests = [];
  const page = await openCalculator("/", {
    before: (tab) => tab.on("request", (request) => requests.push(request.url())),
  });
  expect(await page.locator(".answer").textContent()).toMatch(/Optimal solution.*0\.3491.*1\.0874/s);
  expect(await page.locator(".step").count()).toBe(5);
  expect(requests).toEqual([site.url("/")]);
});

test("each example ends as its title says", async () => {
  const page = await openCalculator();
  const ends = {
    2: "-35939/10000",
    3: "-1005564799/50000000",
    small: "8/5",
    equations: "8/5",
    step1: 1,
    step2: 2,
    step3: 3,
    blank: "0",
  };
  for (const [example, end] of Object.entries(ends)) {
    await page.getByRole("combobox", { name: "Example" }).selectOption(example);
    await outcome(page).toBe(end);
    expect(await page.locator(".step").count()).toBe(typeof end === "number" ? end : 5);
  }
});

test("choosing a cell, by pointer or keys, shows its case with the numbers put in and marks its inputs", async () => {
  const page = await openCalculator();
  await resultCell(page, "upper-bounds", 0, 1).click();
  expect(await page.locator(".working").textContent()).toMatch(/Lemma 1, case 1.*0\.9152−0\.5⋅0\.9134.*=0\.917/s);
  expect(await usedInputs(page)).toEqual(["A, row 1, column 2", "b1, row 1", "λ"]);
  await resultCell(page, "lower-bounds", 0, 0).focus();
  for (const key of ["Enter", "End"]) await page.keyboard.press(key);
  expect(await page.locator(".working").textContent()).toMatch(/Lemma 3, case 1.*=0\.0627/s);
  expect(await usedInputs(page)).toEqual(["D, row 1, column 3", "b2, row 1", "λ"]);
  await page.keyboard.press("Escape");
  expect(await page.locator(".working").count()).toBe(0);
});

test("every computed cell has a working, under every operator and in every edge case", async () => {
  const page = await openCalculator();
  for (const { name, problem, expected } of [...cases("edges"), ...cases("operators").slice(1)]) {
    await setProblem(page, problem);
    await outcome(page).toBe(expected.objective ?? expected.step);
    expect(await page.locator(".step").count(), name).toBe(expected.step ?? 5);
    const unexplained = await page.locator("td[aria-selected]").evaluateAll(async (cells) => {
      const missing = [];
      for (const each of cells) {
        each.click();
        await each.closest("fri-solution").updateComplete;
        const text = each.closest(".figure").querySelector(".working")?.textContent;
        if (!text || /undefined|NaN|#/.test(text)) missing.push([each.dataset.at, text]);
      }
      return missing;
    });
    expect(unexplained, name).toEqual([]);
  }
});

test("numbers are shown as fractions or to a chosen number of places", async () => {
  const page = await openCalculator();
  await button(page, "Display").click();
  await page.getByRole("combobox", { name: "Numbers" }).selectOption("2");
  expect(await resultCell(page, "solution", 0, 2).textContent()).toBe("0.35");
  await button(page, "Fractions").click();
  expect(await resultCell(page, "solution", 0, 2).textContent()).toBe("3491/10000");
  await button(page, "Fractions").click();
  expect(await resultCell(page, "solution", 0, 2).textContent()).toBe("0.35");
});

test("steps can be revealed one at a time, with the answer last", async () => {
  const page = await openCalculator("/#steps=reveal");
  const shown = async () => [await page.locator(".step").count(), await page.locator(".answer").count()];
  expect(await shown()).toEqual([0, 0]);
  await button(page, "Show Step 1").click();
  for (const key of ["ArrowRight", "ArrowRight", "ArrowLeft"]) {
    // Until a new step has been scrolled into view, the key would scroll instead.
    await nextFrame(page);
    await page.keyboard.press(key);
  }
  await eventually(shown).toEqual([2, 0]);
  for (let k = 0; k < 3; k++) await page.keyboard.press("Enter");
  await eventually(shown).toEqual([5, 1]);
});

test.each([
  [1280, "light"],
  [1280, "dark"],
  [375, "light"],
  [375, "dark"],
])("has no axe violations and no sideways scroll at %i px, %s", async (width, colorScheme) => {
  const page = await openCalculator("/#example=3", { viewport: { width, height: 800 }, colorScheme });
  const expectSound = async () => {
    expect(await axeViolations(page)).toEqual([]);
    expect(await pageWidth(page)).toBe(width);
  };
  await button(page, "Share").click();
  await resultCell(page, "upper-bounds", 0, 0).click();
  await expectSound();
  await button(page, "Display").click();
  await page.getByRole("combobox", { name: "Example" }).selectOption("step3");
  await expectSound();
  await page.getByLabel("c, column 1").fill("x");
  await expectSound();
});
