#include "jobs/tasks/bulk.hpp"

#include <cstring>
#include <stdexcept>

namespace toplab::wire {
namespace {

struct PieceHead {
  size_t from, count, sizeOfArray;  // In bytes.
  size_t holdsNumbers;
};

void appendPiece(std::string& slice, const PieceHead& head, std::string_view piece) {
  slice.append(reinterpret_cast<const char*>(&head), sizeof head).append(piece);
}

template <class Array>
Array& arrayOf(const PieceHead& head, std::deque<Array>& arrays) {
  if (head.from == 0)
    arrays.emplace_back().reserve(head.sizeOfArray / sizeof(typename Array::value_type));
  return arrays.back();
}

void appendNumbers(std::vector<double>& numbers, std::string_view piece) {
  const size_t before = numbers.size();
  numbers.resize(before + piece.size() / sizeof(double));
  std::memcpy(&numbers[before], piece.data(), piece.size());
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
    if (array.makeNext) {
      const std::string text = array.makeNext();
      appendPiece(slice, {0, text.size(), text.size(), false}, text);
      if (text.empty()) arrays_.pop_front();
      break;
    }
    const std::string_view piece = array.bytes.substr(array.sent, kSliceBytes);
    appendPiece(slice, {array.sent, piece.size(), array.bytes.size(), array.holdsNumbers}, piece);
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
    isMidArray_ = head.from + head.count < head.sizeOfArray;
    if (head.holdsNumbers != 0) {
      appendNumbers(arrayOf(head, numbers_), piece);
    } else {
      arrayOf(head, texts_) += piece;
    }
  }
}

void BulkReceiver::moveNextTo(std::string& text) { moveFront(texts_, text); }

void BulkReceiver::moveNextTo(std::vector<double>& numbers) { moveFront(numbers_, numbers); }

void BulkReceiver::moveNextTo(LateTexts& texts) {
  do {
    moveNextTo(texts.arrived.emplace_back());
  } while (!texts.arrived.back().empty());
  texts.arrived.pop_back();
}

}  // namespace toplab::wire
