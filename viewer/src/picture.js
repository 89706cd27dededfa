// What stepmap puts in the page: src/scene/page.rs writes it.

/**
 * @typedef {[number, number, number]} Vector
 * @typedef {{low: Vector, high: Vector}} Box
 * @typedef {{severity: string, message: string}} Note
 * @typedef {{name: string, rows: [string, string][]}} Table
 *
 * @typedef {object} Item A row of the tree, and perhaps something drawn. A parent stands before its children.
 * @property {string} name
 * @property {string} [mark]
 * @property {string} class
 * @property {string} [section]
 * @property {string} [guid]
 * @property {number} [instance]
 * @property {number} [parent]
 * @property {number} layer PARTS, ANALYSIS, or FIRST_LOAD_CASE plus the load case's place
 * @property {{shape: number, matrix: number[], colour: number[]}} [body] The matrix is three rows of four.
 * @property {number[]} [tables]
 * @property {Note[]} [notes]
 *
 * @typedef {object} Picture
 * @property {string} title
 * @property {string} summary
 * @property {Item[]} items
 * @property {Table[]} tables
 * @property {Note[]} notes Those on no item.
 * @property {string[]} load_cases
 * @property {[number, number, number][]} sizes Each shape's share of the three arrays below.
 * @property {string} points
 * @property {string} triangles
 * @property {string} edges
 *
 * @typedef {{points: Float32Array, triangles: Uint32Array, edges: Uint32Array}} Shape
 */

export const PARTS = 0;
export const ANALYSIS = 1;
export const FIRST_LOAD_CASE = 2;

/** @param {string} base64 */
function bytesOf(base64) {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes.buffer;
}

/** @param {Picture} picture @returns {Shape[]} */
export function shapesOf(picture) {
  const points = new Float32Array(bytesOf(picture.points));
  const triangles = new Uint32Array(bytesOf(picture.triangles));
  const edges = new Uint32Array(bytesOf(picture.edges));
  let [p, t, e] = [0, 0, 0];
  return picture.sizes.map((size) => ({
    points: points.subarray(p, (p += size[0])),
    triangles: triangles.subarray(t, (t += size[1])),
    edges: edges.subarray(e, (e += size[2])),
  }));
}

/** @returns {Box} */
export function emptyBox() {
  return { low: [Infinity, Infinity, Infinity], high: [-Infinity, -Infinity, -Infinity] };
}

/** @param {Box} box @param {Box} other */
export function grow(box, other) {
  for (let axis = 0; axis < 3; axis++) {
    box.low[axis] = Math.min(box.low[axis], other.low[axis]);
    box.high[axis] = Math.max(box.high[axis], other.high[axis]);
  }
  return box;
}

/** The box around what is drawn for an item itself. @param {Item} item @param {Shape[]} shapes */
export function boxOf({ body }, shapes) {
  const box = emptyBox();
  if (!body) return box;
  const [{ points }, m] = [shapes[body.shape], body.matrix];
  for (let at = 0; at < points.length; at += 3) {
    for (let axis = 0, row = 0; axis < 3; axis++, row += 4) {
      const value = m[row] * points[at] + m[row + 1] * points[at + 1] + m[row + 2] * points[at + 2] + m[row + 3];
      box.low[axis] = Math.min(box.low[axis], value);
      box.high[axis] = Math.max(box.high[axis], value);
    }
  }
  return box;
}

/** @param {Box} box @returns {{centre: Vector, radius: number}} */
export function ballAround({ low, high }) {
  if (low[0] > high[0]) return { centre: [0, 0, 0], radius: 0 };
  return {
    centre: [(low[0] + high[0]) / 2, (low[1] + high[1]) / 2, (low[2] + high[2]) / 2],
    radius: Math.hypot(high[0] - low[0], high[1] - low[1], high[2] - low[2]) / 2,
  };
}
