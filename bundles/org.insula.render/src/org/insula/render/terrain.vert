layout(location = 0) in ivec3 position;
uniform ivec3 eye;
uniform mat4 clipFromEye;
uniform float reachesPerStep;

// In units of the distance that the finest level of the ground's picture serves.
centroid out vec3 fromEye;

// With several samples, the middle of a pixel can lie far off a triangle that is seen edge-on.
centroid out float depth;

void main() {
  vec3 steps = vec3(position - eye);
  gl_Position = clipFromEye * vec4(steps, 1.0);
  depth = gl_Position.w;
  fromEye = steps * reachesPerStep;
}
