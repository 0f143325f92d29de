// Any level splits a subproblem soundly; the choice decides only the size of the tree. A row with a large
// multiplier and few columns is taken, and the column that the ascent used most for it, at the least penalty.
// Raising that column is likely to be right, and ruling it out takes one of the row's few options, which
// lifts the bound fastest.

#include "covering/branching.hpp"

#include <algorithm>
#include <limits>

namespace fri::covering {
namespace {

constexpr int indistinct = 64;

int hardestRow(const Subproblem& problem, const int* options) {
  int hardest = 0;
  float highest = -1;
  for (int row = 0; row < problem.rows; ++row) {
    const auto count = static_cast<float>(options[row]);
    const float score = (static_cast<float>(problem.multiplier[row]) + 1) / (count * count * count);
    if (score > highest) {
      highest = score;
      hardest = row;
    }
  }
  return hardest;
}

}  // namespace

Branch chooseBranch(const Subproblem& problem, const int* options, const Ascent& ascent,
                    const Penalties& penalties, std::int64_t slack) {
  const int row = hardestRow(problem, options);
  const Subproblem::Level* const level = problem.level.data();
  const Subproblem::Row* const entry = problem.entry.data();
  Branch best{0, 0, std::numeric_limits<int>::max()};
  float bestPromise = 0;
  for (int at = 0, column = 0, left = options[row]; left > 0; --left, ++at) {
    while (entry[at] != row) ++at;
    while (level[problem.firstLevel[column + 1] - 1].end <= at) ++column;
    int index = problem.firstLevel[column];
    while (level[index].end <= at) ++index;
    Branch branch{index, problem.firstLevel[column + 1], penalties.of(index)};
    float usage = 0;
    for (int above = index; above < branch.endLevel; ++above) {
      branch.penalty = std::min(branch.penalty, penalties.of(above));
      usage += ascent.usage(above);
    }
    const float promise = usage * static_cast<float>(slack) - static_cast<float>(branch.penalty);
    if (branch.penalty > slack || (best.penalty <= slack && promise <= bestPromise)) continue;
    best = branch;
    bestPromise = promise;
  }
  if (best.penalty > slack) return best;
  while (penalties.of(best.level) > slack) ++best.level;
  // Levels that differ by less than the prices can show are one choice for now. A finer unit parts them
  // later.
  while (problem.sameColumn(best.level, best.level - 1) &&
         level[best.level].price - level[best.level - 1].price <= indistinct) {
    best.penalty = std::min(best.penalty, penalties.of(--best.level));
  }
  return best;
}

}  // namespace fri::covering
