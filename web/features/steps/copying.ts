import { sectionToLatex } from "../../export/latex.ts";
import { tableText } from "../../export/table-text.ts";
import type { Section, Table } from "../../solution/document.ts";
import type { Calculator } from "../../state/calculator.ts";
import { copyText } from "../../ui/deliver.ts";
import { stoppable } from "../../ui/stoppable.ts";

export function copyLatex(step: Section, button: HTMLElement): Promise<void> {
  return copyText(sectionToLatex(step), button);
}

export async function copyTable(calculator: Calculator, table: Table, button: HTMLElement): Promise<void> {
  const { worked } = calculator;
  if (worked)
    await copyText(await stoppable(calculator, button, (work) => tableText(worked.solved, table, work)), button);
}
