#version 300 es
// One quad for each line, a little larger than it, to hold round caps and soft edges.
uniform vec2 screenSize;

layout(location = 0) in vec4 ends;
layout(location = 1) in vec2 style;  // width, dash length
layout(location = 2) in vec4 lineColour;

// None is flat, though all but the first are the same at each corner: that is slow on Metal.
out vec2 offset;  // along the line and across it
out vec3 form;    // length, half width, dash length
out vec4 ink;

void main() {
  vec2 span = ends.zw - ends.xy;
  float size = length(span);
  vec2 along = size > 0.0 ? span / size : vec2(1.0, 0.0);
  float margin = style.x / 2.0 + 1.0;
  offset = vec2((gl_VertexID & 1) == 0 ? -margin : size + margin,
                (gl_VertexID & 2) == 0 ? -margin : margin);
  form = vec3(size, style.x / 2.0, style.y);
  ink = lineColour;
  vec2 place = ends.xy + along * offset.x + vec2(-along.y, along.x) * offset.y;
  gl_Position = vec4((place / screenSize * 2.0 - 1.0) * vec2(1.0, -1.0), 0.0, 1.0);
}
