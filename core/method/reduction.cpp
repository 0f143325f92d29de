#include "method/reduction.hpp"

#include <algorithm>
#include <functional>
#include <utility>

namespace fri {
namespace {

using Option = Reduction::Option;
using Point = Reduction::Point;
using Row = std::vector<Option>;

constexpr int mostLines = 24;
constexpr int mostStages = 8;
constexpr int mostPoints = 60;
constexpr int alwaysShown = 4;

Row rowOf(const Region& region, int row) {
  Row options;
  for (const Choice& choice : region.choices().of(row))
    options.push_back({row, choice.column, region.lowerBounds().exact(row, choice.column)});
  return options;
}

/// The first option that a point reaches, if any.
const Option* reached(const Row& row, const std::vector<Real>& x) {
  for (const Option& option : row) {
    if (option.bound <= x[option.column]) return &option;
  }
  return nullptr;
}

bool implies(const Row& other, const Row& row) {
  return std::all_of(other.begin(), other.end(), [&](const Option& needed) {
    return std::any_of(row.begin(), row.end(), [&](const Option& option) {
      return option.column == needed.column && option.bound <= needed.bound;
    });
  });
}

/// Rules 2 and 3. Returns the rows that are left.
std::vector<Row> dropIdleAndForced(const Region& region, Reduction& reduction) {
  const std::vector<Real> zero(region.problem().variables());
  reduction.forced = zero;
  std::vector<Row> open;
  for (int i = 0; i < region.problem().lower().rows(); ++i) {
    Row row = rowOf(region, i);
    if (const Option* option = reached(row, zero)) {
      reduction.idle.push_back(*option);
    } else if (row.size() == 1) {
      reduction.forcing.push_back(row.front());
      Real& value = reduction.forced[row.front().column];
      value = std::max(value, row.front().bound);
    } else {
      open.push_back(std::move(row));
    }
  }
  std::vector<Row> left;
  for (Row& row : open) {
    if (const Option* option = reached(row, reduction.forced)) {
      reduction.satisfied.push_back(*option);
    } else {
      left.push_back(std::move(row));
    }
  }
  return left;
}

/// Rule 4. Of rows that imply each other, the first remains.
std::vector<Row> dropImplied(const std::vector<Row>& rows, Reduction& reduction) {
  const auto outranks = [](const Row& other, const Row& row) {
    return implies(other, row) && (other.front().row < row.front().row || !implies(row, other));
  };
  std::vector<Row> left;
  for (const Row& row : rows) {
    if (std::none_of(rows.begin(), rows.end(), [&](const Row& other) { return outranks(other, row); }))
      left.push_back(row);
  }
  for (const Row& row : rows) {
    const auto by =
        std::find_if(left.begin(), left.end(), [&](const Row& other) { return outranks(other, row); });
    if (by != left.end()) reduction.implied.push_back({row.front().row, by->front().row});
  }
  return left;
}

/// No point is made twice: the points before lie above no other, and each new one differs from its source
/// in one variable, which satisfies the row.
void crossOut(std::vector<Point>& points) {
  const auto isBelow = [](const Point& low, const Point& high) {
    return &low != &high && std::equal(low.x.begin(), low.x.end(), high.x.begin(), std::less_equal());
  };
  for (Point& point : points) {
    // The lowest of those below it, which is never crossed out itself.
    const Point* lowest = &point;
    for (const Point& other : points) {
      if (isBelow(other, *lowest)) lowest = &other;
    }
    if (lowest != &point) point.beatenBy = lowest->number;
  }
}

/// One row of Rule 5, up to the crossing out.
std::vector<Point> expand(const std::vector<Point>& before, const Row& row, int& made) {
  std::vector<Point> points;
  for (const Point& point : before) {
    if (point.beatenBy != Reduction::none) continue;
    if (const Option* option = reached(row, point.x)) {
      points.push_back({point.number, point.x, Reduction::none, option->column});
      continue;
    }
    for (const Option& option : row) {
      points.push_back({++made, point.x, point.number, option.column});
      points.back().x[option.column] = option.bound;
    }
  }
  return points;
}

}  // namespace

std::optional<Reduction> reduce(const Region& region) {
  const int lines = std::max(region.problem().variables(), region.problem().lower().rows());
  if (lines > mostLines) return std::nullopt;
  Reduction reduction;
  const std::vector<Row> rows = dropImplied(dropIdleAndForced(region, reduction), reduction);
  if (rows.size() > mostStages) return std::nullopt;

  std::vector<Point> points{{0, reduction.forced}};
  int made = 0;
  std::size_t written = 0;
  for (std::size_t choices = 2; choices <= mostLines; ++choices) {
    for (const Row& row : rows) {
      if (row.size() != choices) continue;
      points = expand(points, row, made);
      written += points.size();
      if (written > mostPoints && lines > alwaysShown) return std::nullopt;
      crossOut(points);
      reduction.stages.push_back({row, points});
    }
  }
  return reduction;
}

}  // namespace fri
