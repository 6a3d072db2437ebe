#pragma once

#include "model/portable_math.hpp"

namespace toplab::annealing {

inline double power(double base, double exponent) {
  return portable::exp(exponent * portable::log(base));
}

/// A heat that falls by the same factor in each part of an anneal.
struct Cooling {
  double from, to;

  double at(double progress) const { return from * power(to / from, progress); }
};

}  // namespace toplab::annealing
