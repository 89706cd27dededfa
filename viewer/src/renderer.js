// Draws the items with WebGL 2. Placements and colours live in textures, so that a model of any size takes a few
// draw calls: one for each shape that is used often, and one for all the rest.

import { ballAround } from "./picture.js";

/** @import {Box, Item, Shape} from "./picture.js" */
/** @import {Camera} from "./camera.js" */
/** @typedef {{array: WebGLVertexArrayObject, triangles: number, edges: number, copies: number}} Batch */

const TEXTURE_WIDTH = 2048;
/** A shape is worth a draw call of its own once its copies would take this many coordinates. */
const INSTANCING_FROM = 20000;
/** How many pixels from a thin item a click may fall. */
const PICK_REACH = 4;
const PASS = { solid: 0, edges: 1, faint: 2, identity: 3, solidIdentity: 4 };

const VERTEX_SHADER = `#version 300 es
layout(location = 0) in vec3 point;
layout(location = 1) in uint item;
uniform highp sampler2D places;
uniform sampler2D colours;
uniform mat4 view;
uniform vec4 projection;
uniform mediump int pass;
out vec3 seen;
flat out vec4 colour;
ivec2 texel(uint at) { return ivec2(at % ${TEXTURE_WIDTH}u, at / ${TEXTURE_WIDTH}u); }
vec4 place(uint row) { return texelFetch(places, texel(item * 4u + row), 0); }
void main() {
  colour = texelFetch(colours, texel(item), 0);
  bool solid = colour.a == 1.0;
  bool wanted = pass == ${PASS.solid} || pass == ${PASS.solidIdentity} ? solid : pass == ${PASS.faint} ? !solid : true;
  vec4 local = vec4(point, 1.0);
  seen = (view * vec4(dot(place(0u), local), dot(place(1u), local), dot(place(2u), local), 1.0)).xyz;
  gl_Position = wanted && colour.a > 0.0
    ? vec4(seen.xy * projection.xy, seen.z * projection.z + projection.w, -seen.z)
    : vec4(2.0, 2.0, 2.0, 1.0);
  if (pass == ${PASS.edges}) {
    // Edges fade as an item gets small on the screen, or a large model would be all edges.
    vec4 ball = place(3u);
    float size = ball.w * projection.y / length((view * vec4(ball.xyz, 1.0)).xyz);
    colour = vec4(colour.rgb * 0.35, (solid ? 0.8 : 0.22) * smoothstep(0.0, 0.05, size));
  } else if (pass >= ${PASS.identity}) {
    colour = vec4((uvec4(item + 1u) >> uvec4(0, 8, 16, 24)) & 255u) / 255.0;
  }
}`;

const FRAGMENT_SHADER = `#version 300 es
precision highp float;
uniform mediump int pass;
in vec3 seen;
flat in vec4 colour;
out vec4 pixel;
void main() {
  vec3 normal = normalize(cross(dFdx(seen), dFdy(seen)));
  float light = 0.5 + 0.45 * max(dot(normal, vec3(-0.35, 0.8, 0.49)), 0.0) + 0.25 * abs(normal.z);
  if (pass >= ${PASS.identity}) pixel = colour;
  else pixel = vec4(colour.rgb * (pass == ${PASS.edges} ? 1.0 : light), 1.0) * colour.a;
}`;

export class Renderer {
  /** @param {WebGL2RenderingContext} gl @param {Item[]} items @param {Shape[]} shapes @param {Box[]} boxes */
  constructor(gl, items, shapes, boxes) {
    this.gl = gl;
    this.program = this.link();
    this.rows = Math.max(1, Math.ceil(items.length / TEXTURE_WIDTH));
    /** Red, green, blue and opacity for each item. `paint` shows a change. */
    this.colours = new Uint8Array(this.rows * TEXTURE_WIDTH * 4);
    this.anyFaint = false;

    const places = new Float32Array(this.rows * TEXTURE_WIDTH * 16);
    /** @type {number[][]} */
    const users = shapes.map(() => []);
    items.forEach(({ body }, index) => {
      if (!body) return;
      const { centre, radius } = ballAround(boxes[index]);
      places.set([...body.matrix, ...centre, radius], index * 16);
      users[body.shape].push(index);
    });
    this.addTexture(0, "places");
    gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA32F, TEXTURE_WIDTH, this.rows * 4, 0, gl.RGBA, gl.FLOAT, places);
    this.addTexture(1, "colours");

