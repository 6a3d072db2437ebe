#pragma once

#include "model/instance.hpp"
#include "model/solution.hpp"

namespace toplab::ui {

/// The stops of the route of this number, from 0. In a timetable each has its times and its number
/// on the map, where it lights up under the pointer.
void stopList(const Instance& instance, const Route& route, int number);

}  // namespace toplab::ui
