#pragma once

#include "app/api/call.hpp"

namespace toplab {

/// The calls of window.toplab that are under way.
class Api {
 public:
  struct Reply {
    int id;
    bool isError;
    std::string text;  ///< JSON, or the error's message.
  };

  explicit Api(App& app) : app_(app) {}

  void begin(int id, std::string_view name, std::string_view optionsJson, std::string_view bytes);
  /// The calls that have ended. Ask after App::update().
  std::vector<Reply> takeReplies();

 private:
  App& app_;
  std::vector<std::pair<int, Answer>> pending_;
};

}  // namespace toplab
