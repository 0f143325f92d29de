#pragma once

#include <array>

#include "covering/relaxation.hpp"

namespace fri::covering {

/// Moves a subproblem's multipliers towards those that give the highest bound.
class Ascent {
 public:
  /// Starts from the subproblem's multipliers, or from a guess where they are all 0. `options` is the number
  /// of columns that can cover each row. `opening` is whether the root, or a part, has yet to branch.
  void begin(Subproblem& problem, const int* options, int budget, bool opening);
  /// Solves the relaxation once. Returns false when the bound is over the budget, or further steps would not
  /// pay.
  bool step(Subproblem& problem);

  /// The relaxation with the highest bound since begin(). The subproblem holds its multipliers.
  [[nodiscard]] const Relaxation& best() const { return relaxations_[best_]; }
  /// The share of the steps since begin() that took a level: a guess at the fractional optimum.
  [[nodiscard]] float usage(int level) const {
    return static_cast<float>(timesTaken_[level]) / static_cast<float>(steps_);
  }

 private:
  bool goesOn(const Subproblem& problem);
  float turn(const Subproblem& problem, const Relaxation& relaxation);
  void move(float length);

  std::array<Relaxation, 2> relaxations_;
  int best_ = 0;
  Relaxer relaxer_;
  Buffer<int> multiplier_;
  Buffer<int> uncovered_;
  Buffer<int> timesTaken_;
  Buffer<float> weight_;
  Buffer<float> direction_;
  int rows_ = 0;
  int total_ = 0;
  int budget_ = 0;
  int steps_ = 0;
  int nextCheck_ = 0;
  int stalls_ = 0;
  bool cold_ = false;
  float boldness_ = 0;
  float effort_ = 1;
  bool opening_ = false;
  float directionNorm_ = 0;
  std::int64_t checkpoint_ = 0;
};

}  // namespace fri::covering
