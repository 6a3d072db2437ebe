#pragma once

#include <GLES3/gl3.h>

#include <string>

namespace toplab {

/// The whole canvas, in interface pixels, and how many device pixels make one.
struct Screen {
  float width = 0;
  float height = 0;
  float pixelRatio = 1;
};

/// A pair of shaders from shaders/. It lives as long as its WebGL context, which frees it.
class Program {
 public:
  explicit Program(const std::string& name);

  /// Also sets up blending for the premultiplied colours that all our shaders write.
  void use(const Screen& screen) const;
  GLint uniform(const char* name) const { return glGetUniformLocation(program_, name); }

 private:
  GLuint program_;
};

}  // namespace toplab
