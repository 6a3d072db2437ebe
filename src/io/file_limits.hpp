#pragma once

#include <cstddef>

namespace toplab {

/// Of one file, or of all that an archive unpacks to.
inline constexpr size_t kMaxFileBytes = size_t{64} << 20;
inline constexpr const char* kTooLargeMessage = "The input is larger than the limit of 64 MB.";
inline constexpr const char* kUnpacksTooLargeMessage =
    "The file unpacks to more than the limit of 64 MB.";
inline constexpr int kMaxArchiveFiles = 10'000;
inline constexpr int kMaxColumns = 500;
/// Listed distances take 8 bytes a pair: 200 MB at this size.
inline constexpr int kMaxMatrixPoints = 5'000;
/// In one solution. Both are well above what a valid one needs, so that faults can be named.
inline constexpr int kMaxListedRoutes = 1'000;
inline constexpr int kMaxListedStops = 50'000;
inline constexpr int kMaxJsonDepth = 32;
inline constexpr int kMaxJsonKeys = 256;
inline constexpr int kMaxXmlDepth = 64;
/// Elements and attributes together. Each takes up to 64 bytes of memory.
inline constexpr int kMaxXmlNodes = 8'000'000;
inline constexpr int kMaxSheets = 1'000;

}  // namespace toplab
