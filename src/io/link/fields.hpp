#pragma once

#include <algorithm>
#include <functional>
#include <initializer_list>
#include <optional>
#include <type_traits>

#include "io/link/bytes.hpp"

namespace toplab {

/// A record of tagged fields, being written or being read. One function describes a struct for
/// both directions, so the two cannot drift apart.
///
/// Stored states must open in every later version. So a tag is never reused, and its `absent`
/// value, which is not written, never changes, even when the struct's default does. Reading skips
/// unknown tags, and throws InputError on a value outside its range.
class Fields {
 public:
  using Describe = std::function<void(Fields&)>;

  static std::string write(const Describe& describe);
  static void read(std::string_view bytes, const Describe& describe);

  /// The least version of the format that a written record needs.
  static int versionOf(std::string_view bytes);

  bool isReading() const { return isReading_; }
  /// For a field that older copies must not skip. It passes to the records around this one.
  void requireVersion(int version) { version_ = std::max(version_, version); }

  template <class Whole>
  void whole(int tag, Whole& value, std::int64_t absent, std::int64_t least, std::int64_t most) {
    value = static_cast<Whole>(integer(tag, static_cast<std::int64_t>(value), absent, least, most));
  }
  void flag(int tag, bool& value, bool absent = false) { whole(tag, value, absent, 0, 1); }
  void number(int tag, double& value, double absent, double least, double most);
  /// Finite numbers. Absent when there are none.
  void numbers(int tag, std::vector<double>& values);
  void text(int tag, std::string& value, std::string_view absent = "");
  /// The field as often as it occurs, for a layout of one's own.
  void blocks(int tag, std::vector<std::string>& values, size_t most);
  /// A nested record, which is absent when all its fields are.
  void record(int tag, const Describe& describe);

  /// Stores the value's place in `pinned`, which may only grow at its end. The first is absent.
  template <class Enum>
  void choice(int tag, Enum& value, std::initializer_list<std::type_identity_t<Enum>> pinned) {
    value =
        pinned
            .begin()[place(tag, std::ranges::find(pinned, value) - pinned.begin(), pinned.size())];
  }

  /// Nested records. `describe` takes a record's Fields and its item.
  template <class Item, class DescribeItem>
  void list(int tag, std::vector<Item>& items, size_t most, DescribeItem describe) {
    std::vector<std::string> records;
    if (!isReading_) {
      for (Item& item : items) records.push_back(nested([&](Fields& f) { describe(f, item); }));
    }
    blocks(tag, records, most);
    if (!isReading_) return;
    items.assign(records.size(), {});
    for (size_t index = 0; index < items.size(); ++index) {
      read(records[index], [&](Fields& f) { describe(f, items[index]); });
    }
  }

  template <class Item, class DescribeItem>
  void optional(int tag, std::optional<Item>& item, DescribeItem describe) {
    std::vector<Item> items;
    if (item) items.push_back(*item);
    list(tag, items, 1, describe);
    item = items.empty() ? std::nullopt : std::optional(std::move(items.front()));
  }

 private:
  struct Field {
    std::uint64_t key;
    std::int64_t integer;
    std::string_view block;
  };

  std::string nested(const Describe& describe);
  const Field* find(int tag, bool isBlock) const;
  void put(int tag, std::string_view block);
  std::int64_t integer(int tag, std::int64_t value, std::int64_t absent, std::int64_t least,
                       std::int64_t most);
  size_t place(int tag, size_t index, size_t count);

  bool isReading_ = false;
  int version_ = 1;
  std::vector<Field> found_;
  std::string written_;
};

}  // namespace toplab
