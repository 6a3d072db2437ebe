#include <nlohmann/json.hpp>

#include "app/api/call.hpp"
#include "io/document/document.hpp"

namespace toplab {

Answer linkCall(App& app, const Options& options, std::string_view /*bytes*/) {
  options.allowOnly({"embed"});
  const SharedLink link = app.sharing.link(options.flag("embed").value_or(false));
  return [text = jsonText(link.address)] { return text; };
}

}  // namespace toplab
