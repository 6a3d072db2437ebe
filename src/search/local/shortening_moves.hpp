#pragma once

#include <span>

#include "search/local/route_editor.hpp"

namespace toplab {

/// Makes the first move that shortens the routes by bringing a visited point next to one of its
/// neighbours or a depot: 2-opt, Or-opt, a swap, or an exchange of two routes' tails.
bool shortenAround(RouteEditor& editor, int point, std::span<const int> neighbours);

}  // namespace toplab
