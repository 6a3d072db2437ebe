#version 300 es
precision highp float;
uniform float pixelRatio;
uniform bool areLines;

in vec2 offset;
in vec3 form;
in vec4 fill;
in vec4 ring;
out vec4 colour;

// Both distances are negative inside. The shapes are those of Marker.
float distanceToMarker(vec2 p, float radius, int shape) {
  if (shape == 0) return length(p) - radius;
  if (shape == 1) return length(max(abs(p) - 0.7 * radius, 0.0)) - 0.3 * radius;
  float side = dot(vec2(p.x - radius, abs(p.y)), vec2(0.41, 0.912));
  return max(side, -p.x - 0.7 * radius);
}

float distanceToLine(vec2 p, float size, float halfWidth, float dash) {
  float beyond = max(max(-p.x, p.x - size), 0.0);
  if (dash > 0.0) beyond = max(beyond, abs(mod(p.x, 2.0 * dash) - dash) - 0.55 * dash + halfWidth);
  return length(vec2(beyond, p.y)) - halfWidth;
}

float coverage(float edge) { return clamp(0.5 - edge * pixelRatio, 0.0, 1.0); }

void main() {
  float edge = areLines ? distanceToLine(offset, form.x, form.y, form.z)
                        : distanceToMarker(offset, form.x, int(form.z + 0.5));
  float inner = coverage(edge);
  float outer = areLines ? inner : coverage(edge - form.y);
  colour = vec4(fill.rgb, 1.0) * fill.a * inner + vec4(ring.rgb, 1.0) * ring.a * (outer - inner);
}
