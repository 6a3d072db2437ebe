#pragma once

#include "app/host/share_host.hpp"
#include "construct/method.hpp"

namespace toplab {

/// What is typed as a name that a rule can have: round brackets become square, and it is cut short.
std::string asRuleName(std::string_view typed);

/// The rules that the user has named. All tabs share them, and they outlast a visit.
class RuleShelf {
 public:
  explicit RuleShelf(ShareHost& host) : host_(host) {}

  /// In the order of their names.
  std::vector<Method> all() const;
  bool holds(const Method& rule) const;
  /// Replaces any rule of its name. Throws InputError when the browser will not store it.
  void keep(const Method& rule);
  void forget(const std::string& name);

  /// The rule that was last in the Build view, kept or not. The other views offer it too.
  Method inHand = startingRule();

 private:
  ShareHost& host_;
};

}  // namespace toplab
