#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

#include "numbers/estimate.hpp"
#include "numbers/real.hpp"

namespace fri {

/// The tightest estimate of a rational; plain where it is a short decimal.
Estimate estimateOf(const Rational& value);
Estimate estimateOf(const Real& value);

/// A number known both ways.
struct Number {
  Number() = default;
  explicit Number(const Real& value) : exact(value), estimate(estimateOf(value)) {}
  /// Keeps `known` where it is plain, which a long decimal's estimateOf() is not.
  Number(const Real& value, const Estimate& known)
      : exact(value), estimate(known.isPlain() ? known : estimateOf(value)) {}

  Real exact;
  Estimate estimate;
};

/// A long list of exact numbers held as doubles. A fraction is built only for an entry that needs one.
class Numbers {
 public:
  Numbers() = default;
  /// Each double stands for its shortest decimal unless it is spelled out. `spellings` is empty, or has
  /// for each entry a text that Rational::parse reads, or none, ended by a space. The double of a spelled
  /// entry is within 2^-51 of it, relatively. Throws std::invalid_argument where the counts differ.
  explicit Numbers(std::vector<double> doubles, std::string spellings = {});
  explicit Numbers(const std::vector<Rational>& values);
  /// The same as from the doubles nearest to these counts over 10,000, in a quarter of the memory.
  static Numbers ofTenThousandths(std::vector<std::uint16_t> counts, std::string spellings = {});

  [[nodiscard]] std::size_t size() const { return doubles_.size() + tenThousandths_.size(); }
  [[nodiscard]] bool isPlain(std::size_t at) const {
    return starts_.empty() || starts_[at + 1] == starts_[at] + 1;
  }
  [[nodiscard]] Estimate estimate(std::size_t at) const {
    return isPlain(at) ? Estimate::plain(doubleAt(at)) : Estimate::near(doubleAt(at));
  }
  [[nodiscard]] Rational exact(std::size_t at) const;
  [[nodiscard]] Number number(std::size_t at) const { return {exact(at), estimate(at)}; }
  [[nodiscard]] bool areInUnitInterval() const;
  /// At least the Rational::length of every entry.
  [[nodiscard]] int longest() const;

 private:
  [[nodiscard]] double doubleAt(std::size_t at) const {
    return doubles_.empty() ? tenThousandths_[at] / 1e4 : doubles_[at];
  }
  void spell(std::string spellings);

  /// One of these two is empty.
  std::vector<double> doubles_;
  std::vector<std::uint16_t> tenThousandths_;
  std::string spellings_;
  std::vector<std::uint32_t> starts_;
};

}  // namespace fri
