#pragma once

#include <deque>
#include <functional>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

/// The arrays of a message that is too long to copy within a frame. They travel beside it, a slice
/// at a time, and arrive in the very containers that the receiver will keep.
namespace toplab::wire {

/// Texts that are slow to make, so each is made only when its slice is due.
struct LateTexts {
  std::function<std::string()> makeNext;  ///< Gives "" after the last. May be null.
  std::vector<std::string> arrived;
};

class BulkSender {
 public:
  void add(std::string_view bytes, bool holdsNumbers);
  void add(const LateTexts& texts) { arrays_.push_back({.makeNext = texts.makeNext}); }
  bool isEmpty() const { return arrays_.empty(); }
  /// About a megabyte, or one late text.
  std::string nextSlice();

  std::shared_ptr<const void> keeper;  ///< Keeps the arrays alive and as they are.

 private:
  struct Array {
    std::string_view bytes;
    bool holdsNumbers = false;
    size_t sent = 0;
    std::function<std::string()> makeNext;
  };

  std::deque<Array> arrays_;
};

class BulkReceiver {
 public:
  /// Takes one slice, or several in a row.
  void take(std::string_view slices);
  bool isMidArray() const { return isMidArray_; }
  /// In the order in which they were added.
  void moveNextTo(std::string& text);
  void moveNextTo(std::vector<double>& numbers);
  void moveNextTo(LateTexts& texts);

 private:
  std::deque<std::string> texts_;
  std::deque<std::vector<double>> numbers_;
  bool isMidArray_ = false;
};

/// Takes bytes off the front of a message.
std::string_view takeFront(std::string_view& bytes, size_t count);

}  // namespace toplab::wire
