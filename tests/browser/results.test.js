import { expect, test } from "vitest";
import { pairs } from "../api/problems.js";
import {
  button,
  CLIPBOARD,
  clipboardText,
  downloadedBy,
  eventually,
  openCalculator,
  outcome,
  PHONE,
  resultCell,
  setProblem,
} from "./support/calculator.js";
import { Z } from "./support/embedding.js";
import { axeViolations } from "./support/index.js";

const THIRD = { operator: "product", c: [1, 2], D: [[0.9, 0.3]], b2: [0.3] };
const copyButton = (page) => button(page, "Copy the whole table");
const saveButton = (page, label) => button(page.getByRole("group", { name: "Save the result" }), label);

test("Ctrl+C copies a table at full precision", async () => {
  const page = await openCalculator("/", CLIPBOARD);
  await setProblem(page, THIRD);
  await outcome(page).toBe("1/3");
  await resultCell(page, "solution", 0, 1).click();
  await page.keyboard.press("Control+c");
  await eventually(() => clipboardText(page)).toBe("\tx1\tx2\nx*\t0.3333333333333333\t0\n");
});

test("on a phone, Copy shows only for the table that is touched", async () => {
  const page = await openCalculator("/#example=composition", { ...CLIPBOARD, ...PHONE, hasTouch: true });
  expect(await copyButton(page).count()).toBe(0);
  await resultCell(page, "composition", 0, 0).tap();
  expect(await axeViolations(page)).toEqual([]);
  await copyButton(page).tap();
  await eventually(() => clipboardText(page)).toMatch(/^\t1\t2.*\n1\t0\.\d/);
});

test("the files of a problem share a tag that another problem's lack", async () => {
  const page = await openCalculator();
  await button(page, "Share").click();
  const [json, csv] = [await downloadedBy(saveButton(page, "JSON")), await downloadedBy(saveButton(page, "CSV"))];
  expect(JSON.parse(json.text).objective.exact).toBe(Z[1]);
  expect(csv.name).toBe(json.name.replace(".json", ".csv"));
  await setProblem(page, THIRD);
  await outcome(page).toBe("1/3");
  expect((await downloadedBy(saveButton(page, "JSON"))).name).not.toBe(json.name);
});

test("a long listing can be stopped, and its file says so", async () => {
  const page = await openCalculator();
  await setProblem(page, { ...pairs(30), c: Array(60).fill(1) });
  await outcome(page).toBe("15");
  // The listing is held back until it is stopped, however fast the machine.
  await page.evaluate(() => {
    const { runner } = document.querySelector("fri-calculator").calculator.solving;
    const run = runner.run.bind(runner);
    runner.run = async (job, options) => {
      if (job.task === "minimalPage") await new Promise((resume) => options.signal.addEventListener("abort", resume));
      return run(job, options);
    };
  });
  await button(page, "Share").click();
  await saveButton(page, "MATLAB").click();
  const { text } = await downloadedBy(button(page.getByRole("dialog"), "Stop"));
  expect(text).toMatch(/NOT COMPLETE: the list of minimal solutions was stopped.*result\.objective = 15;/s);
  await page.getByText("NOT COMPLETE").first().waitFor();
});
