#pragma once

#include "app/workspace/notices.hpp"
#include "ui/context.hpp"

namespace toplab::ui {

/// Stacks the notices at the top of an area.
void drawNotices(Notices& notices, const ImRect& area);

}  // namespace toplab::ui
