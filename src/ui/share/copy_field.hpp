#pragma once

#include "app/share/sharing.hpp"

namespace toplab::ui {

/// Text with a button that copies it. If the browser refuses, the text is selected instead.
class CopyField {
 public:
  explicit CopyField(Sharing& sharing) : sharing_(sharing) {}

  /// `isMain` makes the button the primary one.
  void draw(std::string_view name, std::string_view action, const std::string& words, bool isMain);

 private:
  Sharing& sharing_;
  bool awaitsCopy_ = false;
};

}  // namespace toplab::ui
