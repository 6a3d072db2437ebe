#pragma once

#include <string_view>

#include "io/reading.hpp"

/// For a file that holds several instances. `noun` is what it calls one: "sheet" or "course".
namespace toplab {

/// The index of the one with this name, or else with this number from 1. Throws InputError.
size_t sheetNamed(std::string_view wanted, const std::vector<std::string>& names,
                  std::string_view noun);

/// Notes which one is read. Any others are named as left out, and offered in a question.
void offerSheets(const std::vector<std::string>& names, const std::string& chosen,
                 std::string_view noun, Reading& reading);

}  // namespace toplab
