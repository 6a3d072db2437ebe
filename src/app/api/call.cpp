#include "app/api/call.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <nlohmann/json.hpp>

#include "io/document/document.hpp"
#include "jobs/run_method.hpp"
#include "model/error.hpp"

namespace toplab {
namespace {

template <class T>
std::optional<T> optionAs(const Json* value, bool (Json::*isRightType)() const noexcept,
                          const char* name, const char* expected) {
  if (!value) return std::nullopt;
  if (!(value->*isRightType)()) {
    throw InputError(fmt::format("{} must be {}, not {}.", name, expected, jsonText(*value)));
  }
  return value->get<T>();
}

}  // namespace

void Options::allowOnly(std::initializer_list<std::string_view> names) const {
  if (!json_.is_object()) throw InputError("The options must be an object.");
  for (const auto& option : json_.items()) {
    if (std::find(names.begin(), names.end(), option.key()) != names.end()) continue;
    throw InputError(fmt::format("There is no option \"{}\". The options are {}.", option.key(),
                                 fmt::join(names, ", ")));
  }
}

const Json* Options::find(const char* name) const {
  const auto found = json_.find(name);
  return found == json_.end() || found->is_null() ? nullptr : &*found;
}

std::optional<std::string> Options::text(const char* name) const {
  return optionAs<std::string>(find(name), &Json::is_string, name, "text");
}

std::optional<bool> Options::flag(const char* name) const {
  return optionAs<bool>(find(name), &Json::is_boolean, name, "true or false");
}

std::optional<double> Options::number(const char* name) const {
  return optionAs<double>(find(name), &Json::is_number, name, "a number");
}

std::optional<std::uint64_t> Options::wholeNumber(const char* name, std::uint64_t least,
                                                  std::uint64_t most) const {
  const std::optional<double> value = number(name);
  if (!value) return std::nullopt;
  if (*value != std::floor(*value) || *value < static_cast<double>(least) ||
      *value > static_cast<double>(most)) {
    throw InputError(
        fmt::format("{} must be a whole number from {} to {}, not {}.", name, least, most, *value));
  }
  return static_cast<std::uint64_t>(*value);
}

std::uint64_t Options::seed() const { return wholeNumber("seed", 0, kMaxSeed).value_or(1); }

Answer documentWhenIdle(App& app) {
  return [&state = app.shownState()]() -> std::optional<std::string> {
    if (state.isBusy()) return std::nullopt;
    return jsonText(state.document());
  };
}

}  // namespace toplab
