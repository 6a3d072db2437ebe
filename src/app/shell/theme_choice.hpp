#pragma once

#include "app/host/share_host.hpp"

namespace toplab {

enum class Theme { System, Light, Dark };

/// The user's theme. It belongs to the device, so it is remembered there and travels in no link.
class ThemeChoice {
 public:
  explicit ThemeChoice(ShareHost& host);

  Theme chosen() const { return chosen_; }
  void choose(Theme theme);
  bool isDark(bool systemIsDark) const {
    return chosen_ == Theme::System ? systemIsDark : chosen_ == Theme::Dark;
  }

 private:
  ShareHost& host_;
  Theme chosen_ = Theme::System;
};

}  // namespace toplab
