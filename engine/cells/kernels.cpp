#include "engine/cells/kernels.h"

#include <bit>
#include <cmath>
#include <cstdlib>
#include <cstring>
#include <string>

#include "engine/base/error.h"

// Highway compiles this file once for each instruction set, by including it again. The sets are the
// one that every processor of its kind has, and on x86 also AVX2 and AVX-512. Highway gives newer
// sets lower bits. The kernels keep vectors in arrays, which sets without a fixed width forbid,
// such as ARM's SVE.
#ifdef __x86_64__
#define HWY_DISABLED_TARGETS ((HWY_AVX3 - 1) | HWY_SSE4 | HWY_SSSE3)
#else
#define HWY_DISABLED_TARGETS ((HWY_NEON - 1) | HWY_RVV)
#define HWY_COMPILE_ONLY_STATIC
#endif
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "engine/cells/kernels.cpp"
#include "hwy/foreach_target.h"
#include "hwy/highway.h"

HWY_BEFORE_NAMESPACE();
namespace ponens::engine::kernels::HWY_NAMESPACE {

namespace simd = hwy::HWY_NAMESPACE;
using Wide = simd::CappedTag<double, 8>;
using Narrow = simd::CappedTag<double, block_width>;

template <bool max_plus>
struct Loops {
  static constexpr double zero = max_plus ? -HUGE_VAL : 0;
  static constexpr double one = max_plus ? 0 : 1;

  static HWY_INLINE double plus(double left, double right) {
    if constexpr (max_plus) return left > right ? left : right;
    return left + right;
  }
  static HWY_INLINE double times(double left, double right) {
    return max_plus ? left + right : left * right;
  }

  template <class Tag>
  static HWY_INLINE void add_product(Tag tag, simd::Vec<Tag>& sum, simd::Vec<Tag> scale,
                                     const double* values) {
    if constexpr (max_plus) {
      sum = simd::Max(sum, simd::Add(scale, simd::Load(tag, values)));
    } else {
      sum = simd::MulAdd(scale, simd::Load(tag, values), sum);
    }
  }

  static HWY_INLINE double scale_of(const ScaledRow& row) { return row.scale; }
  static HWY_INLINE double scale_of(const BandRow& row, std::size_t block = 0) {
    return max_plus ? row.scalars[block] : row.scalars[block] * row.scale;
  }

  // The sums of some vectors stay in registers while the rows go by, so a product costs one load.
  template <std::size_t vectors, class Row>
  static HWY_INLINE void sum_part(std::span<const Row> rows, std::size_t at, double* out) {
    const Wide tag;
    constexpr std::size_t lanes = simd::MaxLanes(Wide());
    simd::Vec<Wide> sums[vectors];
#pragma GCC unroll 8
    for (std::size_t part = 0; part < vectors; ++part) sums[part] = simd::Set(tag, zero);
    for (const Row& row : rows) {
      const auto scale = simd::Set(tag, scale_of(row));
#pragma GCC unroll 8
      for (std::size_t part = 0; part < vectors; ++part) {
        add_product(tag, sums[part], scale, row.values + at + part * lanes);
      }
    }
#pragma GCC unroll 8
    for (std::size_t part = 0; part < vectors; ++part) {
      simd::Store(sums[part], tag, out + at + part * lanes);
    }
  }

  template <class Row>
  static void sum(std::span<const Row> rows, std::size_t length, double* out) {
    constexpr std::size_t lanes = simd::MaxLanes(Wide());
    std::size_t at = 0;
    for (; at + 8 * lanes <= length; at += 8 * lanes) sum_part<8>(rows, at, out);
    for (; at + 4 * lanes <= length; at += 4 * lanes) sum_part<4>(rows, at, out);
    for (; at + 2 * lanes <= length; at += 2 * lanes) sum_part<2>(rows, at, out);
    if (at < length) sum_part<1>(rows, at, out);
  }

