#pragma once

#include "app/app.hpp"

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
};

}  // namespace toplab::ui
