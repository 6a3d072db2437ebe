#pragma once

#include <string_view>

#include "io/reading.hpp"

/// The options that change an instance's rules, whatever its format.
namespace toplab {

/// Requires and excludes points, and brings closing times forward by the visits if that is asked.
/// Throws InputError on a point that does not exist, or is a depot.
void applyRuleOptions(InstanceData& data, const ReadOptions& options);

/// Sets the end from a point's number or "any", and leaves it for "". Throws InputError otherwise.
void parseEndOption(std::string_view word, ReadOptions& options);
/// Reads "3,5,8" as points from 0. Throws InputError on anything else.
std::vector<int> parsePointList(std::string_view list);

/// "clock", "budget", "seconds", "minutes" or "hours".
std::string_view windowUnitName(WindowUnit unit);
/// "" gives Unknown; any other word that does not suit throws InputError.
WindowUnit parseWindowUnit(std::string_view word);

}  // namespace toplab
