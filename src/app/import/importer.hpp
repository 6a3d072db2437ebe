#pragma once

#include <deque>

#include "app/check/check_state.hpp"
#include "app/import/library.hpp"
#include "app/import/preview.hpp"
#include "app/import/sorted_files.hpp"
#include "app/optimise/optimise_state.hpp"

namespace toplab {

/// Takes in whatever is picked, dropped or pasted. A bad file gets a notice and changes nothing.
class Importer {
 public:
  Importer(Workspace& workspace, Library& library, CheckState& check, OptimiseState& optimise)
      : workspace_(workspace), library_(library), check_(check), optimise_(optimise) {}

  /// Ask before loading files into memory. Gives a notice when they are over a limit.
  bool admits(size_t files, double bytes);
  /// A matrix is joined to the places that come with it, are being previewed, or are open.
  void open(std::vector<NamedFile> files);
  /// The same for files that have been read, and whose instances are those in the library.
  void show(SortedFiles sorted);
  /// Lists the files that were built into the page, and shows the first.
  void openEmbedded(std::vector<NamedFile> files);

  void update();
  bool isBusy() const;

  /// Null unless a file waits for the user's answers.
  ImportPreview* preview() { return preview_ && preview_->hasReading() ? &*preview_ : nullptr; }
  /// How many more wait behind it.
  size_t waiting() const { return waiting_.size(); }
  /// Real places go on to the optimiser, since their owner wants a plan rather than a heuristic.
  void accept();
  /// Gives the same answers for the files that wait. Those that they do not suit still wait.
  void acceptAll();
  /// Previews the matrix that was joined to the previewed places as an instance of its own.
  void detachMatrix();
  void skip();
  void cancel();
  /// Gives up the files of which nothing is shown yet.
  void stopReading();

  /// Gives notices about files, in place of the errors and the notices about earlier files.
  void report(const std::vector<std::string>& faults, const std::vector<std::string>& warnings);

 private:
  void startPreview(UnclearFile file);
  /// If the preview has yet to follow an answer, puts a command off until then and returns true.
  bool putOff(void (Importer::*command)());
  /// If the file may pair with what is previewed or open, as a matrix with its places.
  std::optional<JoinTask> joinOf(const UnclearFile& arrival) const;
  void join(const JoinTask& task, SortedFiles sorted);
  /// Lines the unclear files up for their previews, and gives the notices.
  void queue(SortedFiles sorted);
  void planRoutes();

  Workspace& workspace_;
  Library& library_;
  CheckState& check_;
  OptimiseState& optimise_;
  std::optional<ImportPreview> preview_;
  void (Importer::*putOff_)() = nullptr;
  std::deque<UnclearFile> waiting_;
  /// The last preview that was accepted: its file knows more than the instance does, such as ids.
  UnclearFile accepted_;
  InstancePtr acceptedInstance_;
  std::string lastWarning_;
  TaskGroup joining_{workspace_.host.executor()};
  TaskGroup readingAlike_{workspace_.host.executor()};
  TaskGroup goingOn_{workspace_.host.executor()};
};

}  // namespace toplab
