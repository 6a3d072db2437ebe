#pragma once

#include "io/reading.hpp"

namespace toplab {

/// Whether a table's columns gave any point a window, and its depots are among its points.
bool hasTableWindows(const InstanceData& data, const Reading& reading);
/// The largest finite number among the windows.
double latestWindowTime(const InstanceData& data);

/// Before settleUnits: tells a table's times of day from times since setting out, and proposes a
/// speed if the former need one. Whatever it has to guess adds a question.
void chooseWindowUnit(InstanceData& data, const ReadOptions& options, Reading& reading);

/// In km/h: that of walking or of driving, by how far the points lie from the start.
double likelySpeed(const InstanceData& data, MeasureUnit matrixUnit);

}  // namespace toplab
