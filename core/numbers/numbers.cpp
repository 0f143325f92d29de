#include "numbers/numbers.hpp"

#include <algorithm>
#include <cmath>
#include <stdexcept>
#include <string_view>
#include <utility>

#include "numbers/shortest_decimal.hpp"

namespace fri {

Estimate estimateOf(const Rational& value) {
  const double nearest = value.toDouble();
  return shortDecimal(nearest) == value ? Estimate::plain(nearest) : Estimate::near(nearest);
}

Estimate estimateOf(const Real& value) {
  return value.hasRoots() ? Estimate::near(value.toDouble()) : estimateOf(value.rational());
}

Numbers::Numbers(std::vector<double> doubles, std::string spellings) : doubles_(std::move(doubles)) {
  spell(std::move(spellings));
}

Numbers Numbers::ofTenThousandths(std::vector<std::uint16_t> counts, std::string spellings) {
  Numbers numbers;
  numbers.tenThousandths_ = std::move(counts);
  numbers.spell(std::move(spellings));
  return numbers;
}

void Numbers::spell(std::string spellings) {
  spellings_ = std::move(spellings);
  if (spellings_.empty()) return;
  starts_.reserve(size() + 1);
  starts_.push_back(0);
  for (std::uint32_t at = 0; at < spellings_.size(); ++at) {
    if (spellings_[at] == ' ') starts_.push_back(at + 1);
  }
  if (starts_.size() != size() + 1) throw std::invalid_argument("one spelling for each number");
}

Numbers::Numbers(const std::vector<Rational>& values) {
  std::vector<double> doubles;
  std::string spellings;
  for (const Rational& value : values) {
    const Estimate estimate = estimateOf(value);
    doubles.push_back(estimate.middle());
    spellings += estimate.isPlain() ? " " : value.str() + " ";
  }
  *this = Numbers(std::move(doubles), std::move(spellings));
}

Rational Numbers::exact(std::size_t at) const {
  if (isPlain(at)) return shortestDecimal(doubleAt(at));
  return Rational::parse(std::string_view(spellings_).substr(starts_[at], starts_[at + 1] - starts_[at] - 1));
}

bool Numbers::areInUnitInterval() const {
  if (doubles_.empty() && starts_.empty())
    return std::none_of(tenThousandths_.begin(), tenThousandths_.end(),
                        [](int count) { return count > 10'000; });
  for (std::size_t at = 0; at < size(); ++at) {
    const double value = doubleAt(at);
    const bool nearOne = !isPlain(at) && value > 1 - 0x1p-48;
    if (!(value >= 0) || (nearOne ? exact(at) > 1 : value > 1)) return false;
  }
  return true;
}

int Numbers::longest() const {
  constexpr int plainDigits = 18;
  int longest = 0;
  for (std::size_t at = 0; at < size(); ++at) {
    int twos = 0;
    std::frexp(doubleAt(at), &twos);
    const int digits = isPlain(at) ? plainDigits : static_cast<int>(starts_[at + 1] - starts_[at]);
    longest = std::max(longest, digits + std::abs(twos) / 3);
  }
  return longest;
}

}  // namespace fri
