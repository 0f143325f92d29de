import { expect, test } from "vitest";
import { setProblem } from "../support/calculator.js";
import { expectAnswers, small, textOf } from "../support/embedding.js";
import { openPortablePage } from "../support/index.js";
import { copiedLink, dialogFor, download } from "../support/sharing.js";

test("a copied link opens the same problem and view elsewhere", async () => {
  const page = await openPortablePage(await copiedLink("numbers=fractions&theme=dark"));
  await expectAnswers(page, "1/15");
  expect(await page.evaluate(() => document.documentElement.dataset.theme)).toBe("dark");
  expect(await textOf(page, "[aria-pressed=true]")).toBe("Fractions");
});

test("the work is kept on a reload", async () => {
  const page = await openPortablePage("/");
  await setProblem(page, small());
  await page.reload();
  await expectAnswers(page, "2/5");
});

test("a downloaded file opens on its problem elsewhere", async () => {
  const page = await dialogFor(small("1/3"));
  await page.locator(".embed > .tray").getByRole("combobox", { name: "Lock" }).selectOption("problem");
  await expectAnswers(await openPortablePage((await download(page, "locked.html")).url), "1/15");
});
