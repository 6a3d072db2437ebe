#pragma once

#include "app/playback/search_replay.hpp"

namespace toplab {

/// The shown step with its numbers. For a move: what it cuts, what it joins and what it gains.
std::string searchStepSentence(const SearchReplay& search);

}  // namespace toplab
