#pragma once

#include <map>
#include <set>

#include "io/answers/lines/labels.hpp"
#include "io/document/json.hpp"

namespace toplab {

/// A string without its quotes, "" for null, and anything else as JSON.
std::string plainTextOf(const Json& value);
/// "summary.cost". All entries of a list share a path: "routes[].cost".
std::string pathToField(const std::string& parent, const std::string& key);

/// Turns the fields of one answer into claims, or names them as left out, each path once.
class JsonFields {
 public:
  explicit JsonFields(StatedAnswer& answer) : answer_(answer) {}

  const AnswerLabel& labelOf(const std::string& key);
  /// Leaves the field out unless there is a claim and the value is a number.
  void account(const Json& value, const std::string& path, std::optional<Claim> claim = {});

 private:
  StatedAnswer& answer_;
  std::map<std::string, AnswerLabel> labels_;
  std::map<std::string, int> sources_;
  std::set<std::string> named_;
};

}  // namespace toplab
