centroid in vec3 fromEye;
centroid in float depth;
out vec4 pixel;
uniform sampler2DArray picture;
uniform float layersPerReach;
uniform vec3 eyeInLayers;

void main() {
  // Half the exponent of a squared distance is the level, and its negative scales to that layer.
  int level = (floatBitsToInt(max(4.0 * dot(fromEye, fromEye), 1.0)) >> 23) - 127 >> 1;
  vec2 uv = (fromEye.xy * layersPerReach + eyeInLayers.xy) * intBitsToFloat(127 - level << 23);
  vec4 texel = texture(picture, vec3(fract(uv), float(level)));
#ifdef HOLES
  // Late, so that the ground overlaps the walls of a hole rather than leaving a gap.
  if (texel.a < 0.1) {
    discard;
  }
#endif
  pixel = vec4(hazed(texel.rgb, 1.0 / depth), 1.0);
}
