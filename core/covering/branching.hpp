#pragma once

#include "covering/ascent.hpp"
#include "covering/penalties.hpp"

namespace fri::covering {

/// A split of a subproblem: one column reaches `level`, or it stays below.
struct Branch {
  int level;
  int endLevel;  ///< One past the column's top.
  int penalty;   ///< How far the bound rises where it reaches the level.
};

/// `options` is the number of columns that can cover each row.
Branch chooseBranch(const Subproblem& problem, const int* options, const Ascent& ascent,
                    const Penalties& penalties, std::int64_t slack);

}  // namespace fri::covering
