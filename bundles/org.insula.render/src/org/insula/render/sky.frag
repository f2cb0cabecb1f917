// The sky, and below the horizon an endless plain that also fills any crack in the ground.
in vec3 ray;
out vec4 pixel;
uniform vec3 sun;
uniform vec3 land;
uniform float perEyeHeight;

#ifdef BELOW
uniform float leastSkyRise;
uniform vec3 gloom;
#endif

void main() {
  vec3 direction = normalize(ray);
  float rise = max(direction.z, 0.0);
  vec3 sky = mix(HORIZON, ZENITH, 1.3 * rise / (rise + 0.35));
  float glow = 0.006 / (1.006 - dot(direction, sun));
  sky = mix(sky, GLOW, min(1.25 * glow, 1.0) * min(8.0 * rise, 1.0));
#ifdef BELOW
  vec3 earth = mix(HORIZON * gloom, land, max(-direction.z, 0.0) / (0.04 - min(direction.z, 0.0)));
  pixel = vec4(direction.z > leastSkyRise ? sky : earth, 1.0);
#elif defined(PLAIN)
  pixel = vec4(hazed(land, abs(ray.z) * perEyeHeight), 1.0);
#else
  pixel = vec4(sky, 1.0);
#endif
}
