#include "engine/base/near_name.h"

#include <algorithm>
#include <numeric>
#include <vector>

#include "absl/strings/ascii.h"

namespace ponens {
namespace {

// Edit distance, where swapping two neighbours is one edit and case is free.
std::size_t distance(std::string_view from, std::string_view to) {
  const auto same = [&](std::size_t i, std::size_t j) {
    return absl::ascii_tolower(from[i - 1]) == absl::ascii_tolower(to[j - 1]);
  };
  std::vector<std::size_t> older(to.size() + 1);
  std::vector<std::size_t> last(to.size() + 1);
  std::vector<std::size_t> row(to.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (std::size_t i = 1; i <= from.size(); ++i) {
    std::swap(older, last);
    std::swap(last, row);
    row[0] = i;
    for (std::size_t j = 1; j <= to.size(); ++j) {
      row[j] = std::min({last[j] + 1, row[j - 1] + 1, last[j - 1] + (same(i, j) ? 0 : 1)});
      if (i > 1 && j > 1 && same(i, j - 1) && same(i - 1, j)) {
        row[j] = std::min(row[j], older[j - 2] + 1);
      }
    }
  }
  return row.back();
}

}  // namespace

std::optional<std::string> near_name(std::string_view name,
                                     std::span<const std::string> candidates) {
  std::optional<std::string> best;
  std::size_t bound = std::min<std::size_t>((name.size() + 1) / 3, 3) + 1;
  for (const std::string& candidate : candidates) {
    if (candidate == name || candidate.size() >= name.size() + bound ||
        name.size() >= candidate.size() + bound) {
      continue;
    }
    if (const std::size_t edits = distance(name, candidate); edits < bound) {
      bound = edits;
      best = candidate;
    }
  }
  return best;
}

}  // namespace ponens
