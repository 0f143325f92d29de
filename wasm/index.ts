// All that web/ sees of the core.
export { type Core, type EntryBound, parsed } from "./core/core.ts";
export { loadCore } from "./core/load.ts";
export type { LambdaLimits, LambdaSpan } from "./core/pictures.ts";
export {
  type Finding,
  type GenerateOptions,
  generateProblem,
  judge,
  type Mark,
  OUTCOMES,
  type Outcome,
  type Question,
  type SystemOptions,
} from "./core/practice.ts";
export { fromValue, resultOf, toSolutionSet } from "./core/results.ts";
export type * from "./core/trace.ts";
export {
  compose,
  composedRows,
  minimalSolutions,
  nearestSolvable,
  sharedRunner,
  solutionSet,
  solve,
  solveRelation,
} from "./jobs/api.ts";
export { MINIMAL_PAGE_SIZE } from "./jobs/problem-tasks.ts";
export { Runner } from "./jobs/runner.ts";
export { cancellation, finished, isCancellation, nextTurn } from "./jobs/slices.ts";
export { spawnWorker } from "./jobs/spawn.ts";
export type { Job, TaskName, TaskOutput } from "./jobs/tasks.ts";
export { serveJobs } from "./jobs/worker.ts";
export {
  type EncodedProblem,
  encodeLambda,
  encodeProblem,
  entryCount,
} from "./problem/encode.ts";
export { type EncodedNumbers, encodeList, NO_NUMBERS, type Reading, readCell } from "./problem/encode-numbers.ts";
export { CommandError } from "./problem/errors/command-faults.ts";
export { type Fault, type Place, sentence } from "./problem/errors/fault.ts";
export { LIMITS } from "./problem/errors/limits.ts";
export { asProblemError, ProblemError } from "./problem/errors/problem-error.ts";
export type { FoundData } from "./problem/errors/reading-faults.ts";
export { counted, grouped, quoted } from "./problem/errors/words.ts";
export {
  compareNumerics,
  isRounded,
  numericFault,
  type Ratio,
  toNumber,
  toRatio,
  unmarked,
} from "./problem/numeric.ts";
export { DEFAULT_OPERATOR, isInRange, lambdaRange, OPERATOR_NAMES, RELATION_OPERATOR } from "./problem/operators.ts";
export { optionsOf, watchOf, whole } from "./problem/options.ts";
export { encodePosed, isProblem, isRelation, type Posed } from "./problem/posed.ts";
export {
  AXES,
  type EncodedRelation,
  MATRIX_NAMES,
  type MatrixName,
  partOf,
  type RelationShape,
  sizeOf,
  validateRelation,
  validateRelationSize,
} from "./problem/relation.ts";
export type * from "./problem/types.ts";
export {
  PROBLEM_FIELDS,
  shown,
  validateChoice,
  validateOperator,
  validateProblem,
  validateSize,
  validateSystem,
} from "./problem/validate.ts";
export { fromBase64 } from "./runtime/base64.ts";
export { joinBytes } from "./runtime/join-bytes.ts";
