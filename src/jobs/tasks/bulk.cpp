#include "jobs/tasks/bulk.hpp"

#include <cstring>
#include <stdexcept>

namespace toplab::wire {
namespace {

struct PieceHead {
  size_t from, count, sizeOfArray;  // In bytes.
  size_t holdsNumbers;
};

template <class Array>
void appendPiece(std::deque<Array>& arrays, const PieceHead& head, std::string_view piece) {
  constexpr size_t kItemBytes = sizeof(typename Array::value_type);
  if (head.from == 0) arrays.emplace_back().reserve(head.sizeOfArray / kItemBytes);
  Array& array = arrays.back();
  array.resize((head.from + head.count) / kItemBytes);
  std::memcpy(array.data() + head.from / kItemBytes, piece.data(), piece.size());
}

template <class Array>
void moveFront(std::deque<Array>& arrays, Array& target) {
  if (arrays.empty()) throw std::logic_error("a worker's message lacks an array");
  target = std::move(arrays.front());
  arrays.pop_front();
}

}  // namespace

std::string_view takeFront(std::string_view& bytes, size_t count) {
  if (count > bytes.size()) throw std::logic_error("a worker's message was cut short");
  const std::string_view front = bytes.substr(0, count);
  bytes.remove_prefix(count);
  return front;
}

void BulkSender::add(std::string_view bytes, bool holdsNumbers) {
  arrays_.push_back({bytes, holdsNumbers});
}

std::string BulkSender::nextSlice() {
  constexpr size_t kSliceBytes = 1 << 20;
  static_assert(kSliceBytes % sizeof(double) == 0);
  std::string slice;
  while (!arrays_.empty() && slice.size() < kSliceBytes) {
    Array& array = arrays_.front();
    const std::string_view piece = array.bytes.substr(array.sent, kSliceBytes);
    const PieceHead head{array.sent, piece.size(), array.bytes.size(), array.holdsNumbers};
    slice.append(reinterpret_cast<const char*>(&head), sizeof head).append(piece);
    array.sent += piece.size();
    if (array.sent == array.bytes.size()) arrays_.pop_front();
  }
  return slice;
}

void BulkReceiver::take(std::string_view slices) {
  while (!slices.empty()) {
    PieceHead head{};
    std::memcpy(&head, takeFront(slices, sizeof head).data(), sizeof head);
    const std::string_view piece = takeFront(slices, head.count);
    head.holdsNumbers != 0 ? appendPiece(numbers_, head, piece) : appendPiece(texts_, head, piece);
  }
}

void BulkReceiver::moveNextTo(std::string& text) { moveFront(texts_, text); }

void BulkReceiver::moveNextTo(std::vector<double>& numbers) { moveFront(numbers_, numbers); }

}  // namespace toplab::wire
