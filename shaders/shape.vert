#version 300 es
// One quad for each line or marker, a little larger than it, to hold round caps and soft edges.
// They share a program, since each program that a driver compiles delays the first picture.
// Places and sizes are in interface pixels.
uniform vec2 screenSize;
uniform bool areLines;

layout(location = 0) in vec4 geometry;  // a line's ends; a marker's x, y, radius and ring width
layout(location = 1) in vec2 style;     // a line's width and dash length; a marker's shape and angle
layout(location = 2) in vec4 fillColour;
layout(location = 3) in vec4 ringColour;

// None is flat, though all but the first are the same at each corner: that is slow on Metal.
out vec2 offset;  // along the shape and across it
out vec3 form;    // a line's length, half width and dash length; a marker's radius, ring width and shape
out vec4 fill;
out vec4 ring;

void main() {
  vec2 corner = vec2(gl_VertexID & 1, (gl_VertexID >> 1) & 1);
  vec2 along;
  if (areLines) {
    vec2 span = geometry.zw - geometry.xy;
    float size = length(span);
    along = size > 0.0 ? span / size : vec2(1.0, 0.0);
    offset = (corner * 2.0 - 1.0) * (style.x / 2.0 + 1.0) + vec2(corner.x * size, 0.0);
    form = vec3(size, style.x / 2.0, style.y);
  } else {
    along = vec2(cos(style.y), sin(style.y));
    offset = (corner * 2.0 - 1.0) * (geometry.z + geometry.w + 1.0);
    form = vec3(geometry.zw, style.x);
  }
  fill = fillColour;
  ring = ringColour;
  vec2 place = geometry.xy + along * offset.x + vec2(-along.y, along.x) * offset.y;
  gl_Position = vec4((place / screenSize * 2.0 - 1.0) * vec2(1.0, -1.0), 0.0, 1.0);
}
