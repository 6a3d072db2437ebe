#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "io/document/json.hpp"

namespace toplab {

/// Throws InputError, with the line, for text that is malformed or over a limit.
Json parseJsonInput(std::string_view text);

/// A value with the path to it, so that a fault can name its place: "instance.points[3].x".
class JsonField {
 public:
  explicit JsonField(const Json& value, std::string path = "")
      : value_(&value), path_(std::move(path)) {}

  /// Nothing for a member that is absent or null.
  std::optional<JsonField> find(const char* key) const;
  JsonField operator[](const char* key) const;
  JsonField at(size_t index) const;
  bool isNull() const;
  bool isText() const;
  bool isList() const;
  /// Whether the member is there as null, which `find` takes for absent.
  bool hasNull(const char* key) const;
  /// The length of a list.
  size_t size() const;

  double number() const;
  double amount() const;
  int wholeNumber() const;
  bool flag() const;
  std::string text() const;

  [[noreturn]] void fail(std::string_view complaint) const;

 private:
  const Json* value_;
  std::string path_;
};

}  // namespace toplab
