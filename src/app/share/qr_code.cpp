#include "app/share/qr_code.hpp"

#include <qrcodegen.hpp>

namespace toplab {

QrCode qrCodeOf(const std::string& text) {
  constexpr int kQuietZone = 4;
  // A screen has no stains, and fewer modules can be read from further away.
  const auto symbol = qrcodegen::QrCode::encodeText(text.c_str(), qrcodegen::QrCode::Ecc::LOW);
  QrCode code{symbol.getSize() + 2 * kQuietZone};
  for (int row = 0; row < symbol.getSize(); ++row) {
    for (int column = 0; column < symbol.getSize(); ++column) {
      if (!symbol.getModule(column, row)) continue;
      if (!symbol.getModule(column - 1, row)) {
        code.runs.push_back({column + kQuietZone, row + kQuietZone, 0});
      }
      ++code.runs.back().length;
    }
  }
  return code;
}

}  // namespace toplab
