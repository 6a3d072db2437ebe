#pragma once

#include <stdexcept>

namespace toplab {

/// A fault in what the user supplied. Its message is shown as it is, so it names the cause.
/// Any other exception is a bug in TOP Lab.
class InputError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

}  // namespace toplab
