#pragma once

#include <functional>

#include "app/shell/thumbnail.hpp"
#include "ui/widgets/hit_area.hpp"

namespace toplab::ui {

inline constexpr float kInstanceRowHeight = 44;

/// A thumbnail, a name and a description. True when it is pressed. It asks for the thumbnail only
/// while it is in sight.
bool instanceRow(std::string_view name, std::string_view description, bool isChosen, float width,
                 const std::function<const Thumbnail&()>& thumbnail);

}  // namespace toplab::ui
