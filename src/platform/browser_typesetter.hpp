#pragma once

#include "platform/bridge.hpp"
#include "ui/browser_text.hpp"

namespace toplab {

class BrowserTypesetter : public ui::Typesetter {
 public:
  float widthOf(std::string_view text, float size, bool isBold) override {
    return browser().call<float>("textWidth", std::string(text), size, isBold);
  }

  std::string pixelsOf(const TextRun& run, float size, bool isBold, ImU32 colour,
                       Box box) override {
    return browser().call<std::string>("textPixels", std::string(run.text), size, isBold,
                                       run.isRightToLeft, colour, box.width, box.height, box.left,
                                       box.baseline);
  }
};

}  // namespace toplab
