#version 300 es
precision highp float;
uniform sampler2D levels;        // the matrix below its diagonal, scaled to 0..1
uniform highp isampler2D order;  // the member in each row and column
uniform sampler2D scale;
uniform vec4 diagonalColour;

in vec2 cell;
out vec4 colour;

vec3 colourAt(vec2 place) {
  ivec2 index = clamp(ivec2(place), 0, textureSize(order, 0).x - 1);
  int a = texelFetch(order, ivec2(index.x, 0), 0).r;
  int b = texelFetch(order, ivec2(index.y, 0), 0).r;
  if (a == b) return diagonalColour.rgb;
  float level = texelFetch(levels, ivec2(min(a, b), max(a, b)), 0).r;
  return texelFetch(scale, ivec2(level * 255.0 + 0.5, 0), 0).rgb;
}

void main() {
  // Where a pixel covers several cells, four samples calm the noise.
  float cellsPerPixel = abs(dFdx(cell.x));
  vec3 sum = colourAt(cell);
  if (cellsPerPixel > 0.5) {
    vec2 reach = vec2(0.33, -0.33) * cellsPerPixel;
    sum = (sum + colourAt(cell + reach.xx) + colourAt(cell + reach.xy) + colourAt(cell + reach.yx)) / 4.0;
  }
  colour = vec4(sum, 1.0);
}
