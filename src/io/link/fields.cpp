#include "io/link/fields.hpp"

#include <climits>
#include <stdexcept>

#include "io/text/decode.hpp"
#include "model/error.hpp"

namespace toplab {
namespace {

constexpr size_t kMostFieldsInRecord = 5'000;
// It comes first in a record, where it is present at all.
constexpr int kVersionTag = 0;

std::uint64_t fieldKey(int tag, bool isBlock) { return 2 * tag + (isBlock ? 1 : 0); }

}  // namespace

std::string Fields::write(const Describe& describe) {
  Fields fields;
  describe(fields);
  if (fields.version_ == 1) return std::move(fields.written_);
  Fields mark;
  mark.whole(kVersionTag, fields.version_, 1, 1, INT_MAX);
  return mark.written_ + fields.written_;
}

int Fields::versionOf(std::string_view bytes) {
  try {
    if (bytes.empty() || takeVarint(bytes) != fieldKey(kVersionTag, false)) return 1;
    return static_cast<int>(std::clamp<std::int64_t>(takeSigned(bytes), 1, INT_MAX));
  } catch (const InputError&) {
    return 1;  // Damage is for the record's reader to report.
  }
}

std::string Fields::nested(const Describe& describe) {
  Fields fields;
  describe(fields);
  requireVersion(fields.version_);
  return std::move(fields.written_);
}

void Fields::read(std::string_view bytes, const Describe& describe) {
  Fields fields;
  fields.isReading_ = true;
  while (!bytes.empty()) {
    if (fields.found_.size() == kMostFieldsInRecord) rejectOversizedState();
    Field& field = fields.found_.emplace_back(Field{takeVarint(bytes), 0, {}});
    if (field.key % 2 == 1) {
      field.block = takeBlock(bytes);
    } else {
      field.integer = takeSigned(bytes);
    }
  }
  describe(fields);
}

const Fields::Field* Fields::find(int tag, bool isBlock) const {
  const auto found = std::ranges::find(found_, fieldKey(tag, isBlock), &Field::key);
  return found == found_.end() ? nullptr : &*found;
}

void Fields::put(int tag, std::string_view block) {
  if (written_.size() + block.size() > kMaxStateBytes) rejectOversizedState();
  putVarint(written_, fieldKey(tag, true));
  putBlock(written_, block);
}

std::int64_t Fields::integer(int tag, std::int64_t value, std::int64_t absent, std::int64_t least,
                             std::int64_t most) {
  if (isReading_) {
    const Field* field = find(tag, false);
    if (field && (field->integer < least || field->integer > most)) rejectDamagedLink();
    return field ? field->integer : absent;
  }
  if (value != absent) {
    putVarint(written_, fieldKey(tag, false));
    putSigned(written_, std::clamp(value, least, most));
  }
  return value;
}

size_t Fields::place(int tag, size_t index, size_t count) {
  if (!isReading_ && index >= count) throw std::logic_error("a choice has no stored value");
  whole(tag, index, 0, 0, INT_MAX);
  if (index >= count) rejectNewerLink();
  return index;
}

void Fields::number(int tag, double& value, double absent, double least, double most) {
  std::vector<double> values;
  if (!isReading_ && value != absent) values = {std::clamp(value, least, most)};
  numbers(tag, values);
  if (!isReading_) return;
  if (!values.empty() && (values[0] < least || values[0] > most)) rejectDamagedLink();
  value = values.empty() ? absent : values[0];
}

void Fields::numbers(int tag, std::vector<double>& values) {
  if (isReading_) {
    const Field* field = find(tag, true);
    values = field ? unpackNumbers(field->block) : std::vector<double>();
  } else if (!values.empty()) {
    put(tag, packNumbers(values));
  }
}

void Fields::text(int tag, std::string& value, std::string_view absent) {
  if (isReading_) {
    const Field* field = find(tag, true);
    value = toUtf8(field ? field->block : absent);
  } else if (value != absent) {
    put(tag, value);
  }
}

void Fields::blocks(int tag, std::vector<std::string>& values, size_t most) {
  if (isReading_) {
    values.clear();
    for (const Field& field : found_) {
      if (field.key == fieldKey(tag, true)) values.emplace_back(field.block);
    }
  } else {
    for (const std::string& value : values) put(tag, value);
  }
  if (values.size() > most) rejectOversizedState();
}

void Fields::record(int tag, const Describe& describe) {
  if (isReading_) {
    const Field* field = find(tag, true);
    read(field ? field->block : "", describe);
  } else if (const std::string bytes = nested(describe); !bytes.empty()) {
    put(tag, bytes);
  }
}

}  // namespace toplab
