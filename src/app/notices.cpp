#include "app/notices.hpp"

#include "model/error.hpp"

namespace toplab {
namespace {

constexpr double kInformationSeconds = 5;
constexpr size_t kMostNotices = 3;

}  // namespace

void Notices::add(Notice::Kind kind, std::string text) {
  std::erase_if(notices_, [&](const Notice& notice) { return notice.text == text; });
  if (notices_.size() == kMostNotices) dismiss(0);
  notices_.push_back({kind, std::move(text), host_.now()});
  if (kind == Notice::Kind::Information) host_.wakeAfter(kInformationSeconds + 0.05);
}

bool Notices::attempt(const std::function<void()>& command) {
  try {
    command();
    return true;
  } catch (const InputError& error) {
    fail(error.what());
  } catch (const std::exception& error) {
    fail(std::string("Something went wrong inside TOP Lab: ") + error.what());
  }
  return false;
}

void Notices::dismiss(size_t index) { notices_.erase(notices_.begin() + index); }

void Notices::dropExpired() {
  std::erase_if(notices_, [&](const Notice& notice) {
    return notice.kind == Notice::Kind::Information &&
           host_.now() - notice.shownAt >= kInformationSeconds;
  });
}

}  // namespace toplab
