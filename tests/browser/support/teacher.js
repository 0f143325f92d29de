// The teachers' dialog.
import { strFromU8, unzipSync } from "fflate";
import { button, downloadedBy, openCalculator } from "./calculator.js";

/** `choices` are by the labels of the menus. */
export async function openDesk(tab, { title, ...choices } = {}, options = {}) {
  const page = await openCalculator("/", options);
  for (const name of ["Share", "For teachers", tab]) await button(page, name).click();
  const desk = page.locator("fri-teach");
  for (const [label, value] of Object.entries(choices))
    await desk.getByRole("combobox", { name: label }).selectOption(String(value));
  if (title) await desk.getByLabel("Title").fill(title);
  return page;
}

export async function downloaded(page, label) {
  return (await downloadedBy(button(page.locator("fri-teach"), label))).bytes;
}

export function unzipped(bytes) {
  return Object.fromEntries(Object.entries(unzipSync(bytes)).map(([name, content]) => [name, strFromU8(content)]));
}
