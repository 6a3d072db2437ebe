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

std::string wayOfHandIns() {
  return forPointer(
      "Students send you a link or a file back. Drop or paste those on TOP Lab to mark them.");
}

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
  dialog(sharing_.isForClass() ? "Share with the class" : "Share", isOpen_, width, [&] {
    if (isCodeLarge_) return drawLargeCode();
    sharing_.isForClass() ? drawForClass() : drawTabs();
  });
}

void ShareDialog::drawForClass() {
  drawLinkTab();
  if (!fault_.empty()) return;
  const bool hasQrCode = !needsHostAddress() && link_.address.size() <= kLongestSafeLink;
  const float width = hasQrCode ? shareOfLine(2) : kFill;
  if (button("Try it as a student", width)) sharing_.tryAsStudent();
  if (!hasQrCode) return;
  ImGui::SameLine();
  if (button("Save as web page", width))
    app_.workspace.notices.attempt([&] { sharing_.savePage(); });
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
  } else {
    drawLinkTab();
  }
}

void ShareDialog::drawLinkTab() {
  if (!fault_.empty()) {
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
  text(sharing_.isForClass()
           ? "The link holds the task, the instances and the score to beat. " + wayOfHandIns()
           : "The link brings back what is on the screen. It holds everything itself, so nothing "
             "is sent to a server.");
  if (!link_.omission.empty()) caption(link_.omission);
  copyField_.draw("Link to share", "Copy link", link_.address, true);
}

void ShareDialog::drawLongLink() {
  text("This link has " + counted(std::ssize(link_.address), "character") +
       ". Chat tools and mail may cut one of over 2,000, and it is too long for a QR code. Send a "
       "file instead.");
  drawSavePage();
  ImGui::Spacing();
  copyField_.draw("Link to share", "Copy the link anyway", link_.address, false);
}

void ShareDialog::drawLargeCode() {
  isCodeLarge_ = !qrPicture(code_, ImGui::GetContentRegionAvail().x);
}

void ShareDialog::drawEmbed() {
  text(
      "Paste this into the HTML of a course page. It shows this view in a compact form, with a "
      "button that opens all of TOP Lab.");
  copyField_.draw("HTML to embed", "Copy HTML", snippet_, true);
  drawHostAddress();
}

void ShareDialog::drawFiles() {
  text(
      "A web page is one file with TOP Lab and your work in it. It opens in any browser, even "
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
  text(std::string(
           "This page is a file on your computer, so a link to it would not work for anyone else. "
           "Send them a web page that holds TOP Lab and ") +
       (sharing_.isForClass() ? "the exercise. " + wayOfHandIns() : "your work."));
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

}  // namespace toplab::ui
