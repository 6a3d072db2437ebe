#include "app/rule/compare_rule.hpp"

namespace toplab {

void compareRule(Workspace& workspace, CompareState& compare, const Method& rule) {
  std::vector<Method>& methods = compare.settings.methods;
  std::erase_if(methods, [&](const Method& other) {
    return methodId(other) == methodId(rule) || (!rule.name.empty() && other.name == rule.name);
  });
  methods.push_back(rule);
  compare.settings.withCurrentInstance = true;
  workspace.view = ViewId::Compare;
  compare.run();
}

}  // namespace toplab
