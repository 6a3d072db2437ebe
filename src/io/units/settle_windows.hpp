#pragma once

#include "io/reading.hpp"

/// What the windows of a table mean. Whatever has to be guessed adds a question.
namespace toplab {

/// Before settleUnits: tells times of day from times since setting out, and proposes a speed if the
/// former need one.
void chooseWindowUnit(InstanceData& data, const ReadOptions& options, Reading& reading);

/// After it, for any format: settles the departure, and brings a table's windows to the budget's
/// unit. The depots' own hours give the departure and the budget where nothing else does.
void settleWindows(InstanceData& data, const ReadOptions& options, Reading& reading);

/// In km/h: that of walking or of driving, by how far the points lie from the start.
double likelySpeed(const InstanceData& data, MeasureUnit matrixUnit);

}  // namespace toplab
