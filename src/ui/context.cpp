#include "ui/context.hpp"

namespace toplab::ui {

Context& context() {
  static Context shared;
  return shared;
}

}  // namespace toplab::ui
