flat in vec4 colour;
out vec4 pixel;

#ifdef PATTERN
in vec3 uvShade;
uniform sampler2DArray patterns;
#endif

#ifdef IMAGE
in vec3 uvShade;
uniform sampler2D image;
uniform float leastAlpha;
#endif

void main() {
  pixel = colour;
#ifdef PATTERN
  pixel = vec4(colour.rgb * uvShade.z * texture(patterns, vec3(uvShade.xy, colour.a)).rgb, 1.0);
#endif
#ifdef IMAGE
  vec4 texel = texture(image, uvShade.xy);
#ifdef ALPHA
  if (texel.a < leastAlpha) {
    discard;
  }
  texel.rgb /= texel.a; // stored premultiplied, so that cut edges have no dark rim
#endif
  pixel *= texel;
#endif
#ifdef HAZE
  pixel.rgb = hazed(pixel.rgb, gl_FragCoord.w);
#endif
}
