#include "render/program.hpp"

#include <stdexcept>

#include "render/embedded.hpp"

namespace toplab {
namespace {

void attachShader(GLuint program, GLenum stage, const std::string& fileName) {
  const std::string_view source = embeddedAsset(fileName);
  const char* text = source.data();
  const auto length = static_cast<GLint>(source.size());
  const GLuint shader = glCreateShader(stage);
  glShaderSource(shader, 1, &text, &length);
  glCompileShader(shader);
  glAttachShader(program, shader);
}

}  // namespace

Program::Program(const std::string& name) : program_(glCreateProgram()) {
  attachShader(program_, GL_VERTEX_SHADER, name + ".vert");
  attachShader(program_, GL_FRAGMENT_SHADER, name + ".frag");
  glLinkProgram(program_);
  GLint isLinked = 0;
  glGetProgramiv(program_, GL_LINK_STATUS, &isLinked);
  if (isLinked) return;
  char log[512] = "";
  glGetProgramInfoLog(program_, sizeof log, nullptr, log);
  throw std::runtime_error("the " + name + " shader did not compile: " + log);
}

void Program::use(const Screen& screen) const {
  glUseProgram(program_);
  glUniform2f(uniform("screenSize"), screen.width, screen.height);
  glUniform1f(uniform("pixelRatio"), screen.pixelRatio);
  glBlendFunc(GL_ONE, GL_ONE_MINUS_SRC_ALPHA);
}

}  // namespace toplab
