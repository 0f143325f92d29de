import { expect, test } from "vitest";
import { pageWidth } from "./support/calculator.js";
import { expectAnswers, frameOf, Z } from "./support/embedding.js";
import { course, fitted } from "./support/frame-host.js";
import { openPage } from "./support/index.js";

test("a host that listens late still learns the height", async () => {
  const page = await openPage(course("Canvas"));
  const frame = await frameOf(page);
  const tall = await fitted(frame, (height) => height > 2000);
  await page.evaluate(() => {
    const iframe = document.querySelector("iframe");
    iframe.style.height = "300px";
    iframe.contentWindow.postMessage({ context: "h5p", action: "ready" }, "*");
  });
  await expect.poll(() => page.locator("iframe").evaluate((iframe) => iframe.offsetHeight)).toBe(tall);
});

test("where the host ignores the messages, the frame scrolls down and not sideways", async () => {
  const page = await openPage(course("nobody", 375));
  const frame = await frameOf(page);
  await expectAnswers(frame, Z[1]);
  await page.mouse.move(200, 30);
  await page.mouse.wheel(0, 600);
  await expect.poll(() => frame.evaluate(() => scrollY)).toBeGreaterThan(300);
  expect(await pageWidth(frame)).toBeLessThanOrEqual(375);
});

test("a frame passes the student's progress on to its host", async () => {
  const page = await openPage(course("nobody"));
  const frame = await frameOf(page);
  await frame.evaluate(() => location.assign("#example=small&mode=practice"));
  await frame.getByRole("button", { name: "Hint" }).click();
  await expect.poll(() => page.evaluate(() => window.progress)).toMatchObject({ question: "step1", hints: 1 });
});
