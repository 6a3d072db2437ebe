#include "io/write/command_words.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "io/text/scan.hpp"
#include "model/built_in.hpp"

namespace toplab {

std::string commandWordFor(const Instance& instance) {
  std::string name = (instance.name().starts_with('-') ? "./" : "") + instance.name();
  const auto isPlain = [](char c) {
    return isLetter(c) || isDigit(c) || c == '.' || c == '-' || c == '_';
  };
  if (std::ranges::all_of(name, isPlain)) return name;
  std::string quoted = "'";
  for (const char c : name) quoted += c == '\'' ? std::string("'\\''") : std::string(1, c);
  return quoted + '\'';
}

std::string commandFlagsFor(const Instance& instance) {
  std::string flags = fmt::format(" --vehicles {} --tmax {}", instance.vehicles(), instance.tmax());
  if (instance.data().speed > 0) flags += fmt::format(" --speed {}", instance.data().speed);
  if (isBuiltInName(instance.name())) return flags;
  return flags + fmt::format(" --start {} --end {}", instance.start() + 1, instance.end() + 1);
}

}  // namespace toplab