  static void sum_blocks(std::span<const BandRow> rows, std::size_t length, double* out) {
    const Narrow tag;
    constexpr std::size_t lanes = simd::MaxLanes(Narrow());
    constexpr std::size_t vectors = tile_width / block_width;
    for (std::size_t at = 0; at < length; at += vectors * lanes) {
      simd::Vec<Narrow> sums[vectors];
#pragma GCC unroll 4
      for (auto& each : sums) each = simd::Set(tag, zero);
      const std::size_t block = at / block_width;
      for (const BandRow& row : rows) {
#pragma GCC unroll 4
        for (std::size_t part = 0; part < vectors; ++part) {
          const double scale = scale_of(row, block + part * lanes / block_width);
          add_product(tag, sums[part], simd::Set(tag, scale), row.values + at + part * lanes);
        }
      }
#pragma GCC unroll 4
      for (std::size_t part = 0; part < vectors; ++part) {
        simd::Store(sums[part], tag, out + at + part * lanes);
      }
    }
  }

  // Gather instructions are no faster than plain loads, and on many processors far slower. Highway
  // has no other way to make a vector of four loads, and the compiler's own vectors do.
  static bool weigh(const double* values, const Layer* layers, std::span<const std::uint8_t> depths,
                    double* out) {
    using Block = double __attribute__((vector_size(block_width * sizeof(double))));
    Block most{zero, zero, zero, zero};
    for (const std::uint8_t depth : depths) {
      Block sum{zero, zero, zero, zero};
      const std::span<const Layer> block(layers, depth);
      layers += depth;
      for (const Layer& layer : block) {
        const auto& slots = layer.slots;
        const Block found{values[slots[0]], values[slots[1]], values[slots[2]], values[slots[3]]};
        Block weights;
        std::memcpy(&weights, layer.weights.data(), sizeof(Block));
        if constexpr (max_plus) {
          const Block product = found + weights;
          sum = sum > product ? sum : product;
        } else {
          sum += found * weights;
        }
      }
      most = most > sum ? most : sum;
      std::memcpy(out, &sum, sizeof(Block));
      out += block_width;
    }
    return most[0] != zero || most[1] != zero || most[2] != zero || most[3] != zero;
  }

  static void scatter(const double* values, std::span<const Move> blocks,
                      std::span<const Move> singles, double* out) {
    const Narrow tag;
    for (const auto [pair, slot] : blocks) {
      for (std::size_t lane = 0; lane < block_width; lane += simd::MaxLanes(tag)) {
        const auto added = simd::Load(tag, values + pair + lane);
        const auto held = simd::LoadU(tag, out + slot + lane);
        simd::StoreU(max_plus ? simd::Max(added, held) : simd::Add(added, held), tag,
                     out + slot + lane);
      }
    }
#pragma GCC unroll 2
    for (const auto [pair, slot] : singles) out[slot] = plus(values[pair], out[slot]);
  }

  template <bool is_condition>
  static HWY_INLINE void add_each(Rows rows, const double* scalar, const double* vector,
                                  double scale, double* out) {
#pragma GCC unroll 2
    for (std::size_t row = 0; row < rows.count; ++row) {
      double factor = scalar[rows.scalars[row]];
      if (is_condition) factor = factor == zero ? zero : one;
      if (!max_plus) factor *= scale;
      const double product = times(times(factor, rows.weights[row]), vector[rows.vectors[row]]);
      out[rows.heads[row]] = plus(product, out[rows.heads[row]]);
    }
  }

  static void add_rows(const Rows& rows, const double* scalar, const double* vector, double scale,
                       double* out) {
    if (rows.scalar_is_condition) return add_each<true>(rows, scalar, vector, scale, out);
    add_each<false>(rows, scalar, vector, scale, out);
  }

