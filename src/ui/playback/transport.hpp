#pragma once

#include "app/build/build_state.hpp"
#include "ui/context.hpp"

namespace toplab::ui {

/// Under the finished routes: the ways into the playback and the race.
void drawInvitation(BuildState& state, ImRect& picture);
/// The step's sentence and the playback's buttons, with their keys.
/// Both take their room from the bottom of `picture`.
void drawTransport(BuildState& state, ImRect& picture);

}  // namespace toplab::ui
