#pragma once

#include <algorithm>
#include <array>

#include "app/workspace/workspace.hpp"
#include "io/link/content.hpp"

namespace toplab {

/// In the order of LinkedView.
inline constexpr std::array kLinkedViews{ViewId::Build,    ViewId::Population, ViewId::Compare,
                                         ViewId::Optimise, ViewId::Edit,       ViewId::Check};

/// The Exercise view, which only the page knows, is stored apart.
inline LinkedView linkedViewOf(ViewId view) {
  if (view == ViewId::Exercise) return LinkedView::Build;
  return static_cast<LinkedView>(std::ranges::find(kLinkedViews, view) - kLinkedViews.begin());
}

}  // namespace toplab
