#pragma once

#include <functional>
#include <initializer_list>
#include <optional>
#include <string>

#include "app/app.hpp"

namespace toplab {

/// The options object of a call to window.toplab. The getters throw InputError on a wrong type or
/// range, and give nothing for an option that is absent or null.
class Options {
 public:
  explicit Options(const Json& json) : json_(json) {}

  /// Refuses any other option, so that a misspelt one is not silently ignored.
  void allowOnly(std::initializer_list<std::string_view> names) const;

  std::optional<std::string> text(const char* name) const;
  std::optional<bool> flag(const char* name) const;
  std::optional<double> number(const char* name) const;
  std::optional<std::uint64_t> wholeNumber(const char* name, std::uint64_t least,
                                           std::uint64_t most) const;
  /// The option "seed", which is 1 when absent.
  std::uint64_t seed() const;
  /// Null when absent.
  const Json* find(const char* name) const;

 private:
  const Json& json_;
};

/// Asked after every update, until it gives the call's result as JSON text or throws.
using Answer = std::function<std::optional<std::string>()>;

/// Begins a call. `bytes` is the file of a call that takes one.
using CallHandler = Answer (*)(App& app, const Options& options, std::string_view bytes);

/// Answers with the shown view's document once that view is no longer busy.
Answer documentWhenIdle(App& app);

Answer linkCall(App& app, const Options& options, std::string_view bytes);
Answer openCall(App& app, const Options& options, std::string_view bytes);
Answer constructCall(App& app, const Options& options, std::string_view bytes);
Answer compareCall(App& app, const Options& options, std::string_view bytes);
Answer solveCall(App& app, const Options& options, std::string_view bytes);

}  // namespace toplab
