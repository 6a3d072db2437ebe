#pragma once

#include "app/host/share_host.hpp"
#include "io/exercise/exercise.hpp"

namespace toplab {

/// What this browser keeps of each exercise, by its key: the teacher's side and the student's.
/// Autosaves come and go, but homework takes a week. All tabs share it.
class ExerciseShelf {
 public:
  explicit ExerciseShelf(ShareHost& host) : host_(host) {}

  struct Entry {
    std::uint64_t key;
    std::string name;
  };

  /// The teacher's, in the order of their names.
  std::vector<Entry> entries() const;
  std::optional<Marking> marking(std::uint64_t key) const;
  /// False when it is too large, or storage is full or blocked.
  bool keep(const Marking& marking);
  void forget(std::uint64_t key);

  std::optional<HandIn> work(std::uint64_t key) const;
  void keep(const HandIn& work);
  /// The same in every tab, and another for each exercise. Never 0.
  std::uint32_t sender(std::uint64_t key);

 private:
  ShareHost& host_;
};

}  // namespace toplab