    /** @type {Batch[]} */
    this.batches = [];
    /** @type {[Shape, number][]} */
    const rest = [];
    shapes.forEach((shape, index) => {
      if ((users[index].length - 1) * shape.points.length < INSTANCING_FROM) {
        for (const user of users[index]) rest.push([shape, user]);
      } else {
        this.addBatch(shape, Uint32Array.from(users[index]), true);
      }
    });
    this.addBatch(...merged(rest), false);
  }

  link() {
    const gl = this.gl;
    const program = gl.createProgram();
    for (const [kind, source] of /** @type {const} */ ([[gl.VERTEX_SHADER, VERTEX_SHADER], [gl.FRAGMENT_SHADER, FRAGMENT_SHADER]])) {
      const shader = gl.createShader(kind);
      if (!shader) throw new Error("WebGL made no shader");
      gl.shaderSource(shader, source);
      gl.compileShader(shader);
      gl.attachShader(program, shader);
    }
    gl.linkProgram(program);
    if (!gl.getProgramParameter(program, gl.LINK_STATUS)) throw new Error(`WebGL: ${gl.getProgramInfoLog(program)}`);
    gl.useProgram(program);
    return program;
  }

  /** @param {string} name */
  uniform(name) {
    return this.gl.getUniformLocation(this.program, name);
  }

  /** @param {number} unit @param {string} name */
  addTexture(unit, name) {
    const gl = this.gl;
    gl.activeTexture(gl.TEXTURE0 + unit);
    gl.bindTexture(gl.TEXTURE_2D, gl.createTexture());
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.NEAREST);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, gl.NEAREST);
    gl.uniform1i(this.uniform(name), unit);
  }

  /** @param {Shape} shape @param {Uint32Array} owners An item for each copy, or else for each point. @param {boolean} copied */
  addBatch({ points, triangles, edges }, owners, copied) {
    const gl = this.gl;
    const array = gl.createVertexArray();
    gl.bindVertexArray(array);
    gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
    gl.bufferData(gl.ARRAY_BUFFER, points, gl.STATIC_DRAW);
    gl.enableVertexAttribArray(0);
    gl.vertexAttribPointer(0, 3, gl.FLOAT, false, 0, 0);
    gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
    gl.bufferData(gl.ARRAY_BUFFER, owners, gl.STATIC_DRAW);
    gl.enableVertexAttribArray(1);
    gl.vertexAttribIPointer(1, 1, gl.UNSIGNED_INT, 0, 0);
    gl.vertexAttribDivisor(1, copied ? 1 : 0);
    gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, gl.createBuffer());
    gl.bufferData(gl.ELEMENT_ARRAY_BUFFER, triangles.byteLength + edges.byteLength, gl.STATIC_DRAW);
    gl.bufferSubData(gl.ELEMENT_ARRAY_BUFFER, 0, triangles);
    gl.bufferSubData(gl.ELEMENT_ARRAY_BUFFER, triangles.byteLength, edges);
    this.batches.push({ array, triangles: triangles.length, edges: edges.length, copies: copied ? owners.length : 1 });
  }

  paint() {
    const gl = this.gl;
    this.anyFaint = this.colours.some((value, at) => at % 4 === 3 && value > 0 && value < 255);
    gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA8, TEXTURE_WIDTH, this.rows, 0, gl.RGBA, gl.UNSIGNED_BYTE, this.colours);
  }

  /** @param {Camera} camera */
  aim(camera) {
    const { view, projection } = camera.lens();
    this.gl.uniformMatrix4fv(this.uniform("view"), false, view);
    this.gl.uniform4fv(this.uniform("projection"), projection);
    this.gl.enable(this.gl.DEPTH_TEST);
  }

  /** @param {number} pass */
  run(pass) {
    const gl = this.gl;
    gl.uniform1i(this.uniform("pass"), pass);
    for (const { array, triangles, edges, copies } of this.batches) {
      gl.bindVertexArray(array);
      if (pass === PASS.edges) gl.drawElementsInstanced(gl.LINES, edges, gl.UNSIGNED_INT, triangles * 4, copies);
      else gl.drawElementsInstanced(gl.TRIANGLES, triangles, gl.UNSIGNED_INT, 0, copies);
    }
  }

  /** @param {Camera} camera */
  draw(camera) {
    const [gl, canvas] = [this.gl, camera.canvas];
    const [width, height] = [canvas.clientWidth, canvas.clientHeight].map((size) => Math.round(size * devicePixelRatio));
    if (canvas.width !== width || canvas.height !== height) [canvas.width, canvas.height] = [width, height];
    gl.viewport(0, 0, width, height);
    this.aim(camera);
    gl.clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT);
    gl.enable(gl.POLYGON_OFFSET_FILL);
    gl.polygonOffset(1, 1);
    this.run(PASS.solid);
    gl.enable(gl.BLEND);
    gl.blendFunc(gl.ONE, gl.ONE_MINUS_SRC_ALPHA);
    gl.depthMask(false);
    if (this.anyFaint) this.run(PASS.faint);
    this.run(PASS.edges);
    gl.depthMask(true);
    gl.disable(gl.BLEND);
  }

  /** The item at or next to a pixel. A solid one comes before a faint one. @param {Camera} camera @param {number} x @param {number} y */
  pick(camera, x, y) {
    const [gl, canvas, side] = [this.gl, camera.canvas, 2 * PICK_REACH + 1];
    const target = gl.createFramebuffer();
    gl.bindFramebuffer(gl.FRAMEBUFFER, target);
    const buffers = [[gl.COLOR_ATTACHMENT0, gl.RGBA8], [gl.DEPTH_ATTACHMENT, gl.DEPTH_COMPONENT24]].map(([use, format]) => {
      const buffer = gl.createRenderbuffer();
      gl.bindRenderbuffer(gl.RENDERBUFFER, buffer);
      gl.renderbufferStorage(gl.RENDERBUFFER, format, side, side);
      gl.framebufferRenderbuffer(gl.FRAMEBUFFER, use, gl.RENDERBUFFER, buffer);
      return buffer;
    });
    const bottom = canvas.clientHeight - 1 - Math.floor(y);
    gl.viewport(PICK_REACH - Math.floor(x), PICK_REACH - bottom, canvas.clientWidth, canvas.clientHeight);
    this.aim(camera);
    const pixels = new Uint32Array(side * side);
    for (const pass of [PASS.solidIdentity, PASS.identity]) {
      if (pixels.some(Boolean)) break;
      gl.clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT);
      this.run(pass);
      gl.readPixels(0, 0, side, side, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(pixels.buffer));
    }
    buffers.forEach((buffer) => gl.deleteRenderbuffer(buffer));
    gl.deleteFramebuffer(target);
    const miss = (/** @type {number} */ at) => Math.hypot((at % side) - PICK_REACH, Math.floor(at / side) - PICK_REACH);
    const [nearest] = [...pixels.keys()].filter((at) => pixels[at]).sort((a, b) => miss(a) - miss(b));
    return nearest === undefined ? undefined : pixels[nearest] - 1;
  }
}

/** One shape for many, and the item that owns each of its points. @param {[Shape, number][]} uses @returns {[Shape, Uint32Array]} */
function merged(uses) {
  const total = (/** @type {keyof Shape} */ field) => uses.reduce((sum, [shape]) => sum + shape[field].length, 0);
  const points = new Float32Array(total("points"));
  const [triangles, edges] = [new Uint32Array(total("triangles")), new Uint32Array(total("edges"))];
  const owners = new Uint32Array(points.length / 3);
  let [first, t, e] = [0, 0, 0];
  for (const [shape, item] of uses) {
    points.set(shape.points, first * 3);
    for (const index of shape.triangles) triangles[t++] = first + index;
    for (const index of shape.edges) edges[e++] = first + index;
    owners.fill(item, first, (first += shape.points.length / 3));
  }
  return [{ points, triangles, edges }, owners];
}
