#version 300 es
// One quad for each marker. Places and sizes are in interface pixels.
uniform vec2 screenSize;

layout(location = 0) in vec4 geometry;  // x, y, radius, ring width
layout(location = 1) in vec2 style;     // shape, angle
layout(location = 2) in vec4 fillColour;
layout(location = 3) in vec4 ringColour;

// None is flat, though all but the first are the same at each corner: that is slow on Metal.
out vec2 offset;
out vec3 form;  // radius, ring width, shape
out vec4 fill;
out vec4 ring;

void main() {
  vec2 corner = vec2(gl_VertexID & 1, (gl_VertexID >> 1) & 1) * 2.0 - 1.0;
  offset = corner * (geometry.z + geometry.w + 1.0);
  form = vec3(geometry.zw, style.x);
  fill = fillColour;
  ring = ringColour;
  float c = cos(style.y), s = sin(style.y);
  vec2 place = geometry.xy + mat2(c, s, -s, c) * offset;
  gl_Position = vec4((place / screenSize * 2.0 - 1.0) * vec2(1.0, -1.0), 0.0, 1.0);
}
