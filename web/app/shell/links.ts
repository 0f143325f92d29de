import { asProblemError, quoted } from "../../../wasm/index.ts";
import type { Draft } from "../../model/draft.ts";
import { inPageWords } from "../../model/page-words.ts";
import type { Notice } from "../../state/calculator.ts";
import type { CalculatorElement } from "../calculator-element.ts";
import { Autosave } from "./autosave.ts";
import type { Opening } from "./opening.ts";
import { FIRST_OPENING, opening, recognised, sameDraft } from "./opening.ts";

/**
 * Shows what the address asks for, now and whenever its fragment changes, with the reader's changes to it.
 * Settles once the first of these is on show.
 */
export function followLinks(element: CalculatorElement, builtIn: string, wayBack: HTMLElement): Promise<void> {
  const { calculator } = element;
  const autosave = new Autosave(calculator);

  /** Returns the link's own draft, where the reader has changed that. */
  const show = (link: string, { given, view }: Opening): Draft | undefined => {
    autosave.leave();
    wayBack.hidden = !(link && !builtIn && autosave.kept("")) || "assignment" in given;
    if ("assignment" in given) {
      calculator.setView(view);
      element.show(given);
      return undefined;
    }
    const kept = autosave.kept(link) ?? { ...given, view };
    calculator.setView(kept.view);
    element.show({ draft: recognised(kept.draft) });
    autosave.follow(link);
    if (given.exercise) calculator.practice.name(given.draft, given.exercise);
    return sameDraft(kept.draft, given.draft) ? undefined : given.draft;
  };

  const open = (link: string, opened: Opening): Notice | undefined => {
    const original = show(link, opened);
    const [unread] = opened.unread;
    if (unread !== undefined)
      return { text: `${quoted(unread)} in this link was not understood. It may be cut short.`, isError: true };
    if (!link || !original) return undefined;
    const action = { label: "Show the original", run: () => calculator.load(recognised(original)) };
    return { text: "This problem is as you left it, with your changes.", action };
  };

  /** Shows what the address would without its fragment, and names it. */
  const fallBack = async (): Promise<string> => {
    const own = builtIn && (await opening("", builtIn).catch(() => undefined));
    if (!own) return show("", FIRST_OPENING) ? "Your own work" : "Example 1";
    show(builtIn, own);
    return "This file’s own problem";
  };

  const follow = async (): Promise<void> => {
    const { hash } = location;
    await autosave.prepare();
    try {
      const opened = await opening(hash.slice(1), builtIn);
      if (hash === location.hash) calculator.notify(open(builtIn + hash.slice(1), opened));
    } catch (error) {
      if (hash !== location.hash) return;
      calculator.notify({
        text: `${inPageWords(asProblemError(error))} ${await fallBack()} is shown instead.`,
        isError: true,
      });
    }
  };

  wayBack.firstElementChild?.addEventListener("click", () => location.assign("#"));
  addEventListener("hashchange", follow);
  return follow();
}
