#pragma once

#include "app/app.hpp"
#include "app/share/qr_code.hpp"
#include "ui/share/copy_field.hpp"

namespace toplab::ui {

/// The link with its QR code, the snippet for embedding, the saved page, and the autosaves.
class ShareDialog {
 public:
  explicit ShareDialog(App& app) : app_(app), sharing_(app.sharing) {}

  void open();
  /// Call it in every frame.
  void draw();

 private:
  enum class Tab { Link, Embed, Files, Autosaves };

  void refresh();
  void drawTabs();
  void drawLinkTab();
  void drawForClass();
  void drawLink();
  void drawLinkControls();
  void drawLongLink();
  void drawLargeCode();
  void drawEmbed();
  void drawFiles();
  void drawLocalFileAdvice();
  void drawHostAddress();
  void useTypedAddress();
  void drawSavePage();
  bool needsHostAddress() const { return reach_ == Reach::LocalFile && hostAddress_.empty(); }

  App& app_;
  Sharing& sharing_;
  CopyField copyField_{sharing_};
  bool isOpen_ = false;
  bool isCodeLarge_ = false;
  bool wasBusy_ = false;
  Tab tab_ = Tab::Link;
  Reach reach_ = Reach::Anyone;
  std::string hostAddress_, typedAddress_, addressFault_;
  SharedLink link_;
  std::string snippet_;
  std::string fault_;  // Why there is no link.
  QrCode code_;
  std::vector<AutosaveRecord> autosaves_;
};

}  // namespace toplab::ui
