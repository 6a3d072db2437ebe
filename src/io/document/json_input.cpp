#include "io/document/json_input.hpp"

#include <fmt/core.h>

#include <nlohmann/json.hpp>

#include "io/file_limits.hpp"
#include "io/text/decode.hpp"
#include "io/text/scan.hpp"

namespace toplab {
namespace {

/// Deep nesting would exhaust the stack, and many keys in one object take quadratic time.
void requireModestJson(std::string_view text) {
  std::vector<int> keys;
  int line = 1;
  bool isInString = false;
  for (size_t at = 0; at < text.size(); ++at) {
    const char c = text[at];
    line += c == '\n';
    if (c == '"') isInString = !isInString;
    if (isInString) {
      at += c == '\\';
    } else if (c == '[' || c == '{') {
      keys.push_back(0);
      if (keys.size() > kMaxJsonDepth) {
        failAtLine(line,
                   fmt::format("the JSON is nested deeper than the limit of {}.", kMaxJsonDepth));
      }
    } else if (!keys.empty() && (c == ']' || c == '}')) {
      keys.pop_back();
    } else if (!keys.empty() && c == ':' && ++keys.back() > kMaxJsonKeys) {
      failAtLine(line, fmt::format("an object has more than {} members.", kMaxJsonKeys));
    }
  }
}

/// Keeps the line numbers. No line of JSON itself can begin like a comment.
std::string withoutCommentLines(std::string_view text) {
  std::string kept;
  int number = 1;
  for (LineReader lines(text); const std::optional<TextLine> line = lines.next();) {
    kept.append(line->number - number, '\n').append(line->text);
    number = line->number;
  }
  return kept;
}

}  // namespace

Json parseJsonInput(std::string_view input) {
  const std::string text = withoutCommentLines(input);
  requireModestJson(text);
  try {
    return Json::parse(text);
  } catch (const Json::exception& error) {
    std::string_view cause = error.what();
    cause.remove_prefix(cause.find("] ") + 2);
    cause = cause.substr(0, std::min<size_t>(cause.find("; last read"), 200));
    throw InputError(fmt::format("The JSON is malformed: {}.", toUtf8(cause)));
  }
}

std::optional<JsonField> JsonField::find(const char* key) const {
  if (!value_->is_object()) fail("must be an object");
  const auto member = value_->find(key);
  if (member == value_->end() || member->is_null()) return std::nullopt;
  return JsonField(*member, path_.empty() ? key : path_ + '.' + key);
}

JsonField JsonField::operator[](const char* key) const {
  std::optional<JsonField> member = find(key);
  if (!member) fail(fmt::format("has no \"{}\"", key));
  return std::move(*member);
}

JsonField JsonField::at(size_t index) const {
  return JsonField((*value_)[index], fmt::format("{}[{}]", path_, index));
}

bool JsonField::isNull() const { return value_->is_null(); }

bool JsonField::isText() const { return value_->is_string(); }

bool JsonField::isList() const { return value_->is_array(); }

bool JsonField::hasNull(const char* key) const { return !find(key) && value_->contains(key); }

size_t JsonField::size() const {
  if (!value_->is_array()) fail("must be a list");
  return value_->size();
}

double JsonField::number() const {
  if (!value_->is_number()) fail("must be a number");
  return value_->get<double>();
}

double JsonField::amount() const {
  if (number() < 0) fail(fmt::format("is negative ({})", number()));
  return number();
}

int JsonField::wholeNumber() const {
  const double value = number();
  if (value != std::floor(value)) fail(fmt::format("must be a whole number, not {}", value));
  if (std::abs(value) > 1e9) fail(fmt::format("is out of range ({})", value));
  return static_cast<int>(value);
}

bool JsonField::flag() const {
  if (!value_->is_boolean()) fail("must be true or false");
  return value_->get<bool>();
}

std::string JsonField::text() const {
  if (!value_->is_string()) fail("must be text");
  return value_->get<std::string>();
}

void JsonField::fail(std::string_view complaint) const {
  throw InputError(
      fmt::format("In the JSON, {} {}.", path_.empty() ? "the document" : path_, complaint));
}

}  // namespace toplab
