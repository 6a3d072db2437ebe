#pragma once

#include <string>

#include "io/document/json.hpp"
#include "model/solution.hpp"

namespace toplab {

/// The settings, jobs and results of one view, apart from how they are drawn.
class ViewState {
 public:
  virtual ~ViewState() = default;

  /// Called after anything may have changed. Drops results of another instance, and starts the
  /// work that the settings call for.
  virtual void update(bool isShown) = 0;
  virtual bool isBusy() const = 0;
  /// The solution on the map, if there is one.
  virtual const Solution* shownSolution() const = 0;
  /// The view's results as a TOP Lab document.
  virtual Json document() const = 0;
  /// The results in a sentence or two, for screen readers.
  virtual std::string summary() const = 0;
};

}  // namespace toplab
