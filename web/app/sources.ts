import type { Posed, Problem, Relation, System } from "../../wasm/index.ts";
import { lambdaRange, ProblemError, validateProblem, validateSystem } from "../../wasm/index.ts";
import { type Draft, draftOf, relationDraftOf, systemDraftOf } from "../model/draft.ts";
import { EXAMPLES, exampleNamed } from "../model/examples.ts";
import type { Exercise, Parameter } from "../model/exercises.ts";
import { generate, readExercise } from "../model/exercises.ts";

/** A problem for an element, with what its reader should be told about it. */
export interface Given {
  draft: Draft;
  notes?: string[];
  /** Where the draft is a numbered exercise. */
  exercise?: Exercise | undefined;
}

export function withLambda(draft: Draft, lambda: string | null): Draft {
  return lambda === null ? draft : { ...draft, lambda };
}

/** At another λ, an exercise is no longer the one of its number. */
export function atLambda(given: Given, lambda: string | null): Given {
  return lambda === null ? given : { ...given, draft: withLambda(given.draft, lambda), exercise: undefined };
}

export async function fromExercise(get: Parameter): Promise<Given> {
  const exercise = readExercise(get);
  return { draft: draftOf(await generate(exercise)), exercise };
}

export function exampleDraft(id: string): Draft {
  const example = exampleNamed(id);
  if (example) return example.draft;
  throw new ProblemError({ code: "unknownExample", text: id, known: EXAMPLES.map(({ id }) => id) });
}

/** The element's properties that take a problem, each with the task that it serves. */
export const PROPERTY_TASKS = { problem: "optimum", system: "solutions", relation: "relation" } as const;
export type PosingProperty = keyof typeof PROPERTY_TASKS;

/** A λ that neither the problem nor the attribute gives is left empty, and so is marked as missing. */
export function fromProperty(property: PosingProperty, posed: Posed, lambda: string | null): Given {
  if (property === "relation") return { draft: relationDraftOf(posed as Relation, lambda ?? "") };
  if (property === "problem") validateProblem(posed as Problem);
  else validateSystem(posed as System);
  const given = property === "problem" ? posed : { ...posed, c: undefined, sense: undefined };
  return { draft: systemDraftOf(given as System, lambda ?? "") };
}

async function download(src: string): Promise<Uint8Array> {
  const response = await fetch(src).catch(() => undefined);
  if (response?.ok) return new Uint8Array(await response.arrayBuffer());
  throw new ProblemError(response ? { code: "refusedByServer", status: response.status } : { code: "notFetched" });
}

/** The problem written inside an element. Refuses what HTML or Markdown may have eaten a part of. */
function textInside(element: Element): string {
  const script = element.querySelector("script");
  if (script) return script.text;
  // As in "0<x", or "2*x1 + 3*x2" in Markdown.
  const markup = element.querySelector(":not(pre, code)");
  if (markup) {
    throw new ProblemError({ code: "takenForMarkup", text: markup.localName });
  }
  // Markdown makes paragraphs of an unknown element, and the end of the first one closes it.
  const text = element.textContent ?? "";
  const paragraph = element.nextSibling ? null : element.parentElement;
  if (paragraph?.matches("p") && (text.trim() || paragraph.nextElementSibling?.matches("script[type='text/plain']"))) {
    throw new ProblemError({ code: "cutByParagraph" });
  }
  return text;
}

/** The problem that an element's attributes or text give, if they give one. */
export async function fromMarkup(element: Element): Promise<Given | undefined> {
  const [src, example] = [element.getAttribute("src"), element.getAttribute("example")];
  if (!src && example) return { draft: exampleDraft(example) };
  if (!src && element.hasAttribute("exercise")) return fromExercise((name) => element.getAttribute(name));
  const input = src ? await download(src) : textInside(element);
  if (typeof input === "string" && !input.trim()) return undefined;
  const { problem, notes } = (await import("../state/intake.ts")).readGiven(input);
  const draft = draftOf(problem);
  if (problem.lambda === undefined && !element.hasAttribute("lambda") && lambdaRange(draft.operator)) {
    notes.unshift(`The problem gives no λ, so λ is ${draft.lambda}.`);
  }
  return { draft, notes };
}
