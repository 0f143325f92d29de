#include "bindings/decode.hpp"

#include <cstdint>
#include <string>
#include <utility>
#include <vector>

namespace fri::bindings {

using emscripten::val;

namespace {

template <class T>
std::vector<T> copyOf(const val& typedArray) {
  std::vector<T> items(typedArray["length"].as<unsigned>());
  val(emscripten::typed_memory_view(items.size(), items.data())).call<void>("set", typedArray);
  return items;
}

std::optional<Objective> decodeObjective(const val& encoded) {
  if (encoded.isUndefined()) return std::nullopt;
  return Objective{encoded["sense"].as<std::string>() == "max" ? Sense::maximise : Sense::minimise,
                   decodeNumbers(encoded["c"])};
}

}  // namespace

Numbers decodeNumbers(const val& encoded) {
  const val source = encoded["values"];
  auto spellings = encoded["spellings"].as<std::string>();
  if (source["BYTES_PER_ELEMENT"].as<unsigned>() == sizeof(double))
    return Numbers(copyOf<double>(source), std::move(spellings));
  return Numbers::ofTenThousandths(copyOf<std::uint16_t>(source), std::move(spellings));
}

std::vector<Real> decodePoint(const val& encoded) {
  const Numbers numbers = decodeNumbers(encoded);
  std::vector<Real> values(numbers.size());
  for (std::size_t at = 0; at < values.size(); ++at) values[at] = numbers.exact(at);
  return values;
}

Problem decodeProblem(const val& encoded) {
  return {operatorNamed(encoded["operator"].as<std::string>()),
          decodeNumbers(encoded["lambda"]).number(0),
          encoded["variables"].as<int>(),
          {decodeNumbers(encoded["A"]), decodeNumbers(encoded["b1"])},
          {decodeNumbers(encoded["D"]), decodeNumbers(encoded["b2"])},
          decodeObjective(encoded["objective"])};
}

}  // namespace fri::bindings
