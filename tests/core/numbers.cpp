#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <numeric>
#include <random>

#include "numbers/ball.hpp"
#include "numbers/shortest_decimal.hpp"
#include "numbers/whole_power.hpp"
#include "problems.hpp"

using namespace fri;
using namespace fri::testing;

TEST_CASE("rationals are read exactly and written in lowest terms") {
  CHECK(number("0.25").str() == "1/4");
  CHECK(number("-1.5e3").str() == "-1500");
  CHECK(number("+.5E-2").str() == "1/200");
  CHECK(number("0.2/-0.6").str() == "-1/3");
  CHECK(number("-0").str() == "0");
  CHECK(number("1000000000000000000000000000001/1e19").str() ==
        "1000000000000000000000000000001/10000000000000000000");
  for (const char* bad : {"", ".", "1e", "0x1", "1/2/3", "1 "})
    CHECK_THROWS_AS(number(bad), std::invalid_argument);
  CHECK_THROWS_AS(number("1/0"), std::domain_error);
}

TEST_CASE("rationals keep the laws of arithmetic on both sides of the machine word") {
  const Vector values = numbers(
      "0 1 -1 2/3 4294967297/7 9223372036854775807 -9223372036854775807 -9223372036854775808 "
      "1/9223372036854775807 3037000500/3037000499 1e40/7 -3/1e25");
  for (const Rational& a : values) {
    CHECK(number(a.str()) == a);
    CHECK((a.floor() <= a && a < a.floor() + 1));
    for (const Rational& b : values) {
      CAPTURE(a, b);
      REQUIRE((a + b - b).str() == a.str());
      REQUIRE((a < b) == ((b - a).sign() > 0));
      REQUIRE((a + b) * (a - b) == a * a - b * b);
      if (b == 0) continue;
      REQUIRE((a * b / b).str() == a.str());
      REQUIRE(gcd(a / gcd(a, b), b / gcd(a, b)) == 1);
    }
  }
  CHECK((number("9223372036854775807") + 1).str() == "9223372036854775808");
  CHECK(gcd(number("3/4"), number("5/6")) == number("1/12"));
  CHECK(std::abs(number("1e200/3").toDouble() / (1e200 / 3) - 1) < 1e-15);
}

TEST_CASE("a long negative number keeps its sign, whatever its last bits are") {
  const Rational value = -(wholePower(Rational(2), 128) + 1);
  CHECK(value.toDouble() == -0x1p128);
  CHECK(Ball(value, 100).toDouble() == Approx(-0x1p128));
}

TEST_CASE("a double stands for the shortest decimal that the standard library prints for it") {
  std::vector<double> values{0,    0.1,     0.1 + 0.2, 1.0 / 3,           -2.5, 1e-300, 1e300,
                             1e23, 0x1p-44, 0x1p+70,   9007199254740993.0};
  std::mt19937_64 random(1);
  for (int k = 0; k < 600; ++k) {
    const int exponent = k % 2 == 0 ? -53 : static_cast<int>(random() % 400) - 250;
    values.push_back(std::ldexp(static_cast<double>(random() >> 11U), exponent));
    values.push_back(std::ldexp(1.0, k - 300));
    values.push_back(std::ldexp(static_cast<double>(random() >> 11U), -53 - k % 11));
    // Few bits, so that it may lie halfway between two decimals.
    values.push_back(std::ldexp(static_cast<double>(random() % 131072), -17 - k % 4));
  }
  for (const double value : values) {
    std::array<char, 40> text{};
    const auto printed =
        std::to_chars(text.data(), text.data() + text.size(), value, std::chars_format::scientific);
    REQUIRE(shortestDecimal(value) == number(std::string(text.data(), printed.ptr)));
  }
}

TEST_CASE("estimates decide what they can prove and no more") {
  const Estimate tenth = Estimate::plain(0.1);
  const Estimate sum = tenth + Estimate::plain(0.2);
  CHECK((certainOrder(sum, Estimate::plain(0.3)) == std::partial_ordering::unordered));
  CHECK((certainOrder(sum, Estimate::plain(0.31)) == std::partial_ordering::less));
  CHECK((certainOrder(tenth * 1 - 0, tenth) == std::partial_ordering::equivalent));
  CHECK_FALSE(Estimate::attempt([&] { return sum <= Estimate::plain(0.3); }).has_value());
  CHECK_FALSE(Estimate::attempt([&] { return 1 / (sum - Estimate::plain(0.3)); }).has_value());
}

TEST_CASE("a list spells out only the numbers that a double cannot stand for") {
  const Numbers list({0.1, 1.0 / 3, 0.35}, " 1/3 0.35000000000000000001 ");
  CHECK((list.isPlain(0) && !list.isPlain(1) && !list.isPlain(2)));
  CHECK(Vector{list.exact(0), list.exact(1), list.exact(2)} == numbers("1/10 1/3 0.35000000000000000001"));
  CHECK_THROWS_AS(Numbers({0.1, 0.2}, "1/10 "), std::invalid_argument);
}

TEST_CASE("ten-thousandths stand for their decimals") {
  std::vector<std::uint16_t> counts(10'001);
  std::iota(counts.begin(), counts.end(), 0);
  const Numbers list = Numbers::ofTenThousandths(counts);
  REQUIRE(list.size() == counts.size());
  CHECK(std::all_of(counts.begin(), counts.end(),
                    [&](int count) { return list.exact(count) == Rational(count, 10'000); }));
  CHECK(list.areInUnitInterval());
  CHECK_FALSE(Numbers::ofTenThousandths({10'001}).areInUnitInterval());
  CHECK_FALSE(Numbers::ofTenThousandths({10'000}, "1.00000000000000000001 ").areInUnitInterval());
}
