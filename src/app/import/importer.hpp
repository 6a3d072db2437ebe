#pragma once

#include <deque>

#include "app/check/check_state.hpp"
#include "app/import/library.hpp"
#include "app/import/preview.hpp"
#include "app/optimise/optimise_state.hpp"

namespace toplab {

/// Takes in whatever is picked, dropped or pasted. A bad file gets a notice and changes nothing.
class Importer {
 public:
  Importer(Workspace& workspace, Library& library, CheckState& check, OptimiseState& optimise)
      : workspace_(workspace), library_(library), check_(check), optimise_(optimise) {}

  /// Ask before loading files into memory. Gives a notice when they are over a limit.
  bool admits(size_t files, double bytes);
  void open(std::vector<NamedFile> files);
  /// Lists the files that were built into the page, and shows the first.
  void openEmbedded(std::vector<NamedFile> files);

  /// Null unless a file waits for the user's answers.
  ImportPreview* preview() { return preview_ ? &*preview_ : nullptr; }
  /// How many more wait behind it.
  size_t waiting() const { return waiting_.size(); }
  /// Real places go on to the optimiser, since their owner wants a plan rather than a heuristic.
  void accept();
  /// Gives the same answers for the files that wait. Those that they do not suit still wait.
  void acceptAll();
  void skip();
  void cancel();

 private:
  void report(const std::vector<std::string>& faults, const std::vector<std::string>& warnings);

  Workspace& workspace_;
  Library& library_;
  CheckState& check_;
  OptimiseState& optimise_;
  std::optional<ImportPreview> preview_;
  std::deque<NamedFile> waiting_;
};

}  // namespace toplab
