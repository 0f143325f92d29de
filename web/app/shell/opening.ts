import type { Draft } from "../../model/draft.ts";
import { EXAMPLES, FIRST_EXAMPLE } from "../../model/examples.ts";
import type { Assignment, Parameter } from "../../model/exercises.ts";
import { ASSIGNMENT_PARAMETERS, EXERCISE_PARAMETERS, readAssignment } from "../../model/exercises.ts";
import type { View } from "../../model/view.ts";
import { DEFAULT_VIEW } from "../../model/view.ts";
import type { Given } from "../sources.ts";
import { atLambda, exampleDraft, fromExercise, withLambda } from "../sources.ts";

const PROBLEM_PARAMETERS = ["problem", "example", "lambda"];

export function sameDraft(a: Draft, b: Draft): boolean {
  const fields = ["task", "variables", "rows", "c", ...Object.keys(a)] as (keyof Draft)[];
  return fields.every((field) => a[field] === b[field] || JSON.stringify(a[field]) === JSON.stringify(b[field]));
}

/** An example that comes back from a link or from storage is that example again, with its name and note. */
export function recognised(draft: Draft): Draft {
  const same = EXAMPLES.find((example) => sameDraft(withLambda(example.draft, draft.lambda), draft));
  return same ? withLambda(same.draft, draft.lambda) : draft;
}

export interface Opening {
  given: Given | { assignment: Assignment };
  view: View;
  /** The names of the parameters that were not understood. */
  unread: string[];
}

export const FIRST_OPENING: Opening = { given: { draft: FIRST_EXAMPLE.draft }, view: DEFAULT_VIEW, unread: [] };

/**
 * What a link opens. One without a problem of its own changes the options of `builtIn`, the link inside a downloaded
 * file; but nothing changes a file's assignment, whose score may go to a gradebook. Rejects for a damaged link.
 */
export async function opening(fragment: string, builtIn = ""): Promise<Opening> {
  if (new URLSearchParams(builtIn).get("mode") === "assignment") return opening(builtIn);
  if (!fragment && !builtIn) return FIRST_OPENING;
  const { draft, example, view } = (await import("../../sharing/link.ts")).readLink(fragment);
  const parameters = new URLSearchParams(fragment);
  const get: Parameter = (name) => parameters.get(name);
  const unread = (known: string[]): string[] =>
    [...parameters.keys()].filter((name) => !(name in view || known.includes(name)));
  if (view.mode === "assignment")
    return {
      given: { assignment: readAssignment(get) },
      view: { ...DEFAULT_VIEW, ...view },
      unread: unread(ASSIGNMENT_PARAMETERS),
    };
  const written = draft ?? (example === undefined ? undefined : exampleDraft(example));
  const isExercise = !written && parameters.has("exercise");
  const own = isExercise ? await fromExercise(get) : written && { draft: written };
  const base = own || !builtIn ? FIRST_OPENING : await opening(builtIn);
  return {
    given: atLambda(own ?? (base.given as Given), parameters.get("lambda")),
    view: { ...base.view, ...view },
    unread: unread([...PROBLEM_PARAMETERS, ...(isExercise ? EXERCISE_PARAMETERS : [])]),
  };
}
