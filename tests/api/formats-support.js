import { expect } from "vitest";
import { ProblemError } from "../../wasm/problem/errors/problem-error.ts";
import { toRatio } from "../../wasm/problem/numeric.ts";

const gcd = (a, b) => (b === 0n ? (a < 0n ? -a : a) : gcd(b, a % b));

/** Numbers, however nested, in lowest terms. */
export function exactly(value) {
  if (Array.isArray(value)) return value.map(exactly);
  const { above, below } = toRatio(String(value));
  const common = gcd(above, below);
  return `${above / common}/${below / common}`;
}

/** A problem in a form that is equal exactly where the problems are. */
export function meaning({
  c = [],
  A = [],
  b1 = [],
  D = [],
  b2 = [],
  P = [],
  Q = [],
  R = [],
  lambda,
  operator,
  sense = "min",
}) {
  return { numbers: exactly([c, A, b1, D, b2, P, Q, R, lambda ?? []]), operator, sense };
}

export async function refusal(promise) {
  const outcome = await promise.catch((error) => error);
  expect(outcome).toBeInstanceOf(ProblemError);
  return outcome;
}
