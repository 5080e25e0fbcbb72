#include "engine/cells/kernels.h"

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
HWY_EXPORT(largest);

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
double gather(const double* values, const std::uint32_t* places, std::size_t length, double* out) {
  for (std::size_t at = 0; at < length; at += 4) {
    out[at] = values[places[at]];
    out[at + 1] = values[places[at + 1]];
    out[at + 2] = values[places[at + 2]];
    out[at + 3] = values[places[at + 3]];
  }
  return largest(out, length);
}

}  // namespace ponens::engine::kernels
#endif
