#pragma once

#include <vector>

#include "covering/model.hpp"
#include "method/region.hpp"

namespace fri {

/// A vector X(e) with its selection e, which gives each row of D the first column that satisfies it there.
struct Corner {
  std::vector<Real> x;
  std::vector<int> e;
  Real cost;  ///< c⁺·X(e), the objective of sub-problem (3).
};

/// Step 4 as set covering. The distinct positive bounds in a column are the levels to which its variable
/// is worth raising; each covers the rows whose bounds it reaches. Rows that hold at 0 are left out.
/// The region must be feasible and outlive this.
class Levels {
 public:
  explicit Levels(const Region& region);
  Levels(const Levels&) = delete;
  Levels& operator=(const Levels&) = delete;

  [[nodiscard]] const covering::Model& model() const { return model_; }
  /// The row of D for which a row of the model stands.
  [[nodiscard]] int rowOfD(int modelRow) const { return rowsOfD_[modelRow]; }
  /// The value of the variable at a level.
  [[nodiscard]] Real value(int level) const;
  /// See TieWatch.
  [[nodiscard]] bool assumedTie() const { return assumedTie_; }
  [[nodiscard]] Corner corner(const covering::Cover& cover) const;
  /// A minimal cover that costs no more than the given one. Among columns that cost nothing it keeps the
  /// first, as the paper's examples do.
  [[nodiscard]] covering::Cover lowered(covering::Cover cover) const;

 private:
  /// A choice within its column.
  struct Entry {
    int modelRow;
    int bound;
  };
  /// A choice that has a level's bound, with its row of D.
  struct Level {
    int row;
    Choice choice;
  };
  struct Rung;
  /// `placeOfBound` is working memory, all −1 between calls.
  void addColumn(int column, std::span<const Entry> entries, std::vector<int>& placeOfBound);
  void addCloseRungs(int column, std::span<const Rung> rungs, std::vector<int>& placeOfBound);
  /// Returns where the rung's rows go among the model's entries.
  int addRung(int column, const Rung& rung, bool opensLevel);
  [[nodiscard]] Real exactBound(int column, const Entry& entry) const;
  [[nodiscard]] Rational searchCost(int level) const;
  [[nodiscard]] std::span<const int> rowsAt(int firstLevel, int endLevel) const;

  const Region& region_;
  covering::Model model_;
  std::vector<int> rowsOfD_;
  std::vector<Level> levels_;
  /// Under an operator with irrational bounds, the working precision; else 0.
  int costDigits_ = 0;
  /// There a value is kept, and with it the digits that have been worked out.
  mutable std::vector<Real> values_;
  bool assumedTie_ = false;
};

}  // namespace fri
