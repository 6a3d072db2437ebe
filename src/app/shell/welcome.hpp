#pragma once

#include "app/lab.hpp"

namespace toplab {

/// "3 vehicles, each may travel 30".
std::string fleetText(const Instance& instance);
/// The problem in one sentence, with the instance's own numbers.
std::string problemSentence(const Instance& instance);

/// Whether the page still tells a newcomer what the problem is. The device remembers a dismissal.
class Welcome {
 public:
  explicit Welcome(ShareHost& host);

  /// Only on the screen that the page opens with. Whoever is elsewhere has something else to read.
  bool isDue(const Lab& lab) const;
  void dismiss();

 private:
  ShareHost& host_;
  bool isDismissed_;
};

}  // namespace toplab
