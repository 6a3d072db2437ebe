#pragma once

#include "ui/context.hpp"
#include "ui/view.hpp"

namespace toplab::ui {

/// What surrounds the picture in an embedded page: what it shows, the view's main action, and the
/// way to the whole page. Returns the room that is left for the picture.
ImRect drawEmbedBars(App& app, View& view, ImRect area);

}  // namespace toplab::ui
