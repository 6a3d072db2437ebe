#include <GLES3/gl3.h>

#include <algorithm>

// In place of glGetIntegerv() in Dear ImGui's renderer, which reads the state in each frame to put
// it back afterwards. For these parts the browser would wait for its graphics process, and nothing
// of ours relies on them.
extern "C" void toplabStateToRestore(GLenum part, GLint* values) {
  switch (part) {
    case GL_SCISSOR_BOX:
      std::fill_n(values, 4, 0);
      break;
    case GL_BLEND_SRC_RGB:
    case GL_BLEND_DST_RGB:
    case GL_BLEND_SRC_ALPHA:
    case GL_BLEND_DST_ALPHA:
      *values = GL_ONE;
      break;
    case GL_BLEND_EQUATION_RGB:
    case GL_BLEND_EQUATION_ALPHA:
      *values = GL_FUNC_ADD;
      break;
    default:
      glGetIntegerv(part, values);
  }
}
