// Deflected subgradient steps. A row's subgradient is 1 less the number of taken levels that cover it. Part
// of the last direction is added, more where the two oppose each other, which damps the zigzag, and rows with
// large multipliers or few columns take larger steps. Nothing here can make a bound wrong, since any
// multipliers give a valid one, so it runs in floats.

#include "covering/ascent.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "covering/lanes.hpp"

namespace fri::covering {
namespace {

// These figures and those below were tuned on the benchmark's seeds up to 100. Few steps a node beat a
// tighter bound.
constexpr int coldSteps = 25;
constexpr int warmSteps = 12;
constexpr int extraSteps = 2;

/// Keeps the multipliers' sum within what the relaxation accepts.
constexpr float mostTotal = 0x1p30F;

/// Each row's least share of a level's price.
void guessMultipliers(Subproblem& problem) {
  std::fill_n(problem.multiplier.data(), problem.rows, Subproblem::topPrice);
  for (int column = 0; column < problem.columns; ++column) {
    int share = Subproblem::topPrice;
    for (int index = problem.firstLevel[column + 1] - 1; index >= problem.firstLevel[column]; --index) {
      const Subproblem::Level level = problem.level[index];
      share = std::min(share, level.price / (level.end - level.begin));
      for (const int row : problem.rowsAt(index))
        problem.multiplier[row] = std::min(problem.multiplier[row], share);
    }
  }
}

std::int64_t totalMultiplier(const Subproblem& problem) {
  std::int64_t total = 0;
  for (int row = 0; row < problem.rows; ++row) total += problem.multiplier[row];
  return total;
}

}  // namespace

void Ascent::begin(Subproblem& problem, const int* options, int budget, bool opening) {
  std::int64_t total = totalMultiplier(problem);
  cold_ = total == 0;
  if (cold_) {
    guessMultipliers(problem);
    total = totalMultiplier(problem);
  }
  for (; total > static_cast<std::int64_t>(mostTotal); total = totalMultiplier(problem)) {
    for (int row = 0; row < problem.rows; ++row) problem.multiplier[row] /= 16;
  }
  rows_ = problem.rows;
  total_ = static_cast<int>(total);
  budget_ = budget;
  steps_ = stalls_ = 0;
  nextCheck_ = cold_ ? coldSteps : warmSteps;
  boldness_ = 1;
  opening_ = opening;
  if (cold_) effort_ = 1;
  directionNorm_ = 0;
  std::fill_n(timesTaken_.fit(problem.levels), problem.levels, 0);

  // The lanes past the last row stay at 0 throughout.
  std::fill_n(std::copy_n(problem.multiplier.data(), rows_, multiplier_.fit(rows_)), lanes, 0);
  relaxer_.load(problem, multiplier_.data());
  std::fill_n(uncovered_.fit(rows_) + rows_, lanes, 0);
  std::fill_n(direction_.fit(rows_), rows_ + lanes, 0);
  float* const weight = weight_.fit(rows_);
  const float perUnit = 1.5F * rows_ / (total_ + 1.0F);
  for (int row = 0, rows = rows_; row < rows; ++row)
    weight[row] = (1 + perUnit * problem.multiplier[row]) / options[row];
  std::fill_n(weight + rows_, lanes, 0);
}

bool Ascent::step(Subproblem& problem) {
  Relaxation& trial = relaxations_[1 - best_];
  relaxer_.solve(problem, total_, trial);
  for (const Relaxation::Taken taken : trial.taken()) ++timesTaken_[taken.level];
  if (steps_++ == 0 || trial.bound() > best().bound()) {
    best_ = 1 - best_;
    std::copy_n(multiplier_.data(), rows_, problem.multiplier.data());
    if (trial.bound() > budget_) return false;
    stalls_ = 0;
  } else if (++stalls_ >= (cold_ ? 4 : 2.1F) * std::sqrt(effort_)) {
    stalls_ = 0;
    boldness_ *= 0.7F;
  }
  if (steps_ == 1) checkpoint_ = trial.bound();
  if (steps_ >= nextCheck_ && !goesOn(problem)) return false;

  const float norm = turn(problem, trial);
  if (norm < 1e-6F) return false;
  // Aim just past the budget, unless that is far off because the best cover is poor.
  const float bound = best().bound();
  const float margin = 0.007F * budget_;
  const float target =
      std::min(budget_ + margin / (effort_ * effort_), bound + std::max(0.14F * bound, margin));
  move(boldness_ * (target - static_cast<float>(trial.bound())) / norm);
  return total_ >= 0;
}

/// Whether the last stretch of steps gained enough of what is still missing. Stretches are longer where a
/// cover needs many columns. They are longer, too, before the first branch of a problem that a close bound
/// would nearly solve, or that is so large that this bound will stand for long.
bool Ascent::goesOn(const Subproblem& problem) {
  const auto missing = static_cast<float>(budget_ - best().bound());
  const bool nearlySolved = opening_ && missing < 0.2F * budget_;
  const bool standsLong = opening_ && problem.entries > 30'000;
  effort_ = std::clamp<float>(best().taken().size() / 30.0F, 1, 20) * (nearlySolved || standsLong ? 2.5F : 1);
  nextCheck_ = steps_ + static_cast<int>(extraSteps * effort_);
  if (steps_ < warmSteps * effort_) return true;
  const std::int64_t gain = best().bound() - std::exchange(checkpoint_, best().bound());
  if (standsLong && 100 * gain > std::abs(best().bound())) return true;
  return static_cast<float>(gain) > (nearlySolved ? 0.05F : 0.4F) * missing;
}

/// Sets the next direction, and returns its weighted squared length.
float Ascent::turn(const Subproblem& problem, const Relaxation& relaxation) {
  int* const uncovered = uncovered_.data();
  const int rows = rows_;
  std::fill_n(uncovered, rows, 1);
  for (const Relaxation::Taken taken : relaxation.taken()) {
    for (const int row : problem.rowsUpTo(taken.level)) --uncovered[row];
  }

  const int* const multiplier = multiplier_.data();
  const float* const weight = weight_.data();
  float* const direction = direction_.data();
  Floats agreement{};
  for (int row = 0; row < rows; row += lanes) {
    Ints slope = load<Ints>(uncovered + row);
    slope &= (slope > 0) | (load<Ints>(multiplier + row) > 0);
    store(uncovered + row, slope);
    agreement += toFloats(slope) * load<Floats>(direction + row) * load<Floats>(weight + row);
  }
  const float memory = sum(agreement) < 0 ? 0.38F - 0.5F * sum(agreement) / directionNorm_ : 0.3F;

  Floats norm{};
  for (int row = 0; row < rows; row += lanes) {
    Floats next = toFloats(load<Ints>(uncovered + row)) + memory * load<Floats>(direction + row);
    next = ((next > 0) | (load<Ints>(multiplier + row) > 0)) ? next : Floats{};
    store(direction + row, next);
    norm += next * next * load<Floats>(weight + row);
  }
  return directionNorm_ = sum(norm);
}

/// Leaves total_ negative where the multipliers grew too large to use.
void Ascent::move(float length) {
  int* const multiplier = multiplier_.data();
  const float* const weight = weight_.data();
  const float* const direction = direction_.data();
  constexpr Floats most = Floats{} + static_cast<float>(Subproblem::topPrice);
  Floats roughTotal{};
  for (int row = 0, rows = rows_; row < rows; row += lanes) {
    Floats next = toFloats(load<Ints>(multiplier + row)) +
                  length * load<Floats>(weight + row) * load<Floats>(direction + row);
    next = next > 0 ? next : Floats{};
    next = next < most ? next : most;
    store(multiplier + row, toInts(next));
    roughTotal += next;
  }
  total_ = -1;
  if (sum(roughTotal) > mostTotal) return;
  Ints total{};
  for (int row = 0, rows = rows_; row < rows; row += lanes) total += load<Ints>(multiplier + row);
  total_ = sum(total);
}

}  // namespace fri::covering
