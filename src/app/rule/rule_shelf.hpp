#pragma once

#include "app/host/share_host.hpp"
#include "construct/method.hpp"

namespace toplab {

/// The rules that the user has named. All tabs share them, and they outlast a visit.
class RuleShelf {
 public:
  explicit RuleShelf(ShareHost& host) : host_(host) {}

  /// In the order of their names.
  std::vector<Method> all() const;
  /// Replaces any rule of its name. Throws InputError when the browser will not store it.
  void keep(const Method& rule);
  void forget(const std::string& name);

 private:
  ShareHost& host_;
};

}  // namespace toplab
