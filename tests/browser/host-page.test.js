import { expect, test } from "vitest";
import { fullyDrawn } from "./support/calculator.js";
import { expectAnswers, textOf, Z } from "./support/embedding.js";
import { openPage, site } from "./support/index.js";

const BODY = '<script src="/fri-calculator.js"></script><fri-calculator></fri-calculator>';

async function openHost(name, head) {
  const page = await openPage(site.add(`/${name}.html`, head + BODY));
  await expectAnswers(page, Z[1]);
  await fullyDrawn(page);
  return page;
}

test("formulas are typeset in a host page with no doctype", async () => {
  const page = await openHost("quirks", "");
  expect(await page.evaluate(() => document.compatMode)).toBe("BackCompat");
  await expect.poll(() => page.locator("math").count()).toBeGreaterThan(20);
});

test("the element reads the same in a host page of another charset", async () => {
  const texts = [];
  for (const charset of ["UTF-8", "Shift_JIS"]) {
    const page = await openHost(charset, `<!doctype html><meta charset="${charset}">`);
    expect(await page.evaluate(() => document.characterSet)).toBe(charset);
    texts.push(await textOf(page, "fri-app"));
  }
  expect(texts[0]).toContain("λ");
  expect(texts[1]).toBe(texts[0]);
});

test("the element adds no globals to its host but those by which Lit finds its other copies", async () => {
  const page = await openHost("globals", "<!doctype html><script>const before = Object.keys(window)</script>");
  const added = await page.evaluate(() => Object.keys(window).filter((name) => !before.includes(name)));
  expect(added.filter((name) => !/^(lit[A-Z]|reactiveElementVersions$|__playwright)/.test(name))).toEqual([]);
});
