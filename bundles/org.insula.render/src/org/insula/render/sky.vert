// Right and up, each as long as half the picture at a depth of 1, then forward.
uniform mat3 axes;
// The part of the picture to fill, from -1 at its foot to 1 at its top.
uniform float foot;
uniform float top;
out vec3 ray;

void main() {
  vec2 corner = vec2((gl_VertexID & 1) * 2 - 1, gl_VertexID < 2 ? foot : top);
  ray = axes * vec3(corner, 1.0);
  gl_Position = vec4(corner, 1.0, 1.0);
}
