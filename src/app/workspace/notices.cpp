#include "app/workspace/notices.hpp"

#include "model/error.hpp"

namespace toplab {
namespace {

constexpr double kOfferSeconds = 12;
constexpr size_t kMostNotices = 3;

}  // namespace

void Notices::add(Notice::Kind kind, std::string text, double seconds) {
  std::erase_if(notices_, [&](const Notice& notice) { return notice.text == text; });
  if (notices_.size() == kMostNotices) dismiss(0);
  notices_.push_back({kind, std::move(text), host_.now() + seconds});
  notices_.back().coversDialogs = kind == Notice::Kind::Error;
  if (kind == Notice::Kind::Information) host_.wakeAfter(seconds + 0.05);
}

void Notices::offer(std::string text, std::string actionLabel, std::function<void()> action) {
  add(Notice::Kind::Information, std::move(text), kOfferSeconds);
  notices_.back().actionLabel = std::move(actionLabel);
  notices_.back().action = std::move(action);
}

void Notices::urge(Notice::Kind kind, std::string text, std::string actionLabel,
                   std::function<void()> action) {
  offer(std::move(text), std::move(actionLabel), std::move(action));
  notices_.back().kind = kind;
  notices_.back().coversDialogs = true;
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
    return notice.kind == Notice::Kind::Information && host_.now() >= notice.endsAt;
  });
}

}  // namespace toplab
