#include "ui/share/copy_field.hpp"

#include <utility>

#include "model/text.hpp"
#include "ui/widgets/buttons.hpp"
#include "ui/widgets/fields.hpp"
#include "ui/widgets/text.hpp"

namespace toplab::ui {

void CopyField::draw(std::string_view name, std::string_view action, const std::string& words,
                     bool isMain) {
  const bool isRefused = sharing_.copying == Copying::Refused;
  selectableText(name, words, isRefused && std::exchange(awaitsCopy_, false));
  if (isMain ? primaryButton(action) : button(action, kFill)) {
    sharing_.copy(words);
    awaitsCopy_ = true;
  }
  if (isRefused) {
    text("The browser would not copy it. Copy the selected text yourself.", palette().warning,
         kSmallText);
  } else if (sharing_.copying == Copying::Done) {
    text("Copied.", palette().accent, kSmallText, Weight::Bold);
  } else if (!words.empty()) {
    caption(counted(std::ssize(words), "character"));
  }
}

}  // namespace toplab::ui
