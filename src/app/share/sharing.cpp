#include "app/share/sharing.hpp"

#include <fmt/core.h>

#include <nlohmann/json.hpp>

#include "app/share/linked_views.hpp"
#include "app/share/stored_state.hpp"
#include "io/document/document.hpp"
#include "io/document/read_document.hpp"
#include "io/link/envelope.hpp"
#include "io/text/scan.hpp"
#include "model/error.hpp"
#include "model/escape.hpp"

namespace toplab {
namespace {

constexpr const char* kHostAddressKey = "toplab.address";

std::string omissionOf(const Lab& lab) {
  if (lab.workspace.view == ViewId::Optimise) {
    return "To stay short, it holds the routes but not the course of the search.";
  }
  return "To stay short, it holds the seed in place of the routes. Another version of TOP Lab may "
         "build other routes from it.";
}

}  // namespace

bool Sharing::isForClass() const { return lab_.workspace.view == ViewId::Exercise; }

std::string Sharing::pageForLinks() const {
  return reach() != Reach::Anyone && !hostAddress().empty() ? hostAddress() : host_.pageAddress();
}

std::string Sharing::sealedForClass() {
  return sealRecord(encodeState(stateForClass(lab_.exercise.giveOut()), codec));
}

std::string Sharing::linkOf(const HandIn& handIn) const {
  // The path of a file on the student's computer is of no use to the teacher.
  const std::string page = pageForLinks();
  return (page.starts_with("http") ? page : "toplab") + '#' + sealExerciseParts({.handIn = handIn});
}

SharedLink Sharing::link(bool forEmbedding) {
  const std::string page = pageForLinks();
  if (isForClass()) return {page + '#' + sealedForClass()};
  const auto linkWith = [&](Extent extent) {
    StoredState state = captureState(lab_, extent);
    state.content.isEmbedded = forEmbedding;
    if (forEmbedding) state.chrome = Chrome::Full;
    return page + '#' + sealRecord(encodeState(std::move(state), codec));
  };
  std::string whole = linkWith(Extent::ShownView);
  if (whole.size() <= kLongestSafeLink) return {std::move(whole)};
  std::string shorter = linkWith(Extent::Essentials);
  if (shorter.size() > kLongestSafeLink) return {std::move(whole)};
  return {std::move(shorter), omissionOf(lab_)};
}

std::string Sharing::snippet() {
  return fmt::format(R"(<iframe src="{}" title="TOP Lab: {}" width="100%" height="520" )"
                     R"(style="border:1px solid #ccc" allow="fullscreen"></iframe>)",
                     escapeXml(link(true).address), escapeXml(title()));
}

std::string Sharing::record(Extent extent, bool keepsMarking) {
  try {
    StoredState state = captureState(lab_, extent);
    if (!keepsMarking) state.exercise.marking.reset();
    return encodeState(std::move(state), codec);
  } catch (const InputError&) {
    return encodeState(captureState(lab_, Extent::Essentials), codec);
  }
}

void Sharing::savePage() {
  if (isForClass())
    return host_.savePage(fileStemOf(lab_.exercise.marking().name()), sealedForClass());
  host_.savePage(lab_.workspace.instance()->name(), sealRecord(record(Extent::AllViews, false)));
}

void Sharing::saveDocument() {
  Json document = lab_.shownState().document();
  try {
    attachState(document, sealRecord(record(Extent::ShownView)));
  } catch (const InputError&) {
    lab_.workspace.notices.inform("The file holds the results. The view is too large to go in.");
  }
  const std::string stem = isForClass() ? fileStemOf(lab_.exercise.marking().name() + " - marks")
                                        : lab_.workspace.instance()->name();
  lab_.workspace.host.download(stem + ".json", "application/json", jsonText(document));
}

void Sharing::openInFull() {
  host_.openTab(host_.pageAddress() + '#' + sealRecord(record(Extent::AllViews)));
}

void Sharing::tryAsStudent() { host_.openTab(host_.pageAddress() + '#' + sealedForClass()); }

void Sharing::copy(const std::string& text) {
  copying = Copying::NotAsked;
  host_.copyText(text);
}

void Sharing::doubtDownload(const std::string& fileName, bool isRefused) {
  const std::string cause =
      isRefused ? fileName + " was not saved: the site around this page forbids downloads."
                : "No file? The site around this page may forbid downloads.";
  lab_.workspace.notices.urge(
      isRefused ? Notice::Kind::Error : Notice::Kind::Information,
      cause + " Open a link to this view in a tab of its own, and save it there.", "Get the link",
      [this] { isDialogWanted = true; });
}

Reach Sharing::reach() const {
  const std::string address = host_.pageAddress();
  if (!address.starts_with("http")) return Reach::LocalFile;
  std::string_view rest = address;
  takeWord(rest, "/");
  const std::string_view server = takeWord(rest, "/");
  const std::string_view name = server.substr(0, server.rfind(':'));
  const bool isOwn = isOneOf(name, "localhost 127.0.0.1 0.0.0.0") || server.starts_with("[::1]");
  return isOwn ? Reach::ThisComputer : Reach::Anyone;
}

std::string Sharing::hostAddress() const {
  return hostAddress_ ? *hostAddress_ : host_.stored(kHostAddressKey);
}

void Sharing::setHostAddress(std::string_view address) {
  std::string page(trimmed(address.substr(0, address.find('#'))));
  if (!page.empty() && page.find("://") == std::string::npos) page.insert(0, "https://");
  const bool isWeb = (page.starts_with("https://") || page.starts_with("http://")) &&
                     !page.ends_with("://") &&
                     page.find_first_of(" \t\n\"<>\\") == std::string::npos;
  if (!page.empty() && !isWeb) {
    throw InputError(
        fmt::format("{} is no web address. It should look like https://example.org/toplab/.",
                    excerpt(address)));
  }
  host_.store(kHostAddressKey, page);
  hostAddress_ = std::move(page);
}

void Sharing::show(StoredState state) {
  isEmbedded = state.content.isEmbedded;
  lab_.workspace.results.readsStorage = !isEmbedded;
  restoreState(lab_, std::move(state));
}

std::string Sharing::title() const {
  if (isForClass()) return "Exercise " + lab_.exercise.marking().name();
  if (const auto& exercise = lab_.homework.exercise()) return "Work on " + exercise->name();
  constexpr std::array kViewNames{"Build", "Population", "Compare", "Optimise", "Edit", "Check"};
  const auto view = static_cast<size_t>(linkedViewOf(lab_.workspace.view));
  return fmt::format("{}, {}", lab_.workspace.instance()->name(), kViewNames.at(view));
}

std::string stateInFile(std::string_view bytes) {
  if (const auto link = linkInFile(bytes)) return *link;
  if (!looksLikeJson(bytes) || bytes.find("\"state\"") == std::string_view::npos) return "";
  try {
    const DocumentReader document(bytes);
    std::string state = document.state();
    const LinkContent content = readLink(state);
    std::vector<Question> questions;
    const bool isSame =
        !document.hasInstance() || document.instance(questions) == content.instance()->data();
    return isSame ? state : "";
  } catch (const InputError&) {
    return "";  // The rest of the document may still be good, and its reader says why if not.
  }
}

}  // namespace toplab
