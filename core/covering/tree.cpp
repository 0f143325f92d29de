// The top node goes round: settle what is forced, raise the bound, now and then complete it greedily, rule
// out levels, and branch. The child raises a column; the node itself becomes the other branch, which caps
// that column.
//
// A node is dropped only when a bound in whole units exceeds its budget: the gap between the best cover and
// the path, rounded up. The gap is kept sharp, exactly if need be, and the unit follows it down. So cheap
// columns are told apart as finely as dear ones once the dear ones are decided, and no tolerance is involved.

#include "covering/tree.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "covering/branching.hpp"
#include "covering/forced.hpp"

namespace fri::covering {
namespace {

/// The greedy runs while it has had less than one part in so many of the work.
constexpr int workForEachOnGreedy = 100;
/// It always runs where the bound is less than one part in so many of the budget.
constexpr int budgetForPoorBound = 8;
/// A node is bounded anew, and does not branch, where fewer than one level in so many is left: before its
/// part has branched, and after.
constexpr int openingShrinkage = 2;
constexpr int shrinkage = 4;
/// Covers the rounding of a bound's whole units to a cost.
constexpr double boundRounding = 0x1p-50;

// What each job counts as, in passes over the subproblem or over its rows.
constexpr int passesToLoad = 4;
constexpr int passesToPack = 2;
constexpr int passesToBranch = 2;
constexpr int rowPassesInStep = 2;

int levelsTaken(const Cover& cover) { return std::accumulate(cover.begin(), cover.end(), 0); }

}  // namespace

Tree::Tree(const Model& model, Cover first, const Limits& limits)
    : model_(model), path_(model), nodes_(model, limits.bytes) {
  bests_.push_back(std::move(first));
  summary_.levels = model.firstLevel.back();
  summary_.nodes = 1;
  Node& root = nodes_.push();
  root.ceiling = limits.ceiling;
  root.isPart = true;
  if (!limits.floor.empty()) root.pay(path_.raiseTo(limits.floor), path_);
}

void Tree::adopt(const Cover& cover) {
  if (excess(model_, best(), cover).high() <= 0) return;
  bests_.front() = cover;
  ++bestAge_;
  // The new cover need not lie on the grids found so far.
  for (int depth = 0; depth < nodes_.depth(); ++depth) {
    if (std::exchange(nodes_[depth].grid, 0) > 0) nodes_[depth].reviewAt = 0;
  }
  phase_ = Phase::settle;
}

void Tree::learnThatNoBetterCoverCosts(double cost) {
  bound_ = std::max(bound_, cost);
  if (bestCost().high() <= cost) phase_ = Phase::done;
}

double Tree::bound() const {
  const double cost = std::max(0.0, bestCost().low());
  return done() ? cost : std::min(cost, bound_);
}

void Tree::step() {
  switch (phase_) {
    case Phase::start:
      return start();
    case Phase::settle:
      return settle();
    case Phase::ascend:
      return ascend();
    case Phase::complete:
      return complete();
    case Phase::decide:
      return decide();
    case Phase::done:
      return;
  }
}

/// Raises the columns that cost nothing, and loads the rest.
void Tree::start() {
  Subproblem::Outline outline{std::vector<bool>(model_.rows, true), std::vector<bool>(summary_.levels, true)};
  for (int column = 0; column < model_.columns(); ++column) {
    const int height = model_.height(column);
    if (height > 0 && model_.levelCost[model_.level(column, height)] == 0)
      path_.raise(model_.level(column, height));
    for (const int row : model_.rowsUpTo(column, path_.heights()[column])) outline.hasRow[row] = false;
  }
  Node& root = nodes_.top();
  root.problem.load(model_, outline);
  root.pay({}, path_);
  summary_.freeRows = model_.rows - root.problem.rows;
  spent_ += passesToLoad * root.problem.size();
  phase_ = Phase::settle;
}

void Tree::settle() {
  Node& node = nodes_.top();
  Subproblem& problem = node.problem;
  int* const options = options_.fit(problem.rows);
  const int fewest = countOptions(problem, options);
  spent_ += problem.size();
  if (fewest == 0) return leave();
  if (fewest == 1) {
    if (atRoot()) summary_.forcedRows += static_cast<int>(std::count(options, options + problem.rows, 1));
    restriction_.begin(problem);
    node.pay(raiseForcedColumns(problem, options, restriction_, path_), path_);
    return shrink(problem, node);
  }
  if (!refreshGap()) return leave();
  if (problem.rows == 0) {
    keepPath();
    return leave();
  }
  if (!node.unitFits()) problem.reprice(path_, node.idealUnit());
  if (spent_ >= node.reviewAt) return review();
  ascent_.begin(problem, options, node.budget(), node.isOpening());
  phase_ = Phase::ascend;
}

void Tree::ascend() {
  Node& node = nodes_.top();
  spent_ += node.problem.size() + rowPassesInStep * node.problem.rows;
  const bool rising = ascent_.step(node.problem);
  const std::int64_t bound = ascent_.best().bound();
  if (nodes_.depth() == 1) {
    const double rest = static_cast<double>(bound) * node.problem.unit;
    bound_ = std::max(
        bound_, (node.paid + Amount{rest, boundRounding * std::abs(rest) + Subproblem::finestUnit}).low());
    if (atRoot()) summary_.rootBound = bound_;
  }
  if (rising) return;
  if (bound > node.budget()) return leave();
  const bool bestIsPoor = node.isOpening() || bound < node.budget() / budgetForPoorBound;
  phase_ = bestIsPoor || spentOnGreedy_ * workForEachOnGreedy < spent_ ? Phase::complete : Phase::decide;
  if (phase_ == Phase::complete) greedy_.begin(node.problem);
}

void Tree::complete() {
  Node& node = nodes_.top();
  const std::int64_t before = spent_;
  const bool unfinished = greedy_.step(node.problem, spent_);
  spentOnGreedy_ += spent_ - before;
  if (unfinished) return;
  greedy_.finish(node.problem, path_);
  if (excess(model_, bests_.back(), path_.heights()).high() > 0) keepPath();
  path_.shortenTo(node.pathLength);
  if (!refreshGap()) return leave();
  phase_ = node.unitFits() ? Phase::decide : Phase::settle;
}

/// Rules out levels. Where that changes the node greatly, a new bound is worth more than a branch.
void Tree::decide() {
  Node& node = nodes_.top();
  const Subproblem& problem = node.problem;
  const std::int64_t slack = node.budget() - ascent_.best().bound();
  if (slack < 0) return leave();
  penalties_.compute(problem, ascent_.best());
  restriction_.begin(problem);
  const int allowed = penalties_.allowWithin(problem, slack, node.budget(), restriction_);
  node.pay(raiseNeededColumns(problem, ascent_.best(), slack, restriction_, path_), path_);
  const int enough = node.isOpening() ? openingShrinkage : shrinkage;
  if (restriction_.raises() || allowed * enough < problem.levels) return shrink(problem, node);
  if (atRoot() && node.patience == 0) {
    node.reviewAt = 0;
    return shrink(problem, node);
  }
  countRuledOut(allowed);
  branch(slack);
}

void Tree::branch(std::int64_t slack) {
  Node& node = nodes_.top();
  const Subproblem& problem = node.problem;
  const Branch branch = chooseBranch(problem, options_.data(), ascent_, penalties_, slack);
  spent_ += passesToBranch * problem.size();
  if (branch.penalty > slack) return leave();

  Node& child = enterChild();
  const int budgetLeft = node.budget() - problem.level[branch.level].price;
  penalties_.allowWithin(problem, slack - branch.penalty, budgetLeft, restriction_);
  for (int index = branch.level; index < branch.endLevel; ++index) {
    restriction_.allowed()[index] = static_cast<int>(penalties_.of(index) <= slack);
  }
  child.pay(restriction_.raise(problem, branch.level, path_), path_);
  shrink(problem, child);

  node.hasBranched = true;
  if (std::exchange(node.reviewPaid, false)) node.reviewAt = node.patience = 0;
  restriction_.begin(problem);
  penalties_.allowWithin(problem, slack, node.budget(), restriction_);
  std::fill(restriction_.allowed() + branch.level, restriction_.allowed() + branch.endLevel, 0);
  shrink(problem, node);
}

/// Returns whether the path still leaves room for a better cover.
bool Tree::refreshGap() {
  Node& node = nodes_.top();
  if (node.gapAge != bestAge_ || (node.gap.high() > node.grid && !node.gap.isSharp())) {
    node.gap = excess(model_, bests_.back(), path_.heights());
    node.gapAge = bestAge_;
    spent_ += model_.columns();
  }
  return node.allowance() > 0;
}

void Tree::countRuledOut(int levelsLeft) {
  if (atRoot()) summary_.levelsRuledOut = summary_.levels - levelsLeft - levelsTaken(path_.heights());
}

void Tree::keepPath() {
  bests_.back() = path_.heights();
  ++bestAge_;
}

void Tree::shrink(const Subproblem& from, Node& to) {
  spent_ += passesToPack * from.size();
  restriction_.apply(from, to.problem, path_);
  phase_ = Phase::settle;
}

Node& Tree::enterChild() {
  const Node& parent = nodes_.top();
  Node& child = nodes_.push();
  if (!parent.reviewPaid) child.patience = passesBetweenReviews * parent.problem.size();
  child.reviewAt = spent_ + child.patience;
  ++summary_.nodes;
  return child;
}

void Tree::leave() {
  const bool wasPart = nodes_.top().isPart;
  nodes_.pop();
  phase_ = nodes_.depth() == 0 ? Phase::done : Phase::settle;
  if (done()) {
    if (atRoot()) summary_.levelsRuledOut = summary_.levels - levelsTaken(best());
    return;
  }
  path_.shortenTo(nodes_.top().pathLength);
  if (!wasPart) return;
  nodes_.top().pay(path_.raiseTo(bests_.back()), path_);
  bests_.pop_back();
  ++bestAge_;
}

}  // namespace fri::covering
