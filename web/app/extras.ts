// What the first screen does not show. The app loads this once that has been painted.
import "../features/editor/touch-keys.ts";
import "../features/explore/comparison.ts";
import "../features/explore/region-view.ts";
import "../features/explore/sweep-view.ts";
import "../features/explore/try-point.ts";
import "../features/practice/homework-view.ts";
import "../features/practice/practice-view.ts";
import { sharePanel } from "../features/share/share-panel.ts";
import "../features/steps/presenter.ts";
import { teachButton } from "../features/teach/teach-dialog.ts";
import type { Calculator } from "../state/calculator.ts";

export { boundGraph } from "../features/explore/bound-graph.ts";
export { showQuestion } from "../features/import/question-dialog.ts";
export { showWait } from "../features/import/wait-dialog.ts";
export { Homework } from "../state/homework/homework.ts";

export const share = (calculator: Calculator): unknown => sharePanel(calculator, teachButton(calculator));
