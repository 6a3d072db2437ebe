#include "ui/shell/about.hpp"

#include "app/teaching/paper.hpp"
#include "render/embedded.hpp"
#include "ui/widgets/buttons.hpp"
#include "ui/widgets/text.hpp"

namespace toplab::ui {

void drawAbout(Host& host) {
  text("TOP Lab " TOPLAB_VERSION " is free software under the MIT licence.");
  text("H1 to H5 and the difference measure are from " TOPLAB_PAPER_IN_FULL
       ". Sets 5 and 6 are those of Chao, Golden and Wasil (1996).");
  heading("Libraries");
  constexpr const char* kFileName = "THIRD-PARTY-NOTICES.txt";
  const std::string_view notices = embeddedAsset(kFileName);
  for (std::string_view rest = notices; !rest.starts_with('\n');) {
    const std::string_view line = rest.substr(0, rest.find('\n'));
    const size_t colon = line.find(": ");
    statRow(line.substr(0, colon), line.substr(colon + 2));
    rest.remove_prefix(line.size() + 1);
  }
  if (button("Save the licence texts")) host.download(kFileName, "text/plain", notices);
}

}  // namespace toplab::ui
