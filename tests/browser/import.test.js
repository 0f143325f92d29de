import { expect, test } from "vitest";
import { axeViolations } from "./support/axe.js";
import {
  button,
  CLIPBOARD,
  cell,
  eventually,
  openCalculator,
  outcome,
  paste,
  problemOf,
} from "./support/calculator.js";

const choose = (page, name, label) => page.getByRole("combobox", { name }).selectOption({ label });
const preview = (page) => eventually(() => page.getByRole("status", { name: "Preview" }).textContent());

async function pasted(text) {
  const page = await openCalculator("/#example=small", CLIPBOARD);
  await cell(page, "A, row 1, column 1").click();
  await paste(page, text);
  return page;
}

test("data under other names are loaded as the reader says, after a preview", async () => {
  const page = await pasted("c = [1 2];\nR = [0.9 0.2];\nb = 0.6;\noperator = 'min';");
  await preview(page).toContain("2 variables, 1 equation");
  expect(await page.locator("dialog li").first().textContent()).toContain("R 1 × 2");
  expect(await axeViolations(page)).toEqual([]);
  await choose(page, "What b is", "Leave out");
  await preview(page).toContain("needs one right side");
  expect(await button(page, "Load").isDisabled()).toBe(true);
  await choose(page, "What b is", "Right side of R");
  await choose(page, "Relation of R", "≥");
  await preview(page).toContain("x ≥");
  await button(page, "Load").click();
  await outcome(page).toBe("3/5");
  expect(await problemOf(page)).toEqual({
    operator: "min",
    sense: "min",
    c: ["1", "2"],
    D: [["0.9", "0.2"]],
    b2: ["0.6"],
  });
});

test("two matrices are offered as a composition, and closing changes nothing", async () => {
  const page = await pasted("R = [0.9 0.2; 0.6 0.4]\nS = [0.5 0.1; 0.3 1]");
  await preview(page).toContain("Relation equation");
  await page.keyboard.press("Escape");
  await page.locator("dialog").waitFor({ state: "detached" });
  await outcome(page).toBe("8/5");
});

test("what leaves no choice is not asked about, and what is passed over is listed", async () => {
  const page = await pasted("Exercise 3\n[0.1 0.2; 0.3 0.4]");
  await eventually(() => page.locator(".notice-place").textContent()).toContain(
    "Line 1: “Exercise 3” was passed over.",
  );
  expect(await page.locator("dialog").count()).toBe(0);
});
