// The SIMD kernels. Each is compiled for several instruction sets, and one is picked at run time.
// Their arrays are aligned to 64 bytes, and their lengths are multiples of `lane_block`.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>

namespace ponens::engine::kernels {

// A block of pairs has one scalar, and a tile of blocks is summed at once.
inline constexpr std::size_t block_width = 4;
inline constexpr std::size_t tile_width = 4 * block_width;

struct ScaledRow {
  double scale;
  const double* values;
};

// One step's part in a band.
struct BandRow {
  const double* scalars;
  const double* values;
  double scale;  // Always one under max-plus.
};

// One row of a table for each pair of a block.
struct Layer {
  std::array<double, block_width> weights;
  std::array<std::uint32_t, block_width> slots;
};

// A sum's way from a band into a cell.
struct Move {
  std::uint32_t pair;
  std::uint32_t slot;
};

// The rows of a table, as it has them.
struct Rows {
  std::size_t count;
  const std::uint32_t* scalars;
  const std::uint32_t* vectors;
  const std::uint32_t* heads;
  const double* weights;
  bool scalar_is_condition;
};

// Sums and products are those of the real numbers, or else their maxima and sums.
struct Kernels {
  double zero;
  double one;
  // out[i] = the sum over the rows of scale * values[i].
  void (*sum_rows)(std::span<const ScaledRow> rows, std::size_t length, double* out);
  // The same, times scalars[0].
  void (*sum_band)(std::span<const BandRow> rows, std::size_t length, double* out);
  // The same, times scalars[i / block_width]. The length is a multiple of `tile_width`.
  void (*sum_blocks)(std::span<const BandRow> rows, std::size_t length, double* out);
  // Each block of `out` gets the sum, over as many layers as its depth, of weight * values[slot].
  // Returns whether any of those is not zero.
  bool (*weigh)(const double* values, const Layer* layers, std::span<const std::uint8_t> depths,
                double* out);
  // out[slot] += values[pair] for each move. Those of `blocks` each take a whole block along.
  void (*scatter)(const double* values, std::span<const Move> blocks, std::span<const Move> singles,
                  double* out);
  // For each row, out[head] += scale * weight * scalar[its slot] * vector[its slot].
  void (*add_rows)(const Rows& rows, const double* scalar, const double* vector, double scale,
                   double* out);

  // Sets each value below the floor to zero.
  void (*drop_below)(double floor, std::size_t length, double* values);

  void (*fill)(double value, std::size_t length, double* out);
  double (*largest)(const double* values, std::size_t length);
  // For real numbers: returns the sum of outside[i] * row.values[i]. Unless `out` is null,
  // out[i] += row.scale * outside[i].
  double (*pass_back)(const double* outside, ScaledRow row, std::size_t length, double* out);
};

// For the widest instructions that the processor has, or those that $PONENS_SIMD names. Throws if
// that is none of avx512, avx2, neon and plain, or the processor lacks them.
const Kernels& chosen(bool max_plus);

// out[i] = values[places[i]]. Returns whether any of them is not `zero`. Any length does.
bool gather(const double* values, const std::uint32_t* places, std::size_t length, double zero,
            double* out);

}  // namespace ponens::engine::kernels
