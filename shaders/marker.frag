#version 300 es
precision highp float;
uniform float pixelRatio;

in vec2 offset;
in vec3 form;
in vec4 fill;
in vec4 ring;
out vec4 colour;

// Negative inside. The shapes are those of Marker::Shape.
float distanceToEdge(vec2 p, float radius, int shape) {
  if (shape == 0) return length(p) - radius;
  if (shape == 1) return length(max(abs(p) - 0.7 * radius, 0.0)) - 0.3 * radius;
  float side = dot(vec2(p.x - radius, abs(p.y)), vec2(0.41, 0.912));
  return max(side, -p.x - 0.7 * radius);
}

float coverage(float edge) { return clamp(0.5 - edge * pixelRatio, 0.0, 1.0); }

void main() {
  float edge = distanceToEdge(offset, form.x, int(form.z + 0.5));
  float inner = coverage(edge);
  float outer = coverage(edge - form.y);
  colour = vec4(fill.rgb, 1.0) * fill.a * inner + vec4(ring.rgb, 1.0) * ring.a * (outer - inner);
}
