#pragma once

#include <string>
#include <vector>

namespace toplab {

/// Dark modules side by side in one row.
struct QrRun {
  int column, row, length;
};

struct QrCode {
  int size = 0;  ///< In modules, with the quiet zone on both sides.
  std::vector<QrRun> runs;
};

/// For text of up to kLongestSafeLink bytes.
QrCode qrCodeOf(const std::string& text);

}  // namespace toplab
