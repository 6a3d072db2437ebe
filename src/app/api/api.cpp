#include "app/api/api.hpp"

#include <nlohmann/json.hpp>

#include "io/document/document.hpp"

namespace toplab {
namespace {

// It does not wait for jobs, so that a script can watch a long one.
Answer documentCall(App& app, const Options& /*options*/, std::string_view /*bytes*/) {
  return [&app] { return jsonText(app.shownState().document()); };
}

CallHandler handlerOf(std::string_view name) {
  static const std::map<std::string_view, CallHandler> handlers{
      {"open", openCall},
      {"construct", constructCall},
      {"compare", compareCall},
      {"solve", solveCall},
      {"link", linkCall},
      {"document", documentCall},
      {"idle", [](App& app, const Options&, std::string_view) { return documentWhenIdle(app); }},
  };
  return handlers.at(name);
}

}  // namespace

void Api::begin(int id, std::string_view name, std::string_view optionsJson,
                std::string_view bytes) {
  try {
    const Json options = Json::parse(optionsJson);
    pending_.emplace_back(id, handlerOf(name)(app_, Options(options), bytes));
  } catch (const std::exception& error) {
    pending_.emplace_back(
        id, [copy = std::runtime_error(error.what())]() -> std::string { throw copy; });
  }
}

std::vector<Api::Reply> Api::takeReplies() {
  std::vector<Reply> replies;
  std::erase_if(pending_, [&](const std::pair<int, Answer>& call) {
    try {
      std::optional<std::string> result = call.second();
      if (!result) return false;
      replies.push_back({call.first, false, std::move(*result)});
    } catch (const std::exception& error) {
      replies.push_back({call.first, true, error.what()});
    }
    return true;
  });
  return replies;
}

}  // namespace toplab
