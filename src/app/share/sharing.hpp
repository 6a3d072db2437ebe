#pragma once

#include "app/host/share_host.hpp"
#include "io/link/instance_codec.hpp"

namespace toplab {

class Lab;
struct HandIn;
struct StoredState;
enum class Extent;

struct SharedLink {
  std::string address;  ///< The whole of it.
  /// What was left out to keep it short, as a sentence, or "".
  std::string omission;
};

/// Where the page is, which decides whether others can open a link to it.
enum class Reach { Anyone, ThisComputer, LocalFile };

enum class Copying { NotAsked, Done, Refused };

/// Turns the page's state into links, snippets and files. Each throws InputError if it is too
/// large.
class Sharing {
 public:
  Sharing(Lab& lab, ShareHost& host) : lab_(lab), host_(host) {}

  /// In the Exercise view, the link and the saved page are the class's. Neither ever holds the
  /// unseen instances or the hand-ins.
  bool isForClass() const;
  SharedLink link(bool forEmbedding = false);
  std::string linkOf(const HandIn& handIn) const;
  /// An iframe element around the link for embedding.
  std::string snippet();
  void savePage();
  /// Downloads the shown view's document, with the state that brings the view back.
  void saveDocument();
  /// Opens the full page in another tab, from an embedded one.
  void openInFull();
  /// Opens the class's link in another tab.
  void tryAsStudent();
  void copy(const std::string& text);
  /// Tells of a download that the frame around the page has refused, or may have.
  void doubtDownload(const std::string& fileName, bool isRefused);

  Reach reach() const;
  /// Where the user says that TOP Lab is hosted, or "". Links lead there unless anyone can reach
  /// this page.
  std::string hostAddress() const;
  /// Remembers it. Throws InputError unless it is a web address or "".
  void setHostAddress(std::string_view address);

  /// As much as `extent` asks for, or less if only that fits.
  std::string record(Extent extent, bool keepsMarking = true);
  void show(StoredState state);
  /// The instance and the view.
  std::string title() const;

  bool isEmbedded = false;
  bool isDialogWanted = false;  ///< For a view that opens Share by a button of its own.
  Copying copying = Copying::NotAsked;
  InstanceCodec codec;

 private:
  std::string pageForLinks() const;
  std::string sealedForClass();

  Lab& lab_;
  ShareHost& host_;
  std::optional<std::string> hostAddress_;  // For when it cannot be stored.
};

/// The state in a file that is a link, a saved page or a saved document, or "". That of a document
/// counts only while the document still has the instance and solutions that it was saved with.
std::string stateInFile(std::string_view bytes);

}  // namespace toplab
