#pragma once

#include "ui/context.hpp"
#include "ui/shell/sheet.hpp"
#include "ui/view.hpp"

namespace toplab::ui {

Layout layoutFor(ImVec2 screen);

struct PictureRoom {
  ImRect whole;
  ImRect visible;  ///< What the sheet leaves of it.
  /// Where notices go, at its bottom, when they are not to lie on the picture.
  std::optional<ImRect> notices = std::nullopt;
};

/// A view's controls, action and details, where the layout, a lesson and presentation mode put
/// them.
class Panels {
 public:
  explicit Panels(App& app) : app_(app) {}

  PictureRoom draw(View& view, ImRect area, float heightOfNotices);

 private:
  /// Keeps the score and the budget in sight while the details are not, and is the handle of a
  /// sheet that can rise by `travel`. True when the user asks to scroll to the details.
  bool drawHeadline(const View& view, const ImRect& area, float travel);

  App& app_;
  Sheet sheet_;
  const View* lastView_ = nullptr;
};

}  // namespace toplab::ui
