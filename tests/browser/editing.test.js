import { expect, test } from "vitest";
import {
  button,
  cell,
  eventually,
  focusedLabel,
  openCalculator,
  outcome,
  problemOf,
  TOUCH_PHONE,
} from "./support/calculator.js";
import { Z } from "./support/embedding.js";

test("the solution follows the typing, in any spelling, with the focus and the scroll kept", async () => {
  const page = await openCalculator("/#example=small");
  await outcome(page).toBe("8/5");
  await page.evaluate(() => scrollTo(0, 500));
  for (const [text, objective] of [
    ["0.25", "1/5"],
    [".5", "2/5"],
    ["0,25", "1/5"],
    ["1/3", "4/15"],
    ["−1", "-4/5"],
  ]) {
    await cell(page, "c, column 1").selectText();
    await page.keyboard.type(text);
    await outcome(page).toBe(objective);
  }
  expect([await focusedLabel(page), await page.evaluate(() => scrollY)]).toEqual(["c, column 1", 500]);
});

test("arrows, Tab and Enter move between cells, and Escape leaves a grid", async () => {
  const page = await openCalculator();
  await cell(page, "A, row 1, column 1").click();
  const moves = [
    ["ArrowRight", "A, row 1, column 2"],
    ["ArrowDown", "A, row 2, column 2"],
    ["Tab", "A, row 2, column 3"],
    ["Enter", "b1, row 2"],
    ["Enter", "A, row 3, column 1"],
    ["Shift+Tab", "b1, row 2"],
    ["Control+End", "b1, row 3"],
    ["Enter", "D, row 1, column 1"],
    ["Escape", "Add row to D"],
  ];
  for (const [key, label] of moves) {
    await page.keyboard.press(key);
    expect(await focusedLabel(page), key).toBe(label);
  }
});

test("rows and variables come and go without touching other entries, and undo and redo follow", async () => {
  const page = await openCalculator();
  const before = await problemOf(page);
  await button(page, "Add variable").click();
  await button(page, "Add row to D").click();
  expect((await problemOf(page)).D).toEqual([...before.D.map((row) => [...row, "0"]), ["0", "0", "0", "0"]]);
  await cell(page, "A, row 2, column 1").click();
  await button(page, "Remove row 2 of A").click();
  await button(page, "Remove variable 1").click();
  expect(await problemOf(page)).toMatchObject({
    A: [
      ["0.9134", "0.2785", "0"],
      ["0.0975", "0.9575", "0"],
    ],
    b1: ["0.9152", "0.9873"],
  });
  await cell(page, "c, column 1").click();
  await page.keyboard.type("123");
  for (let k = 0; k < 5; k++) await page.keyboard.press("Control+z");
  expect(await problemOf(page)).toEqual(before);
  await button(page, "Redo").click();
  expect((await problemOf(page)).c).toHaveLength(4);
});

test("the switch for equations keeps D for when it is turned back", async () => {
  const page = await openCalculator();
  const { A, b1 } = await problemOf(page);
  await page.getByRole("switch", { name: "Equations" }).check();
  expect(await problemOf(page)).toMatchObject({ D: A, b2: b1 });
  expect(await cell(page, "D, row 1, column 1").count()).toBe(0);
  await page.getByRole("switch", { name: "Equations" }).uncheck();
  await outcome(page).toBe(Z[1]);
});

test("a bad cell is marked and kept, and the old answer is not shown as current", async () => {
  const page = await openCalculator();
  const field = cell(page, "D, row 2, column 3");
  for (const [text, cause] of [
    ["1.5", "outside"],
    ["", "empty"],
    ["0.3.5", "two decimal points"],
    ["<b>x</b>", "“<b>x</b>” is not a number"],
  ]) {
    await field.fill(text);
    await eventually(() => page.locator(".status").textContent()).toMatch(new RegExp(`D, row 2, column 3: .*${cause}`));
    expect([await field.inputValue(), await field.getAttribute("aria-invalid")]).toEqual([text, "true"]);
    expect([await page.locator(".answer").isVisible(), await page.locator("[inert] .step").count()]).toEqual([
      false,
      5,
    ]);
    await outcome(page).toBe(undefined);
  }
  await button(page, "Go to it").click();
  await page.keyboard.type("0.4218");
  await outcome(page).toBe(Z[1]);
});

test("λ is set by its slider, its marks and its field, within the operator's range", async () => {
  const page = await openCalculator("/#example=step1");
  await outcome(page).toBe(1);
  await button(page, "min (1)").click();
  await outcome(page).toBe("3/10");
  expect(await page.locator(".example-note").isVisible()).toBe(false);
  await page.getByLabel("λ slider").press("ArrowLeft");
  expect(await cell(page, "λ").inputValue()).toBe("0.99");
  await cell(page, "λ").fill("9/10");
  await outcome(page).toBe("23/90");
  await cell(page, "λ").fill("3");
  await eventually(() => page.locator(".status").textContent()).toContain("0 ≤ λ ≤ 1");
  await page.getByRole("combobox", { name: "Operator" }).selectOption("hamacher");
  await outcome(page).toBe("3/2");
  await page.getByRole("combobox", { name: "Operator" }).selectOption("product");
  await outcome(page).toBe("3/7");
  expect(await cell(page, "λ").count()).toBe(0);
});

test("a phone gets keys for the minus sign and the fraction bar", async () => {
  const page = await openCalculator("/", TOUCH_PHONE);
  await cell(page, "c, column 1").tap();
  await button(page, "Minus sign").tap();
  await page.keyboard.type("1");
  await button(page, "Fraction bar").tap();
  await page.keyboard.type("4");
  await button(page, "Next").tap();
  expect([(await problemOf(page)).c[0], await focusedLabel(page)]).toEqual(["-1/4", "c, column 2"]);
  await eventually(() => page.locator(".peek").textContent()).toContain("0.25");
});
