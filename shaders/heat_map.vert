#version 300 es
uniform vec2 screenSize;
uniform vec4 area;    // x, y, width, height in interface pixels
uniform vec3 window;  // the first column and row shown, and how many of each

out vec2 cell;

void main() {
  vec2 corner = vec2(gl_VertexID & 1, gl_VertexID >> 1);
  cell = window.xy + corner * window.z;
  vec2 place = area.xy + corner * area.zw;
  gl_Position = vec4((place / screenSize * 2.0 - 1.0) * vec2(1.0, -1.0), 0.0, 1.0);
}
