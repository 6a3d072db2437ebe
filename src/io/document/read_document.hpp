#pragma once

#include <memory>
#include <string_view>

#include "io/document/json.hpp"
#include "io/reading.hpp"

namespace toplab {

bool looksLikeJson(std::string_view text);
/// Whether it says so, or has an instance with our fields. Other programs' JSON is no such thing.
bool isToplabDocument(const Json& root);

/// Reads what io/document/document.hpp writes. Everything here throws InputError on a fault.
class DocumentReader {
 public:
  explicit DocumentReader(std::string_view text);
  static DocumentReader of(Json root);

  bool hasInstance() const;
  InstanceData instance(std::vector<Question>& questions) const;
  /// Checks each against `instance`. A lone {"routes": ...} or list of routes is one solution.
  std::vector<Solution> solutions(const Instance& instance, const std::string& defaultName) const;
  /// See attachedState.
  std::string state() const;
  /// Those that hold a number and that TOP Lab neither reads nor writes.
  std::vector<IgnoredPart> unknownFields() const;

 private:
  explicit DocumentReader(std::shared_ptr<const Json> root);

  std::shared_ptr<const Json> root_;
};

}  // namespace toplab
