#include "engine/cells/kernels.h"

#include <bit>
#include <cmath>

// Highway compiles this file once for each instruction set, by including it again.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "engine/cells/kernels.cpp"
#include "hwy/foreach_target.h"
#include "hwy/highway.h"

HWY_BEFORE_NAMESPACE();
namespace ponens::engine::kernels::HWY_NAMESPACE {

namespace simd = hwy::HWY_NAMESPACE;
using Tag = simd::CappedTag<double, 8>;
using Vector = simd::Vec<Tag>;

template <bool max_plus>
HWY_INLINE Vector add_product(Vector sum, Vector scale, const double* values) {
  const Vector loaded = simd::Load(Tag(), values);
  if constexpr (max_plus) {
    return simd::Max(sum, simd::Add(scale, loaded));
  } else {
    return simd::MulAdd(scale, loaded, sum);
  }
}

// The sums stay in registers while the rows go by, so each product costs one load.
template <bool max_plus>
HWY_INLINE void combine(std::span<const ScaledRow> rows, std::size_t length, double* out) {
  const Tag tag;
  const std::size_t lanes = simd::Lanes(tag);
  const Vector zero = simd::Set(tag, max_plus ? -HUGE_VAL : 0);
  std::size_t at = 0;
  for (; at + 4 * lanes <= length; at += 4 * lanes) {
    Vector first = zero;
    Vector second = zero;
    Vector third = zero;
    Vector fourth = zero;
    for (const ScaledRow& row : rows) {
      const Vector scale = simd::Set(tag, row.scale);
      first = add_product<max_plus>(first, scale, row.values + at);
      second = add_product<max_plus>(second, scale, row.values + at + lanes);
      third = add_product<max_plus>(third, scale, row.values + at + 2 * lanes);
      fourth = add_product<max_plus>(fourth, scale, row.values + at + 3 * lanes);
    }
    simd::Store(first, tag, out + at);
    simd::Store(second, tag, out + at + lanes);
    simd::Store(third, tag, out + at + 2 * lanes);
    simd::Store(fourth, tag, out + at + 3 * lanes);
  }
  for (; at < length; at += lanes) {
    Vector sum = zero;
    for (const ScaledRow& row : rows) {
      sum = add_product<max_plus>(sum, simd::Set(tag, row.scale), row.values + at);
    }
    simd::Store(sum, tag, out + at);
  }
}

void sum_products(std::span<const ScaledRow> rows, std::size_t length, double* out) {
  combine<false>(rows, length, out);
}

void max_sums(std::span<const ScaledRow> rows, std::size_t length, double* out) {
  combine<true>(rows, length, out);
}

double pass_back(const double* outside, ScaledRow row, std::size_t length, double* out) {
  const Tag tag;
  const Vector scale = simd::Set(tag, row.scale);
  Vector sum = simd::Zero(tag);
  for (std::size_t at = 0; at < length; at += simd::Lanes(tag)) {
    const Vector above = simd::Load(tag, outside + at);
    sum = simd::MulAdd(above, simd::Load(tag, row.values + at), sum);
    if (out != nullptr)
      simd::Store(simd::MulAdd(above, scale, simd::Load(tag, out + at)), tag, out + at);
  }
  return simd::GetLane(simd::SumOfLanes(tag, sum));
}

void fill(double value, std::size_t length, double* out) {
  const Tag tag;
  for (std::size_t at = 0; at < length; at += simd::Lanes(tag)) {
    simd::Store(simd::Set(tag, value), tag, out + at);
  }
}

double largest(const double* values, std::size_t length) {
  const Tag tag;
  Vector most = simd::Set(tag, -HUGE_VAL);
  for (std::size_t at = 0; at < length; at += simd::Lanes(tag)) {
    most = simd::Max(most, simd::Load(tag, values + at));
  }
  return simd::GetLane(simd::MaxOfLanes(tag, most));
}

}  // namespace ponens::engine::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace ponens::engine::kernels {

HWY_EXPORT(sum_products);
HWY_EXPORT(max_sums);
HWY_EXPORT(fill);
HWY_EXPORT(largest);
HWY_EXPORT(pass_back);

double pass_back(const double* outside, ScaledRow row, std::size_t length, double* out) {
  return HWY_DYNAMIC_DISPATCH(pass_back)(outside, row, length, out);
}

void fill(double value, std::size_t length, double* out) {
  HWY_DYNAMIC_DISPATCH(fill)(value, length, out);
}

void sum_products(std::span<const ScaledRow> rows, std::size_t length, double* out) {
  HWY_DYNAMIC_DISPATCH(sum_products)(rows, length, out);
}

void max_sums(std::span<const ScaledRow> rows, std::size_t length, double* out) {
  HWY_DYNAMIC_DISPATCH(max_sums)(rows, length, out);
}

double largest(const double* values, std::size_t length) {
  return HWY_DYNAMIC_DISPATCH(largest)(values, length);
}

// Gather instructions are no faster than plain loads, and on many processors far slower.
bool gather(const double* values, const std::uint32_t* places, std::size_t length, double zero,
            double* out) {
  std::uint64_t differences = 0;
  for (std::size_t block = 0; block < length; block += 8) {
#pragma GCC unroll 8
    for (std::size_t lane = 0; lane < 8; ++lane) {
      const auto bits = std::bit_cast<std::uint64_t>(values[places[block + lane]]);
      out[block + lane] = std::bit_cast<double>(bits);
      differences |= bits ^ std::bit_cast<std::uint64_t>(zero);
    }
  }
  return differences != 0;
}

}  // namespace ponens::engine::kernels
#endif
