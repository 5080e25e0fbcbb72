// Seeded choices for the property tests.
#pragma once

#include <algorithm>
#include <cstdlib>
#include <random>
#include <string>
#include <vector>

namespace ponens::tests {

// It avoids the standard distributions, which differ from one library to the next.
class Random {
 public:
  explicit Random(int seed) : bits_(seed) {}

  int below(std::size_t bound) { return static_cast<int>(bits_() % bound); }
  int between(int least, int most) { return least + below(most - least + 1); }
  bool percent(int chance) { return below(100) < chance; }

  template <class Value>
  Value pick(const std::vector<Value>& values) {
    return values[below(values.size())];
  }
  template <class Value>
  void shuffle(std::vector<Value>& values) {
    for (std::size_t size = values.size(); size > 1; --size) {
      std::swap(values[size - 1], values[below(size)]);
    }
  }

 private:
  std::mt19937 bits_;
};

// How many seeds a test tries. PONENS_EFFORT=50 makes that 50 times as many, to hunt for faults.
inline int seed_count(int usual) {
  const char* effort = std::getenv("PONENS_EFFORT");
  return usual * (effort == nullptr ? 1 : std::stoi(effort));
}

}  // namespace ponens::tests
