// Answers from the definitions alone, for numbers in tenths. Under these operators every bound is a tenth too.
import fc from "fast-check";

/** φ on tenths, in twentieths. */
const PHI = {
  min: (a, x) => 2 * Math.min(a, x),
  lukasiewicz: (a, x) => 2 * Math.max(0, a + x - 10),
  "fuzzy-max-min": (a, x) => a + x,
};
const tenths = (value) => Math.round(value * 10);

export const listOf = (item, length) => fc.array(item, { minLength: length, maxLength: length });
export const tenth = fc.integer({ min: 0, max: 10 }).map((k) => k / 10);
export const matrixOf = (rows, columns) => listOf(listOf(tenth, columns), rows);
export const settings = fc.constantFrom(...Object.keys(PHI)).map((operator) => ({ operator, lambda: 0.5 }));
export const holds = (arbitrary, check, numRuns = 150) =>
  fc.assert(fc.asyncProperty(arbitrary, check), { seed: 2026, numRuns });

export const transposed = (matrix) => matrix[0].map((_, j) => matrix.map((row) => row[j]));
export const composed = (operator, row, x) =>
  Math.max(...row.map((a, j) => PHI[operator](tenths(a), tenths(x[j])))) / 20;

/** Every solution among the tenths. */
export function solutionsOf({ operator, A = [], b1 = [], D = [], b2 = [] }) {
  let points = [[]];
  for (const _ of A[0] ?? D[0]) points = points.flatMap((x) => Array.from({ length: 11 }, (_, k) => [...x, k / 10]));
  return points.filter(
    (x) =>
      A.every((row, i) => composed(operator, row, x) <= b1[i]) &&
      D.every((row, i) => composed(operator, row, x) >= b2[i]),
  );
}

export const isBelow = (x, y) => x.every((value, j) => value <= y[j]);

export const equations = (A, b, rest) => ({ ...rest, A, b1: b, D: A, b2: b });

const size = fc.integer({ min: 1, max: 3 });

/** About half of them are solved by a point that is drawn with them. */
export const equationSystems = fc
  .tuple(size, size)
  .chain(([m, n]) => fc.tuple(settings, matrixOf(m, n), listOf(tenth, n), listOf(tenth, m), fc.boolean()))
  .map(([rest, A, x, b, isSolved]) => {
    const reached = A.map((row) => Math.floor(10 * composed(rest.operator, row, x)) / 10);
    return equations(A, isSolved ? reached : b, rest);
  });

const inequalitySystems = fc
  .tuple(fc.nat(2), size, size)
  .chain(([m1, m2, n]) => fc.tuple(settings, matrixOf(m1, n), listOf(tenth, m1), matrixOf(m2, n), listOf(tenth, m2)))
  .map(([rest, A, b1, D, b2]) => ({ ...rest, A, b1, D, b2 }));

export const systems = fc.oneof(equationSystems, inequalitySystems);
