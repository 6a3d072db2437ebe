#pragma once

#include <string>
#include <vector>

#include "app/host/host.hpp"

namespace toplab {

struct Notice {
  enum class Kind { Information, Warning, Error };

  Kind kind;
  std::string text;
  double endsAt = 0;  ///< For information.
  std::string actionLabel;
  std::function<void()> action;
  bool coversDialogs = false;  ///< It may be about what was just done in one.
};

/// Messages to the user. Information goes away by itself; the rest stays until it is dismissed.
class Notices {
 public:
  explicit Notices(Host& host) : host_(host) {}

  void inform(std::string text) { add(Notice::Kind::Information, std::move(text)); }
  void warn(std::string text) { add(Notice::Kind::Warning, std::move(text)); }
  void fail(std::string text) { add(Notice::Kind::Error, std::move(text)); }
  /// Information with a button, which stays a little longer.
  void offer(std::string text, std::string actionLabel, std::function<void()> action);
  /// The same of any kind, and shown over an open dialog.
  void urge(Notice::Kind kind, std::string text, std::string actionLabel,
            std::function<void()> action);

  /// Runs a command, and shows what it throws. True when it succeeded.
  bool attempt(const std::function<void()>& command);

  const std::vector<Notice>& all() const { return notices_; }
  void dismiss(size_t index);
  void dropExpired();

 private:
  void add(Notice::Kind kind, std::string text, double seconds = 5);

  Host& host_;
  std::vector<Notice> notices_;
};

}  // namespace toplab
