// The SIMD kernels. Each is compiled for several instruction sets, and picks one at run time.
// Every array is aligned to 64 bytes, and every length is a multiple of `lane_block`.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

namespace ponens::engine::kernels {

struct ScaledRow {
  double scale;
  const double* values;
};

// out[i] = the sum over the rows of scale * values[i].
void sum_products(std::span<const ScaledRow> rows, std::size_t length, double* out);
// out[i] = the greatest over the rows of scale + values[i].
void max_sums(std::span<const ScaledRow> rows, std::size_t length, double* out);

// Returns the sum of outside[i] * row.values[i]. Unless `out` is null, out[i] += row.scale *
// outside[i].
double pass_back(const double* outside, ScaledRow row, std::size_t length, double* out);

void fill(double value, std::size_t length, double* out);
// out[i] = values[places[i]]. Returns whether any of them is not `zero`.
bool gather(const double* values, const std::uint32_t* places, std::size_t length, double zero,
            double* out);
double largest(const double* values, std::size_t length);

}  // namespace ponens::engine::kernels