  static void drop_below(double floor, std::size_t length, double* values) {
    const Wide tag;
    for (std::size_t at = 0; at < length; at += simd::Lanes(tag)) {
      const auto held = simd::Load(tag, values + at);
      const auto is_below = simd::Lt(held, simd::Set(tag, floor));
      simd::Store(simd::IfThenElse(is_below, simd::Set(tag, zero), held), tag, values + at);
    }
  }
};

double pass_back(const double* outside, ScaledRow row, std::size_t length, double* out) {
  const Wide tag;
  const auto scale = simd::Set(tag, row.scale);
  auto sum = simd::Zero(tag);
  for (std::size_t at = 0; at < length; at += simd::Lanes(tag)) {
    const auto above = simd::Load(tag, outside + at);
    sum = simd::MulAdd(above, simd::Load(tag, row.values + at), sum);
    if (out != nullptr)
      simd::Store(simd::MulAdd(above, scale, simd::Load(tag, out + at)), tag, out + at);
  }
  return simd::GetLane(simd::SumOfLanes(tag, sum));
}

void fill(double value, std::size_t length, double* out) {
  const Wide tag;
  for (std::size_t at = 0; at < length; at += simd::Lanes(tag)) {
    simd::Store(simd::Set(tag, value), tag, out + at);
  }
}

double largest(const double* values, std::size_t length) {
  const Wide tag;
  const std::size_t lanes = simd::Lanes(tag);
  auto most = simd::Set(tag, -HUGE_VAL);
  auto more = most;
  std::size_t at = 0;
  for (; at + 2 * lanes <= length; at += 2 * lanes) {
    most = simd::Max(most, simd::Load(tag, values + at));
    more = simd::Max(more, simd::Load(tag, values + at + lanes));
  }
  if (at < length) most = simd::Max(most, simd::Load(tag, values + at));
  return simd::GetLane(simd::MaxOfLanes(tag, simd::Max(most, more)));
}

template <class L>
constexpr Kernels kernels_of{L::zero,       L::one,   L::sum,     L::sum,
                             L::sum_blocks, L::weigh, L::scatter, L::add_rows,
                             L::drop_below, fill,     largest,    pass_back};

const Kernels& compiled(bool max_plus) {
  return max_plus ? kernels_of<Loops<true>> : kernels_of<Loops<false>>;
}

}  // namespace ponens::engine::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace ponens::engine::kernels {
namespace {

using Compiled = const Kernels& (*)(bool);

// Highway's own choice lives in its library, which is not linked.
Compiled choose() {
  Compiled avx2 = nullptr;
  Compiled avx512 = nullptr;
  Compiled neon = nullptr;
#ifdef __aarch64__
  static_assert(HWY_STATIC_TARGET >= HWY_NEON && HWY_STATIC_TARGET < HWY_PPC8);
  neon = &HWY_STATIC_DISPATCH(compiled);
#elif defined(__x86_64__)
  if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma") &&
      __builtin_cpu_supports("bmi2")) {
    avx2 = HWY_CHOOSE_AVX2(compiled);
  }
  if (__builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512vl") &&
      __builtin_cpu_supports("avx512dq") && __builtin_cpu_supports("avx512bw")) {
    avx512 = HWY_CHOOSE_AVX3(compiled);
  }
#endif
  const char* variable = std::getenv("PONENS_SIMD");
  const std::string asked = variable == nullptr ? "" : variable;
  const std::array<std::pair<const char*, Compiled>, 4> paths{
      {{"avx512", avx512},
       {"avx2", avx2},
       {"neon", neon},
       {"plain", &HWY_STATIC_DISPATCH(compiled)}}};
  for (const auto& [name, path] : paths) {
    if (path != nullptr && (asked.empty() || asked == name)) return path;
    if (asked == name) throw Error("this processor lacks " + asked + "; unset PONENS_SIMD");
  }
  throw Error("PONENS_SIMD is `" + asked + "`; set it to avx512, avx2, neon or plain, or unset it");
}

}  // namespace

const Kernels& chosen(bool max_plus) {
  static const Compiled path = choose();
  return path(max_plus);
}

bool gather(const double* values, const std::uint32_t* places, std::size_t length, double zero,
            double* out) {
  std::uint64_t differences = 0;
#pragma GCC unroll 4
  for (std::size_t index = 0; index < length; ++index) {
    const auto bits = std::bit_cast<std::uint64_t>(values[places[index]]);
    out[index] = std::bit_cast<double>(bits);
    differences |= bits ^ std::bit_cast<std::uint64_t>(zero);
  }
  return differences != 0;
}

}  // namespace ponens::engine::kernels
#endif
