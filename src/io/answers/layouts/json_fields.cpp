#include "io/answers/layouts/json_fields.hpp"

#include <nlohmann/json.hpp>

#include "io/document/document.hpp"
#include "io/document/unused_fields.hpp"
#include "io/text/number.hpp"

namespace toplab {

std::string plainTextOf(const Json& value) {
  return value.is_string() ? value.get<std::string>() : value.is_null() ? "" : jsonText(value);
}

std::string pathToField(const std::string& parent, const std::string& key) {
  return shortenedName(parent.empty() ? key : parent + '.' + key);
}

const AnswerLabel& JsonFields::labelOf(const std::string& key) {
  const auto [entry, isNew] = labels_.try_emplace(key);
  if (isNew) entry->second = labelOfTitle(key);
  return entry->second;
}

void JsonFields::account(const Json& value, const std::string& path, std::optional<Claim> claim) {
  if (claim && value.is_number()) claim->number = value.dump();
  if (claim && value.is_string()) claim->number = value.get<std::string>();
  if (!claim || !parseNumber(claim->number)) {
    if (jsonHoldsNumber(value) && named_.insert(path).second) answer_.leaveOut({"field", path});
    return;
  }
  const auto [source, isNew] = sources_.try_emplace(path);
  if (isNew) source->second = answer_.addSource({"field", path});
  claim->source = source->second;
  answer_.claims.push_back(std::move(*claim));
}

}  // namespace toplab
