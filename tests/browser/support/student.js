// A student at work on an assignment, in a page or a frame.
import { solutionSet, solve } from "../../../dist/package/index.js";
import { button } from "./calculator.js";

/** The exercise on show. The element keeps it from its host, so this looks inside. */
export async function exerciseIn(frame) {
  await frame.locator("fri-questions").waitFor();
  return frame.evaluate(() => {
    const { draft } = document.querySelector("fri-calculator").calculator.assignment.attempt.shown.solved;
    const { operator, lambda, c, A, b1, D, b2 } = draft;
    return { operator, lambda, c, A, b1, D, b2 };
  });
}

export async function tick(frame, label) {
  await frame.locator(".answers").getByLabel(label).check();
  await button(frame, "Check").click();
}

async function enter(frame, values) {
  for (const [j, { exact }] of values.entries()) await frame.locator(".answers input").nth(j).fill(exact);
  await button(frame, "Check").click();
}

/** Answers what is left of an exercise with an optimum, from the question of Step 1, 2 or 3. */
export async function finishExercise(frame) {
  const { c, ...system } = await exerciseIn(frame);
  const [{ maximum, minimal }, { x, objective }] = [await solutionSet(system), await solve({ c, ...system })];
  for (let done = await frame.locator(".earned").count(); done < 2; done++) await tick(frame, "None");
  await enter(frame, maximum);
  await tick(frame, "None");
  for (const point of minimal) await enter(frame, point.x);
  await button(frame, "There are no more").click();
  await enter(frame, x);
  await enter(frame, [objective]);
  await frame.locator("fri-questions .answer").waitFor();
}

export async function signIn(frame, student) {
  await frame.getByLabel("Student number").fill(student);
  await button(frame, "Start").click();
  await frame.locator("fri-questions").waitFor();
}
