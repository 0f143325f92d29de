#include "method/levels.hpp"

#include <algorithm>
#include <limits>
#include <numeric>

namespace fri {
namespace {

/// Every rung's double is this close to its bound, relatively, or else below `tiny`.
constexpr double precision = covering::Model::relativeCostError / 4;
constexpr double tiny = 0x1p-900;

}  // namespace

/// The choices of a column that have one bound's number.
struct Levels::Rung {
  double bound;
  Entry entry;  ///< The first of them.
  int count;
};

Levels::Levels(const Region& region) : region_(region) {
  const Problem& problem = region.problem();
  const Choices& choices = region.choices();
  const TieWatch watch;
  std::vector<std::size_t> next(problem.variables() + 1);
  for (int i = 0; i < problem.lower().rows(); ++i) {
    if (choices.holdsAtZero(i)) continue;
    rowsOfD_.push_back(i);
    for (const Choice& choice : choices.of(i)) ++next[choice.column + 1];
  }
  std::partial_sum(next.begin(), next.end(), next.begin());

  model_.rows = static_cast<int>(rowsOfD_.size());
  model_.entryRow.resize(next.back());
  std::vector<const Choice*> nextOfRow(model_.rows);
  for (int row = 0; row < model_.rows; ++row) {
    nextOfRow[row] = choices.of(rowsOfD_[row]).data();
    for (const Choice& choice : choices.of(rowsOfD_[row])) model_.entryRow[next[choice.column]++] = row;
  }

  // Each column's rows are then put in the order of their bounds, where they stand.
  std::vector<int> placeOfBound(choices.bounds(), -1);
  std::vector<Entry> entries;
  std::size_t first = 0;
  for (int j = 0; j < problem.variables(); ++j) {
    entries.resize(next[j] - first);
    for (Entry& entry : entries) {
      entry.modelRow = model_.entryRow[first++];
      entry.bound = nextOfRow[entry.modelRow]++->bound;
    }
    addColumn(j, entries, placeOfBound);
  }
  model_.exactCost = [this](int level) { return searchCost(level); };
  assumedTie_ = watch.sawTie();
  if (!problem.op().generator) return;
  costDigits_ = spareDigits + problem.longestInput();
  values_.resize(levels_.size());
}

/// The search takes fractions. Beside roots even those are rounded, so that a column's costs never fall.
Rational Levels::searchCost(int level) const {
  const Rational weight = region_.problem().weight(levels_[level].choice.column);
  if (weight.sign() == 0) return 0;
  return weight * (costDigits_ > 0 ? value(level).rounded(costDigits_) : value(level).rational());
}

// A call of its own, as in Choices::addRow.
[[gnu::noinline]] void Levels::addColumn(int column, std::span<const Entry> entries,
                                         std::vector<int>& placeOfBound) {
  const auto estimate = [&](const Entry& entry) -> const Estimate& {
    return region_.choices().estimate({column, entry.bound});
  };
  std::vector<Rung> rungs;
  for (const Entry& entry : entries) {
    int& place = placeOfBound[entry.bound];
    if (place < 0) {
      place = static_cast<int>(rungs.size());
      const Estimate& bound = estimate(entry);
      const bool precise = bound.radius() <= precision * bound.middle();
      rungs.push_back({precise ? bound.middle() : exactBound(column, entry).toDouble(), entry, 0});
    }
    ++rungs[place].count;
  }
  const auto lower = [](const Rung& a, const Rung& b) { return a.bound < b.bound; };
  if (!std::is_sorted(rungs.begin(), rungs.end(), lower)) std::sort(rungs.begin(), rungs.end(), lower);
  for (std::size_t first = 0, end = 0; first < rungs.size(); first = end) {
    bool plain = estimate(rungs[first].entry).isPlain();
    for (end = first + 1; end < rungs.size(); ++end) {
      if (rungs[end].bound > rungs[end - 1].bound * (1 + 4 * precision) + tiny) break;
      plain = plain && estimate(rungs[end].entry).isPlain();
    }
    if (end - first > 1 && !(plain && rungs[first].bound > tiny)) {
      addCloseRungs(column, {rungs.data() + first, end - first}, placeOfBound);
      continue;
    }
    for (std::size_t k = first; k < end; ++k)
      placeOfBound[rungs[k].entry.bound] =
          addRung(column, rungs[k], k == first || lower(rungs[k - 1], rungs[k]));
  }
  model_.firstLevel.push_back(static_cast<int>(levels_.size()));

  for (const Entry& entry : entries) model_.entryRow[placeOfBound[entry.bound]++] = entry.modelRow;
  for (const Rung& rung : rungs) placeOfBound[rung.entry.bound] = -1;
}

Real Levels::exactBound(int column, const Entry& entry) const {
  return region_.lowerBounds().exact(rowsOfD_[entry.modelRow], column);
}

/// Rungs too close for their doubles to order.
void Levels::addCloseRungs(int column, std::span<const Rung> rungs, std::vector<int>& placeOfBound) {
  std::vector<Real> bounds;
  for (const Rung& rung : rungs) bounds.push_back(exactBound(column, rung.entry));
  const bool differ = std::adjacent_find(bounds.begin(), bounds.end(), std::not_equal_to()) != bounds.end();
  std::vector<int> order(rungs.size());
  std::iota(order.begin(), order.end(), 0);
  if (differ) {
    const auto lower = [&](int a, int b) { return bounds[a] < bounds[b]; };
    std::make_heap(order.begin(), order.end(), lower);  // This path is rare, and a heap is far less code.
    std::sort_heap(order.begin(), order.end(), lower);
  }
  for (std::size_t k = 0; k < order.size(); ++k) {
    const Rung& rung = rungs[order[k]];
    placeOfBound[rung.entry.bound] =
        addRung(column, rung, k == 0 || (differ && bounds[order[k - 1]] != bounds[order[k]]));
  }
}

int Levels::addRung(int column, const Rung& rung, bool opensLevel) {
  if (opensLevel) {
    const int level = static_cast<int>(levels_.size());
    levels_.push_back({rowsOfD_[rung.entry.modelRow], {column, rung.entry.bound}});
    model_.firstEntry.push_back(model_.firstEntry.back());
    const double weight = region_.problem().estimatedCost(column);
    double cost = 0;
    if (weight > 0) {
      cost = rung.bound > tiny ? weight * rung.bound
                               : (region_.problem().cost(column) * value(level)).toDouble();
      const bool isFirst = level == model_.firstLevel.back();
      cost = std::max(cost, isFirst ? std::numeric_limits<double>::min() : model_.levelCost.back());
    }
    model_.levelCost.push_back(cost);
  }
  return (model_.firstEntry.back() += rung.count) - rung.count;
}

Real Levels::value(int level) const {
  const auto bound = [&] {
    return region_.lowerBounds().exact(levels_[level].row, levels_[level].choice.column);
  };
  if (values_.empty()) return bound();
  return values_[level].hasRoots() ? values_[level] : values_[level] = bound();
}

std::span<const int> Levels::rowsAt(int firstLevel, int endLevel) const {
  const int first = model_.firstEntry[firstLevel];
  return {model_.entryRow.data() + first, static_cast<std::size_t>(model_.firstEntry[endLevel] - first)};
}

Corner Levels::corner(const covering::Cover& cover) const {
  const Problem& problem = region_.problem();
  Corner corner{std::vector<Real>(cover.size()), std::vector<int>(problem.lower().rows()), 0};
  std::vector<Number> x(cover.size());
  for (int j = model_.columns() - 1; j >= 0; --j) {
    if (cover[j] == 0) continue;
    const int top = model_.firstLevel[j] + cover[j] - 1;
    corner.x[j] = value(top);
    corner.cost += problem.weight(j) * corner.x[j];
    x[j] = Number(corner.x[j], region_.choices().estimate(levels_[top].choice));
    for (const int row : rowsAt(model_.firstLevel[j], top + 1)) corner.e[rowsOfD_[row]] = j;
  }
  for (int i = 0; i < problem.lower().rows(); ++i) {
    if (!region_.choices().holdsAtZero(i)) continue;
    const std::span<const Choice> choices = region_.choices().of(i);
    corner.e[i] = std::find_if(choices.begin(), choices.end(), [&](const Choice& choice) {
                    return region_.lowerBounds().compare(i, choice.column, region_.choices().estimate(choice),
                                                         x[choice.column]) <= 0;
                  })->column;
  }
  return corner;
}

covering::Cover Levels::lowered(covering::Cover cover) const {
  std::vector<int> timesCovered(model_.rows);
  for (int j = 0; j < model_.columns(); ++j) {
    if (model_.height(j) > 0 && model_.levelCost[model_.firstLevel[j]] == 0) cover[j] = model_.height(j);
    for (const int row : rowsAt(model_.firstLevel[j], model_.firstLevel[j] + cover[j])) ++timesCovered[row];
  }
  for (int j = model_.columns() - 1; j >= 0; --j) {
    for (; cover[j] > 0; --cover[j]) {
      const int top = model_.firstLevel[j] + cover[j] - 1;
      const std::span<const int> rows = rowsAt(top, top + 1);
      if (std::any_of(rows.begin(), rows.end(), [&](int row) { return timesCovered[row] == 1; })) break;
      for (const int row : rows) --timesCovered[row];
    }
  }
  return cover;
}

}  // namespace fri
