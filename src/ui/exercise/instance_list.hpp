#pragma once

#include "app/lab.hpp"

namespace toplab::ui {

/// Instances to add to and remove from, with the vehicles and the budget of the chosen one.
class InstanceList {
 public:
  /// `fewest` of them cannot be removed.
  InstanceList(const Lab& lab, const char* addLabel, size_t fewest)
      : lab_(lab), addLabel_(addLabel), fewest_(fewest) {}

  /// `chosen` is a place in the list, or any other number for none. True when the list changes.
  bool draw(std::vector<InstancePtr>& instances, int& chosen);

 private:
  /// Null unless one is picked.
  InstancePtr drawChoices();

  const Lab& lab_;
  const char* addLabel_;
  size_t fewest_;
  std::string search_;
};

}  // namespace toplab::ui
