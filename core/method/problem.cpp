#include "method/problem.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <stdexcept>
#include <utility>

#include "covering/model.hpp"

namespace fri {
namespace {

/// The search adds costs as doubles, so they must neither vanish nor overflow there.
bool withinReachOfDoubles(const Numbers& costs) {
  double sum = 0;
  for (std::size_t at = 0; at < costs.size(); ++at) {
    const double size = std::abs(costs.estimate(at).middle());
    if (size < std::numeric_limits<double>::min() && costs.exact(at).sign() != 0) return false;
    sum += size;
  }
  return std::isfinite(sum);
}

void require(bool holds, const char* fault) {
  if (!holds) throw std::invalid_argument(fault);
}

}  // namespace

Problem::Problem(const Operator& op, Number lambda, int variables, System upper, System lower,
                 std::optional<Objective> objective)
    : op_(&op.at(lambda.exact.rational())),
      lambda_(std::move(lambda)),
      variables_(variables),
      upper_(std::move(upper)),
      lower_(std::move(lower)),
      objective_(std::move(objective)) {
  require(variables > 0, "no variables");
  require(!op.parameter || op.parameter->contains(lambda_.exact.rational()), "lambda out of range");
  require(lower_.rows() <= covering::Model::mostRows, "too many rows");
  for (const System* system : {&upper_, &lower_}) {
    require(system->matrix.size() == index(system->rows(), 0), "sizes disagree");
    require(system->matrix.areInUnitInterval() && system->rightSide.areInUnitInterval(),
            "entry outside [0, 1]");
  }
  if (!objective_) return;
  require(objective_->c.size() == index(1, 0), "sizes disagree");
  require(withinReachOfDoubles(objective_->c), "cost out of range");
}

Rational Problem::cost(int column) const {
  if (!objective_) return 0;
  return sense() == Sense::minimise ? objective_->c.exact(column) : -objective_->c.exact(column);
}

double Problem::estimatedCost(int column) const {
  return objective_ ? objective_->c.estimate(column).middle() * (sense() == Sense::minimise ? 1 : -1) : 0;
}

Rational Problem::weight(int column) const { return estimatedCost(column) > 0 ? cost(column) : 0; }

Real Problem::objective(const std::vector<Real>& x) const {
  Real sum;
  for (int j = 0; objective_ && j < variables(); ++j) {
    if (x[j].sign() != 0) sum += objective_->c.exact(j) * x[j];
  }
  return sum;
}

int Problem::longestInput() const {
  return std::max({lambda_.exact.rational().length(), upper_.matrix.longest(), upper_.rightSide.longest(),
                   lower_.matrix.longest(), lower_.rightSide.longest(),
                   objective_ ? objective_->c.longest() : 0});
}

}  // namespace fri
