#include "ui/share/share_dialog.hpp"

#include <algorithm>
#include <utility>

#include "io/link/envelope.hpp"
#include "model/error.hpp"
#include "model/text.hpp"
#include "ui/share/autosave_list.hpp"
#include "ui/share/qr_widget.hpp"
#include "ui/widgets/buttons.hpp"
#include "ui/widgets/choices.hpp"
#include "ui/widgets/fields.hpp"
#include "ui/widgets/popups.hpp"
#include "ui/widgets/text.hpp"

namespace toplab::ui {
namespace {

constexpr float kShareDialogWidth = 740, kQrSide = 340;
// What a dialog's headline, padding and distance from the window's edge take.
constexpr ImVec2 kRoomAroundLargeCode{56, 92};

}  // namespace

void ShareDialog::open() {
  isOpen_ = true;
  isCodeLarge_ = false;
  tab_ = Tab::Link;
  // On a phone they would lie over the dialog, which keeps them from being dismissed.
  while (!app_.workspace.notices.all().empty()) app_.workspace.notices.dismiss(0);
  refresh();
  autosaves_ = app_.visit.store.all();
}

void ShareDialog::refresh() {
  reach_ = sharing_.reach();
  typedAddress_ = hostAddress_ = sharing_.hostAddress();
  sharing_.copying = Copying::NotAsked;
  fault_.clear();
  addressFault_.clear();
  try {
    link_ = sharing_.link();
    snippet_ = sharing_.snippet();
    if (link_.address.size() <= kLongestSafeLink) code_ = qrCodeOf(link_.address);
  } catch (const InputError& error) {
    fault_ = error.what();
  }
}

void ShareDialog::draw() {
  const bool hasNewResults = std::exchange(wasBusy_, app_.isBusy()) && !wasBusy_;
  if (isOpen_ && hasNewResults) refresh();
  isCodeLarge_ &= fault_.empty() && link_.address.size() <= kLongestSafeLink;
  const ImVec2 room = ImGui::GetIO().DisplaySize - kRoomAroundLargeCode;
  const float width = isCodeLarge_ ? std::min(room.x, room.y) + 40 : kShareDialogWidth;
  dialog("Share", isOpen_, width, [&] { isCodeLarge_ ? drawLargeCode() : drawTabs(); });
}

void ShareDialog::drawTabs() {
  if (segmented({"Link", "Embed", "Files", "Autosaves"}, tab_)) {
    sharing_.copying = Copying::NotAsked;
  }
  ImGui::Spacing();
  if (tab_ == Tab::Autosaves) {
    isOpen_ = !autosaveList(app_, autosaves_);
  } else if (tab_ == Tab::Files) {
    drawFiles();
  } else if (!fault_.empty()) {
    text(fault_, palette().bad);
  } else if (needsHostAddress()) {
    drawLocalFileAdvice();
  } else if (tab_ == Tab::Embed) {
    drawEmbed();
  } else {
    link_.address.size() > kLongestSafeLink ? drawLongLink() : drawLink();
  }
}

void ShareDialog::drawLink() {
  const float width = ImGui::GetContentRegionAvail().x;
  const bool isSideBySide = width > 560;
  const float beside = std::min(kQrSide, ImGui::GetIO().DisplaySize.y - 150);
  isCodeLarge_ = qrPicture(code_, isSideBySide ? beside : width);
  if (isSideBySide) ImGui::SameLine(0, 20);
  ImGui::BeginGroup();
  drawLinkControls();
  if (isSideBySide) isCodeLarge_ |= button("Enlarge the QR code", kFill);
  drawHostAddress();
  ImGui::EndGroup();
}

void ShareDialog::drawLinkControls() {
  text(
      "The link brings back what is on the screen. It holds everything itself, so nothing is sent "
      "to a server.");
  if (!link_.omission.empty()) caption(link_.omission);
  drawCopyable("Link to share", "Copy link", link_.address);
}

void ShareDialog::drawLongLink() {
  text("This link has " + counted(std::ssize(link_.address), "character") +
       ". Chat tools and mail may cut one of over 2,000, and it is too long for a QR code. Send a "
       "file instead.");
  drawSavePage();
  ImGui::Spacing();
  drawCopyable("Link to share", "Copy the link anyway", link_.address);
}

void ShareDialog::drawLargeCode() {
  isCodeLarge_ = !qrPicture(code_, ImGui::GetContentRegionAvail().x);
}

void ShareDialog::drawEmbed() {
  text(
      "Paste this into the HTML of a course page. It shows this view in a compact form, with a "
      "button that opens all of TOP Lab.");
  drawCopyable("HTML to embed", "Copy HTML", snippet_);
  drawHostAddress();
}

void ShareDialog::drawFiles() {
  text(
      "A web page is one file with TOP Lab and your work in it. It opens with a double click, even "
      "offline.");
  drawSavePage();
  ImGui::Spacing();
  text(
      "A document holds this view's results for other programs. Open brings the view back from "
      "it.");
  if (button("Save as JSON document", kFill)) sharing_.saveDocument();
}

void ShareDialog::drawSavePage() {
  if (primaryButton("Save as web page"))
    app_.workspace.notices.attempt([&] { sharing_.savePage(); });
}

void ShareDialog::drawLocalFileAdvice() {
  text(
      "This page is a file on your computer, so a link to it would not work for anyone else. "
      "Send them a web page that holds TOP Lab and your work.");
  drawSavePage();
  drawHostAddress();
}

void ShareDialog::drawHostAddress() {
  if (reach_ == Reach::Anyone) return;
  ImGui::Spacing();
  if (!hostAddress_.empty()) {
    caption("Links lead to TOP Lab at this address:");
  } else if (reach_ == Reach::ThisComputer) {
    text("This address works on your computer only. For others, say where TOP Lab is on the web:",
         palette().warning, kSmallText);
  } else {
    caption("Or, for links and a QR code, say where TOP Lab is on the web:");
  }
  textField("Web address of TOP Lab", typedAddress_,
            ImGui::GetContentRegionAvail().x - buttonWidth("Use") - kGap,
            "https://example.org/toplab/");
  const bool isEntered = context().textEdit.isFinished && typedAddress_ != hostAddress_;
  ImGui::SameLine();
  if (button("Use") || isEntered) useTypedAddress();
  if (!addressFault_.empty()) text(addressFault_, palette().bad, kSmallText);
}

void ShareDialog::useTypedAddress() {
  try {
    sharing_.setHostAddress(typedAddress_);
    refresh();
  } catch (const InputError& error) {
    addressFault_ = error.what();
  }
}

void ShareDialog::drawCopyable(std::string_view name, std::string_view action,
                               const std::string& words) {
  const bool isRefused = sharing_.copying == Copying::Refused;
  selectableText(name, words, isRefused && std::exchange(awaitsCopy_, false));
  const bool isMain = words.size() <= kLongestSafeLink || tab_ == Tab::Embed;
  if (isMain ? primaryButton(action) : button(action, kFill)) {
    sharing_.copy(words);
    awaitsCopy_ = true;
  }
  if (isRefused) {
    text("The browser would not copy it. Copy the selected text yourself.", palette().warning,
         kSmallText);
  } else if (sharing_.copying == Copying::Done) {
    text("Copied.", palette().accent, kSmallText, Weight::Bold);
  } else {
    caption(counted(std::ssize(words), "character"));
  }
}

}  // namespace toplab::ui
