#include "app/rule/rule_shelf.hpp"

#include <algorithm>

#include "model/error.hpp"

namespace toplab {
namespace {

// A key is this and the rule's name. Its value is the rule's id.
constexpr std::string_view kRulePrefix = "toplab.rule.";

}  // namespace

std::string asRuleName(std::string_view typed) {
  std::string name;
  size_t letters = 0;
  for (const char byte : typed) {
    if ((byte & 0xc0) != 0x80 && ++letters > kLongestRuleName) break;
    name += byte == '(' ? '[' : byte == ')' ? ']' : (byte & 0xff) < ' ' ? ' ' : byte;
  }
  return name;
}

bool RuleShelf::holds(const Method& rule) const {
  return !rule.name.empty() && host_.stored(std::string(kRulePrefix) + rule.name) == methodId(rule);
}

std::vector<Method> RuleShelf::all() const {
  std::vector<std::string> keys = host_.storedKeys();
  std::ranges::sort(keys);
  std::vector<Method> rules;
  for (const std::string& key : keys) {
    if (!key.starts_with(kRulePrefix)) continue;
    try {
      rules.push_back(parseMethod(host_.stored(key)));
    } catch (const InputError&) {
      continue;  // A later version's, which stays there for it.
    }
  }
  return rules;
}

void RuleShelf::keep(const Method& rule) {
  if (rule.name.empty()) throw InputError("Give the rule a name to keep it by.");
  requireWellFormed(rule);
  if (!host_.store(std::string(kRulePrefix) + rule.name, methodId(rule))) {
    throw InputError(
        "The rule was not kept, as this browser's storage is full or blocked. A link holds it "
        "too.");
  }
}

void RuleShelf::forget(const std::string& name) {
  host_.store(std::string(kRulePrefix) + name, "");
}

}  // namespace toplab
