// Ties the picture, the camera, the renderer and the panels together.

import { Camera, VIEWS, steer } from "./camera.js";
import { Tree, detailsOf, element } from "./panels.js";
import { ANALYSIS, FIRST_LOAD_CASE, PARTS, boxOf, emptyBox, grow, shapesOf } from "./picture.js";
import { Renderer } from "./renderer.js";

/** @import {Item, Picture} from "./picture.js" */

const PICKED_COLOUR = [0, 170, 255];
const LOSS_COLOUR = [235, 50, 125];
const REMARK_COLOUR = [165, 120, 235];
const FAINT = 22;

/**
 * @template {Element} Kind
 * @param {string} id @param {new () => Kind} kind
 */
function find(id, kind) {
  const found = document.getElementById(id);
  if (!(found instanceof kind)) throw new Error(`the page has no #${id}`);
  return found;
}

const canvas = find("canvas", HTMLCanvasElement);
const search = find("search", HTMLInputElement);
const seeThrough = find("see-through", HTMLInputElement);
const showAnalysis = find("analysis", HTMLInputElement);
const showNoted = find("noted", HTMLInputElement);
const loadCase = find("loads", HTMLSelectElement);

/** @type {Picture} */
const picture = JSON.parse(find("picture", HTMLScriptElement).text);
const { items } = picture;
const shapes = shapesOf(picture);
const boxes = items.map((item) => boxOf(item, shapes));
const camera = new Camera(canvas, boxes.reduce(grow, emptyBox()));
const tree = new Tree(find("tree", HTMLUListElement), items, choose);
const context = canvas.getContext("webgl2", { preserveDrawingBuffer: true });
let renderer = context && new Renderer(context, items, shapes, boxes);

/** @type {number | undefined} */
let picked;
/** What the search has found, while there is one. @type {Set<number> | undefined} */
let matches;
let drawPending = false;

/** For each item, whether it or one of its parents passes the test. @param {(index: number) => boolean} test */
function within(test) {
  /** @type {boolean[]} */
  const inside = [];
  items.forEach(({ parent }, index) => inside.push(test(index) || (parent !== undefined && inside[parent])));
  return inside;
}

/** @param {Item} item */
function isShown({ layer }) {
  return layer === PARTS || (showAnalysis.checked && (layer === ANALYSIS || layer === Number(loadCase.value)));
}

function redraw() {
  if (drawPending) return;
  drawPending = true;
  requestAnimationFrame(() => {
    drawPending = false;
    renderer?.draw(camera);
    const [right, up] = camera.axes();
    [...find("axes", SVGSVGElement).children].forEach(({ children: [line, label] }, axis) => {
      line.setAttribute("x2", String(24 * right[axis]));
      line.setAttribute("y2", String(-24 * up[axis]));
      label.setAttribute("x", String(33 * right[axis]));
      label.setAttribute("y", String(-33 * up[axis]));
    });
    document.body.dataset.drawn = String(Boolean(renderer));
  });
}

function recolour() {
  const chosen = within((index) => index === picked);
  const found = within((index) => matches?.has(index) ?? true);
  const noted = within((index) => showNoted.checked && Boolean(items[index].notes));
  const lost = within((index) => items[index].notes?.some((note) => note.severity !== "info") ?? false);
  // Members run inside their parts, which would hide them.
  const partsFaint = seeThrough.checked || (showAnalysis.checked && items.some((item) => item.layer === ANALYSIS));
  items.forEach((item, index) => {
    if (!item.body) return;
    const colour = chosen[index] ? PICKED_COLOUR : !noted[index] ? item.body.colour : lost[index] ? LOSS_COLOUR : REMARK_COLOUR;
    const faint = !chosen[index] && (matches ? !found[index] : partsFaint && item.layer === PARTS);
    const opacity = !isShown(item) ? 0 : faint ? FAINT : item.body.colour[3];
    renderer?.colours.set([colour[0], colour[1], colour[2], opacity], index * 4);
  });
  renderer?.paint();
  redraw();
}

/** Fits what is picked, else what was found, else all that is shown. */
function fit() {
  const drawn = (/** @type {boolean[]} */ wanted) => boxes.filter((_, at) => wanted[at] && items[at].body && isShown(items[at]));
  const choices = [within((at) => at === picked), within((at) => matches?.has(at) ?? false), within(() => true)];
  const wanted = choices.map(drawn).find((some) => some.length) ?? [];
  camera.fit(wanted, wanted.reduce(grow, emptyBox()));
  redraw();
}

