/** A first look, which needs none of the readers: every problem has one of these signs. */
export function mayBeProblem(text: string): boolean {
  return /[=≤≥⩽⩾≦≧:]|<-|\\[lg]e|\\circ|∘|m(?:in|ax)|[PQ]1/i.test(text);
}
