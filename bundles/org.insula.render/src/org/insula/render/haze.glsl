const vec3 HORIZON = vec3(0.80, 0.86, 0.92);

// One over the depth at which half of a colour is lost.
uniform float hazePerMetre;

vec3 hazed(vec3 colour, float perDepth) {
  return mix(HORIZON, colour, perDepth / (perDepth + hazePerMetre));
}
