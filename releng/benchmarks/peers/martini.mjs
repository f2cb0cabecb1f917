// Meshes a square of 32-bit heights with Martini, and measures the true error at every sample.
// usage: node martini.mjs HEIGHTS PERCENT...
import { readFileSync } from 'node:fs';
import Martini from '@mapbox/martini';

const [file, ...percents] = process.argv.slice(2);
const heights = new Float32Array(new Uint8Array(readFileSync(file)).buffer);
const side = Math.sqrt(heights.length);
const tile = new Martini(side).createTile(heights);
const range = heights.reduce((a, b) => Math.max(a, b)) - heights.reduce((a, b) => Math.min(a, b));

function measure(threshold) {
  const { vertices, triangles } = tile.getMesh(threshold);
  let error = 0;
  for (let at = 0; at < triangles.length; at += 3) {
    const [[ax, ay], [bx, by], [cx, cy]] = [0, 1, 2].map((k) => [vertices[2 * triangles[at + k]], vertices[2 * triangles[at + k] + 1]]);
    const area = (bx - ax) * (cy - ay) - (cx - ax) * (by - ay);
    for (let y = Math.min(ay, by, cy); y <= Math.max(ay, by, cy); y++) {
      for (let x = Math.min(ax, bx, cx); x <= Math.max(ax, bx, cx); x++) {
        const b = ((x - ax) * (cy - ay) - (cx - ax) * (y - ay)) / area;
        const c = ((bx - ax) * (y - ay) - (x - ax) * (by - ay)) / area;
        if (b < 0 || c < 0 || b + c > 1) continue;
        const drawn = (1 - b - c) * heights[ay * side + ax] + b * heights[by * side + bx] + c * heights[cy * side + cx];
        error = Math.max(error, Math.abs(drawn - heights[y * side + x]));
      }
    }
  }
  return { triangles: triangles.length / 3, error };
}

console.log(JSON.stringify(percents.map((percent) => {
  const allowed = (range * percent) / 100;
  const plain = measure(allowed);
  let bounded = plain;
  for (let hundredths = 99; bounded.error > allowed && hundredths >= 0; hundredths--) bounded = measure((allowed * hundredths) / 100);
  return { triangles: plain.triangles, errorShare: plain.error / allowed, boundedTriangles: bounded.triangles };
})));
