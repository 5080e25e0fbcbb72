// GMP's fraction, under a name that headers can declare without including GMP.
#pragma once

#include <gmpxx.h>

#include "semirings/wide_real.h"

namespace ponens::semirings {

struct BigFraction {
  mpq_class value;

  // For a value that is not negative.
  [[nodiscard]] WideReal rounded() const {
    const auto wide = [](const mpz_class& whole) {
      const std::size_t bits = mpz_sizeinbase(whole.get_mpz_t(), 2);
      const std::size_t dropped = bits > 128 ? bits - 128 : 0;
      const mpz_class kept = whole >> dropped;
      const WideReal upper = WideReal::of_integer(mpz_class(kept >> 64).get_ui());
      return (upper * WideReal::power_of_two(64) + WideReal::of_integer(kept.get_ui())) *
             WideReal::power_of_two(static_cast<std::int64_t>(dropped));
    };
    return wide(value.get_num()) / wide(value.get_den());
  }
};

}  // namespace ponens::semirings
