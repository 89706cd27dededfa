// A camera that orbits a target with z up, and the gestures that move it.

import { ballAround } from "./picture.js";

/** @import {Box, Vector} from "./picture.js" */

/** The tangent of half the vertical angle of view. */
const SPREAD = 0.25;
const RADIANS_PER_PIXEL = 0.006;
/** A press that moves fewer pixels than this is a click. */
const CLICK_SLACK = 4;

/** The heading and the height of each standard view. @type {Record<string, [number, number]>} */
export const VIEWS = { corner: [-1.0, 0.45], top: [-Math.PI / 2, Math.PI / 2], front: [-Math.PI / 2, 0], side: [0, 0] };

/** @param {Vector} a @param {Vector} b */
const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

/** @param {Vector} from @param {Vector} along @param {number} by @returns {Vector} */
const stepped = (from, along, by) => [from[0] + along[0] * by, from[1] + along[1] * by, from[2] + along[2] * by];

export class Camera {
  /** @param {HTMLCanvasElement} canvas @param {Box} world */
  constructor(canvas, world) {
    this.canvas = canvas;
    this.world = ballAround(world);
    this.target = this.world.centre;
    this.distance = 1000;
    this.heading = VIEWS.corner[0];
    this.height = VIEWS.corner[1];
  }

  get aspect() {
    return Math.max(this.canvas.clientWidth, 1) / Math.max(this.canvas.clientHeight, 1);
  }

  /** Right, up, and toward the eye. @returns {[Vector, Vector, Vector]} */
  axes() {
    const [c, s] = [Math.cos(this.heading), Math.sin(this.heading)];
    const [level, rise] = [Math.cos(this.height), Math.sin(this.height)];
    return [[-s, c, 0], [-c * rise, -s * rise, level], [c * level, s * level, rise]];
  }

  /** Comes as near as shows every corner of these boxes. @param {Box[]} boxes @param {Box} whole */
  fit(boxes, whole) {
    const { centre, radius } = ballAround(whole);
    if (radius === 0) return;
    const [right, up, back] = this.axes();
    const aspect = this.aspect;
    let distance = radius;
    for (const { low, high } of boxes) {
      for (let corner = 0; corner < 8; corner++) {
        /** @type {Vector} */
        const point = [(corner & 1 ? high : low)[0], (corner & 2 ? high : low)[1], (corner & 4 ? high : low)[2]];
        const offset = stepped(point, centre, -1);
        const aside = Math.max(Math.abs(dot(offset, right)) / aspect, Math.abs(dot(offset, up)));
        distance = Math.max(distance, dot(offset, back) + (1.12 * aside) / SPREAD);
      }
    }
    [this.target, this.distance] = [centre, distance];
  }

  /** @param {number} x @param {number} y Pixels dragged. */
  orbit(x, y) {
    this.heading -= x * RADIANS_PER_PIXEL;
    this.height = Math.min(Math.PI / 2, Math.max(-Math.PI / 2, this.height + y * RADIANS_PER_PIXEL));
  }

  /** @param {number} x @param {number} y Pixels dragged. */
  pan(x, y) {
    const [right, up] = this.axes();
    const scale = (2 * SPREAD * this.distance) / this.canvas.clientHeight;
    this.target = stepped(stepped(this.target, right, -x * scale), up, y * scale);
  }

  /** Scales the distance, while what lies at this pixel stays there. @param {number} factor @param {number} x @param {number} y */
  zoom(factor, x, y) {
    const distance = Math.min(Math.max(this.distance * factor, 5), 100 * Math.max(this.world.radius, 1000));
    const share = distance / this.distance - 1;
    this.pan((x - this.canvas.clientWidth / 2) * share, (y - this.canvas.clientHeight / 2) * share);
    this.distance = distance;
  }

  /** The matrix from the model to the eye, by columns, and the four numbers of the projection. */
  lens() {
    const [right, up, back] = this.axes();
    const eye = stepped(this.target, back, this.distance);
    const depth = dot(stepped(eye, this.world.centre, -1), back);
    const near = Math.max(depth - 1.1 * this.world.radius, this.distance / 100);
    const far = Math.max(depth + 1.1 * this.world.radius, 2 * near);
    const columns = [0, 1, 2].flatMap((axis) => [right[axis], up[axis], back[axis], 0]);
    return {
      view: [...columns, -dot(right, eye), -dot(up, eye), -dot(back, eye), 1],
      projection: [1 / SPREAD / this.aspect, 1 / SPREAD, (far + near) / (near - far), (2 * far * near) / (near - far)],
    };
  }
}

/**
 * Lets the mouse, a pen or fingers move the camera.
 * @param {Camera} camera
 * @param {() => void} moved
 * @param {(x: number, y: number) => void} clicked
 */
export function steer(camera, moved, clicked) {
  const canvas = camera.canvas;
  /** @type {Map<number, [number, number]>} */
  const pressed = new Map();
  let travel = 0;
  canvas.addEventListener("contextmenu", (event) => event.preventDefault());
  canvas.addEventListener("pointerdown", (event) => {
    canvas.setPointerCapture(event.pointerId);
    travel = pressed.size ? Infinity : 0;
    pressed.set(event.pointerId, [event.offsetX, event.offsetY]);
  });
  canvas.addEventListener("pointermove", (event) => {
    const last = pressed.get(event.pointerId);
    if (!last) return;
    const [x, y] = [event.offsetX - last[0], event.offsetY - last[1]];
    const other = [...pressed.values()].find((place) => place !== last);
    pressed.set(event.pointerId, [event.offsetX, event.offsetY]);
    travel += Math.hypot(x, y);
    if (other) {
      const before = Math.hypot(last[0] - other[0], last[1] - other[1]);
      const after = Math.hypot(event.offsetX - other[0], event.offsetY - other[1]);
      camera.zoom((before + 1) / (after + 1), (last[0] + other[0]) / 2, (last[1] + other[1]) / 2);
      camera.pan(x / 2, y / 2);
    } else if (event.buttons === 1 && !event.shiftKey) {
      camera.orbit(x, y);
    } else {
      camera.pan(x, y);
    }
    moved();
  });
  canvas.addEventListener("pointerup", (event) => {
    if (pressed.delete(event.pointerId) && travel < CLICK_SLACK && event.button === 0) clicked(event.offsetX, event.offsetY);
  });
  canvas.addEventListener("pointercancel", (event) => pressed.delete(event.pointerId));
  const wheeled = (/** @type {WheelEvent} */ event) => {
    event.preventDefault();
    const pixels = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? event.deltaY : event.deltaY * 30;
    camera.zoom(Math.exp(pixels / 600), event.offsetX, event.offsetY);
    moved();
  };
  canvas.addEventListener("wheel", wheeled, { passive: false });
}
