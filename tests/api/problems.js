import { readFileSync } from "node:fs";

export const fixture = (path) => new URL(`fixtures/${path}`, import.meta.url);
export const jsonFixture = (path) => JSON.parse(readFileSync(fixture(path), "utf8"));

/** Problems with their exact answers, from a brute force on the operators' definitions. */
export const cases = (group) => jsonFixture(`cases/${group}.json`);

export const PAPER = cases("paper").map(({ problem }) => problem);
export const COURSES = cases("courses").map(({ system, relation }) => system ?? relation);

const long = `0.${"123456789".repeat(11)}`;
/** The longest, largest and smallest numbers that are allowed. */
export const AWKWARD = {
  lambda: long,
  c: ["-1e-300", "1e300"],
  A: [[long, "1/3"]],
  b1: [0.9],
  D: [["1e-7", 0.8]],
  b2: [long],
};

export const exact = (values) => values.map((value) => value.exact);

/** Four-place numbers from a seed, with b² high enough that Step 4 is a real search. */
export function searchProblem(size, seed = 1) {
  let state = seed;
  const draw = (low, high) => {
    state = (state * 48271) % 2147483647;
    return Math.round((low + ((high - low) * state) / 2147483647) * 1e4) / 1e4;
  };
  const row = (low, high) => Array.from({ length: size }, () => draw(low, high));
  const matrix = () => Array.from({ length: size }, () => row(0, 1));
  return { lambda: 0.5, c: row(1, 10), A: matrix(), b1: row(0.9, 1), D: matrix(), b2: row(0.55, 0.8) };
}

/** Covering the lines of a five-dimensional space over three elements: small, and far beyond any exact search. */
export function endlessProblem() {
  const digits = (point) => [81, 27, 9, 3, 1].map((unit) => Math.floor(point / unit) % 3);
  const points = Array.from({ length: 243 }, (_, point) => point);
  const third = (p, q) => digits(p).reduce((sum, digit, k) => 3 * sum + ((6 - digit - digits(q)[k]) % 3), 0);
  const lines = points.flatMap((p) => points.filter((q) => p < q && q < third(p, q)).map((q) => [p, q, third(p, q)]));
  const D = lines.filter((_, k) => k % 8 === 0).map((line) => points.map((point) => Number(line.includes(point))));
  return { lambda: 1, c: points.map(() => 1), D, b2: D.map(() => 1) };
}

/** A system in which each row is met by either of two variables of its own, so that it has 2^rows minimal solutions. */
export function pairs(rows) {
  const D = Array.from({ length: rows }, (_, i) => Array.from({ length: 2 * rows }, (_, j) => Number(j >> 1 === i)));
  return { operator: "min", D, b2: D.map(() => 0.5) };
}
