#pragma once

#include <array>
#include <string_view>

#include "io/reading.hpp"

namespace toplab {

struct TsplibMetric {
  std::string_view keyword;
  Metric metric;
};

inline constexpr std::array kTsplibMetrics{
    TsplibMetric{"EUC_2D", Metric::RoundedEuclidean},
    TsplibMetric{"CEIL_2D", Metric::CeilingEuclidean},
    TsplibMetric{"ATT", Metric::PseudoEuclidean},
    TsplibMetric{"GEO", Metric::TsplibGeographic},
    TsplibMetric{"EXPLICIT", Metric::Matrix},
};

/// Reads OPLib, VRPLIB with prizes, and plain TSPLIB, and fills in what `reading` says of the file.
InstanceData readOplib(std::string_view text, Reading& reading);

}  // namespace toplab
