#pragma once

#include <map>

#include "app/app.hpp"
#include "app/shell/thumbnail.hpp"
#include "model/built_in.hpp"

namespace toplab::ui {

/// The field that names the current instance, and the searchable list behind it.
class InstancePicker {
 public:
  explicit InstancePicker(App& app) : app_(app) {}
  void draw(float width);

 private:
  void drawWaysToOpen();
  void drawOpened();
  void drawBuiltIns();
  bool matches(std::string_view name) const;

  App& app_;
  std::string search_;
  std::map<const BuiltIn*, Thumbnail> ofBuiltIns_;
  std::map<InstancePtr, Thumbnail> ofOpened_;  // Only while the list is open: it keeps them alive.
};

}  // namespace toplab::ui
