#version 300 es
precision highp float;
uniform float pixelRatio;

in vec2 offset;
in vec3 form;
in vec4 ink;
out vec4 colour;

void main() {
  float beyond = max(max(-offset.x, offset.x - form.x), 0.0);
  if (form.z > 0.0) {
    float fromDashMiddle = abs(mod(offset.x, 2.0 * form.z) - form.z);
    beyond = max(beyond, fromDashMiddle - 0.55 * form.z + form.y);
  }
  float edge = length(vec2(beyond, offset.y)) - form.y;
  colour = vec4(ink.rgb, 1.0) * ink.a * clamp(0.5 - edge * pixelRatio, 0.0, 1.0);
}