/** @param {number | undefined} index @param {boolean} closeUp */
function choose(index, closeUp) {
  picked = index;
  const layer = index === undefined ? PARTS : items[index].layer;
  if (layer !== PARTS) showAnalysis.checked = true;
  if (layer >= FIRST_LOAD_CASE) loadCase.value = String(layer);
  tree.mark(index);
  find("details", HTMLElement).replaceChildren(...detailsOf(picture, index));
  recolour();
  if (closeUp) fit();
}

/** Lists what holds the words searched for: whole marks and names first. */
function filter() {
  const words = search.value.trim().toLowerCase();
  const texts = (/** @type {Item} */ item) => [item.mark, item.name, item.section, item.guid, item.instance && `#${item.instance}`];
  const ranked = items.flatMap((item, index) => {
    const own = words ? texts(item).map((text) => String(text ?? "").toLowerCase()) : [];
    const hit = words === "is:noted" ? item.notes : own.some((text) => text.includes(words));
    return hit ? [{ index, whole: Number(own.includes(words)) }] : [];
  });
  const hits = ranked.sort((a, b) => b.whole - a.whole).map(({ index }) => index);
  matches = words ? new Set(hits) : undefined;
  find("found", HTMLElement).textContent = words ? `${hits.length} found` : "";
  tree.show(words ? hits : tree.roots);
  choose(hits.length === 1 ? hits[0] : undefined, false);
}

function describe() {
  document.title = find("title", HTMLElement).textContent = picture.title;
  find("summary", HTMLElement).textContent = picture.summary;
  if (!renderer) find("hint", HTMLElement).textContent = "This browser has no WebGL 2, so nothing is drawn.";
  const offer = (/** @type {HTMLElement} */ control, /** @type {boolean} */ useful) =>
    control.parentElement?.toggleAttribute("hidden", !useful);
  offer(showAnalysis, items.some((item) => item.layer === ANALYSIS));
  offer(loadCase, picture.load_cases.length > 0);
  picture.load_cases.forEach((name, place) => loadCase.add(new Option(name, String(FIRST_LOAD_CASE + place))));
  loadCase.add(new Option("none", "-1"));
  const noted = items.filter((item) => item.notes).length;
  offer(showNoted, noted > 0);
  find("noted-count", HTMLElement).replaceChildren(`Highlight ${noted} with notes`);
  if (noted > 0) {
    const list = element("button", "noted", "List them");
    list.addEventListener("click", () => {
      search.value = "is:noted";
      filter();
    });
    find("tools", HTMLElement).append(list);
  }
}

/** @param {string} name */
function look(name) {
  [camera.heading, camera.height] = Object.hasOwn(VIEWS, name) ? VIEWS[name] : VIEWS.corner;
  fit();
}

/** The address may end in `#find=B1&view=top`. */
function followAddress() {
  const wishes = new URLSearchParams(location.hash.slice(1));
  search.value = wishes.get("find") ?? "";
  filter();
  look(wishes.get("view") ?? "corner");
}

function listen() {
  steer(camera, redraw, (x, y) => choose(renderer?.pick(camera, x, y), false));
  canvas.addEventListener("dblclick", fit);
  canvas.addEventListener("webglcontextlost", (event) => event.preventDefault());
  canvas.addEventListener("webglcontextrestored", () => {
    renderer = context && new Renderer(context, items, shapes, boxes);
    recolour();
  });
  new ResizeObserver(redraw).observe(canvas);
  find("fit", HTMLButtonElement).addEventListener("click", fit);
  for (const button of document.querySelectorAll("[data-view]")) {
    button.addEventListener("click", () => look(button.getAttribute("data-view") ?? ""));
  }
  for (const control of [seeThrough, showAnalysis, showNoted, loadCase]) control.addEventListener("change", recolour);
  search.addEventListener("input", filter);
  search.addEventListener("keydown", (event) => event.key === "Enter" && fit());
  addEventListener("hashchange", followAddress);
  addEventListener("keydown", (event) => {
    if (event.target === search || event.ctrlKey || event.metaKey || event.altKey) return;
    if (event.key === "f") fit();
    if (event.key === "x") seeThrough.click();
    if (event.key === "Escape") choose(undefined, false);
  });
}

describe();
listen();
followAddress();
