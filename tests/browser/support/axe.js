import axe from "axe-core";

/** One line for each accessibility violation on the page, shadow roots included: expect it to equal []. */
export async function axeViolations(page) {
  if (await page.evaluate(() => !window.axe)) await page.evaluate(axe.source);
  // Describing the nodes that pass would take longer than checking them.
  const violations = await page.evaluate(
    async () => (await window.axe.run(document, { resultTypes: ["violations"] })).violations,
  );
  return violations.flatMap(({ id, nodes }) =>
    nodes.map(({ target, failureSummary }) => `${id} at ${target.flat().join(" ")}: ${failureSummary}`),
  );
}
