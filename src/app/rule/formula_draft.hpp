#pragma once

#include <optional>

#include "construct/formula/formula.hpp"
#include "construct/method.hpp"

namespace toplab {

/// What stands in the formula's field. The rule takes it whenever it has no mistake, and else keeps
/// its last good formula.
class FormulaDraft {
 public:
  /// Starts afresh if something else has given the rule another formula.
  void follow(const Method& rule);
  void startFrom(const Method& rule);
  void type(std::string text, Method& rule);
  /// At the caret, with a `*` where two values would meet.
  void insert(std::string_view variable, Method& rule);
  /// Puts the mistake's replacement in its place.
  void mend(Method& rule);

  const std::string& text() const { return text_; }
  const std::optional<FormulaMistake>& mistake() const { return mistake_; }

  size_t caret = 0;  ///< In bytes.

 private:
  void replace(TextSpan span, const std::string& words, Method& rule);

  std::string text_;
  std::string lastGood_;
  std::optional<FormulaMistake> mistake_;
};

}  // namespace toplab
