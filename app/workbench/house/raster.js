// Finds the nearest face for each pixel, with a depth buffer. That hides exactly, needs no WebGL, and also picks.

/** @typedef {{x: number, y: number, z: number}} Corner in pixels, with z towards the viewer */

/** By Newell's sum, which holds for any flat polygon. @type {(ring: Corner[]) => Corner} */
export function normalOf(ring) {
  const sum = (term) => ring.reduce((total, corner, index) => total + term(ring.at(index - 1), corner), 0);
  const [x, y, z] = [sum((a, b) => (a.y - b.y) * (a.z + b.z)), sum((a, b) => (a.z - b.z) * (a.x + b.x)), sum((a, b) => (a.x - b.x) * (a.y + b.y))];
  const length = Math.hypot(x, y, z) * (z < 0 ? -1 : 1) || 1;
  return { x: x / length, y: y / length, z: z / length };
}

/** Where a row of pixels enters and leaves a polygon with holes. */
function crossings(rings, y) {
  const found = [];
  for (const ring of rings) {
    ring.forEach((b, index) => {
      const a = ring.at(index - 1);
      if (a.y > y !== b.y > y) found.push(a.x + ((y - a.y) * (b.x - a.x)) / (b.y - a.y));
    });
  }
  return found.sort((a, b) => a - b);
}

/**
 * @param {Corner[][][]} faces the rings of each
 * @returns {Int32Array} row by row, the index of the face that is seen, or -1
 */
export function nearestFaces(faces, width, height) {
  const seen = new Int32Array(width * height).fill(-1), depths = new Float32Array(width * height).fill(-Infinity);
  faces.forEach((rings, face) => {
    const normal = normalOf(rings[0]), [anchor] = rings[0], rows = rings[0].map(({ y }) => y);
    if (normal.z < 1e-3) return;
    const last = Math.min(height - 1, Math.max(...rows)), slope = -normal.x / normal.z;
    for (let y = Math.max(0, Math.ceil(Math.min(...rows))); y <= last; y += 1) {
      const edges = crossings(rings, y), atLeft = anchor.z - slope * anchor.x - (normal.y / normal.z) * (y - anchor.y);
      for (let edge = 0; edge < edges.length; edge += 2) {
        for (let x = Math.max(0, Math.ceil(edges[edge])), end = Math.min(width, edges[edge + 1]); x < end; x += 1) {
          const depth = atLeft + slope * x, pixel = y * width + x;
          // Of two faces in one plane, the first stays.
          if (depth <= depths[pixel] + 0.02) continue;
          depths[pixel] = depth;
          seen[pixel] = face;
        }
      }
    }
  });
  return seen;
}
