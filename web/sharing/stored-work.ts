import type { Draft } from "../model/draft.ts";
import { DEFAULT_VIEW, type View } from "../model/view.ts";
import { readLink, writeFragment } from "./link.ts";
import { store, stored } from "./storage.ts";

export interface Work {
  draft: Draft;
  view: View;
}

/** Stores work in the versioned form of a link. False where storage is blocked or full, or the work too large. */
export function saveWork(slot: string, { draft, view }: Work): boolean {
  const fragment = writeFragment(draft, view);
  return fragment !== undefined && store(slot, fragment);
}

/** Undefined where storage is blocked, or holds nothing that this release can read. */
export function loadWork(slot: string): Work | undefined {
  try {
    const { draft, view } = readLink(stored(slot) ?? "");
    return draft && { draft, view: { ...DEFAULT_VIEW, ...view } };
  } catch {
    return undefined;
  }
}
