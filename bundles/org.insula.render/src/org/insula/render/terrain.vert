layout(location = 0) in ivec3 position;
uniform ivec3 eye;
uniform mat4 clipFromEye;
uniform float reachesPerStep;

// In units of the distance that the finest level of the ground's picture serves.
centroid out vec3 fromEye;

void main() {
  vec3 steps = vec3(position - eye);
  gl_Position = clipFromEye * vec4(steps, 1.0);
  fromEye = steps * reachesPerStep;
}
