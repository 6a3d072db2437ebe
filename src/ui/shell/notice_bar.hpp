#pragma once

#include "app/workspace/notices.hpp"
#include "ui/context.hpp"

namespace toplab::ui {

/// Stacks the notices at the top or the bottom of an area. Returns the height that they take.
float drawNotices(Notices& notices, const ImRect& area, bool areAtBottom);

}  // namespace toplab::ui
