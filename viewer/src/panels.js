// The tree and the details. Whatever comes from a model enters the page as a text node, never as markup.

/** @import {Item, Note, Picture, Table} from "./picture.js" */

/** Rows are made when they are opened, this many at a time. */
const ROWS_AT_A_TIME = 200;

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag @param {string} className @param {(Node | string)[]} content
 */
export function element(tag, className, ...content) {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...content);
  return made;
}

/** @param {Item} item */
const titleOf = (item) => item.name || item.mark || item.class;

export class Tree {
  /** @param {HTMLElement} list @param {Item[]} items @param {(index: number, fit: boolean) => void} choose */
  constructor(list, items, choose) {
    this.list = list;
    this.items = items;
    this.choose = choose;
    /** @type {number[]} */
    this.roots = [];
    /** @type {number[][]} */
    this.children = items.map(() => []);
    items.forEach(({ parent }, index) => (parent === undefined ? this.roots : this.children[parent]).push(index));
    /** The rows that have been made. @type {Map<number, HTMLLIElement>} */
    this.rows = new Map();
    this.top = this.roots;
  }

  /** Lists these items at the top level. @param {number[]} top */
  show(top) {
    this.top = top;
    this.rows.clear();
    this.fill(this.list, top, 0);
    if (top.length === 1) this.open(top[0]);
  }

  /** @param {HTMLElement} list @param {number[]} indices @param {number} start */
  fill(list, indices, start) {
    const turn = (/** @type {string} */ words, /** @type {number} */ to) => {
      const button = element("button", "label quiet", words);
      button.addEventListener("click", () => this.fill(list, indices, to));
      return element("li", "row", button);
    };
    const end = start + ROWS_AT_A_TIME;
    list.replaceChildren(...indices.slice(start, end).map((index) => this.row(index)));
    if (start > 0) list.prepend(turn(`${start} before…`, start - ROWS_AT_A_TIME));
    if (end < indices.length) list.append(turn(`${indices.length - end} more…`, end));
    list.scrollTop = 0;
  }

  /** @param {number} index */
  row(index) {
    const [item, count] = [this.items[index], this.children[index].length];
    const mark = item.mark === titleOf(item) ? "" : item.mark;
    const aside = [mark, count ? `(${count})` : item.section].filter(Boolean).join(" ");
    const label = element("button", "label", titleOf(item), element("span", "quiet", aside));
    label.addEventListener("click", () => this.choose(index, false));
    label.addEventListener("dblclick", () => this.choose(index, true));
    const fold = element(count ? "button" : "span", "fold", count ? "▸" : "");
    const row = element("li", "", element("div", item.notes ? "row noted" : "row", fold, label));
    fold.addEventListener("click", () => {
      if (row.children.length === 1) return this.open(index);
      row.lastElementChild?.remove();
      fold.textContent = "▸";
    });
    this.rows.set(index, row);
    return row;
  }

  /** @param {number} index */
  open(index) {
    const row = this.rows.get(index);
    if (!row || row.children.length > 1 || !this.children[index].length) return;
    this.fill(row.appendChild(element("ul", "")), this.children[index], 0);
    row.querySelector(".fold")?.replaceChildren("▾");
  }

  /** The item's row, with its parents opened and the right rows made. @param {number} index @returns {HTMLLIElement | undefined} */
  reach(index) {
    if (this.rows.get(index)?.isConnected) return this.rows.get(index);
    const parent = this.items[index].parent;
    let [list, siblings] = [this.list, this.top];
    if (!siblings.includes(index)) {
      const above = parent === undefined ? undefined : this.reach(parent);
      if (parent === undefined || !above) return undefined;
      this.open(parent);
      [list, siblings] = [/** @type {HTMLElement} */ (above.lastElementChild), this.children[parent]];
    }
    const place = siblings.indexOf(index);
    if (!this.rows.get(index)?.isConnected) this.fill(list, siblings, place - (place % ROWS_AT_A_TIME));
    return this.rows.get(index);
  }

  /** @param {number | undefined} index */
  mark(index) {
    this.list.querySelector(".picked")?.classList.remove("picked");
    const row = index === undefined ? undefined : this.reach(index)?.firstElementChild;
    row?.classList.add("picked");
    row?.scrollIntoView({ block: "nearest" });
  }
}

/** @param {Note} note */
const noteView = (note) => element("p", `note ${note.severity}`, note.message);

/** @param {Table} table */
function tableView({ name, rows }) {
  const body = element("table", "");
  for (const [key, value] of rows) body.append(element("tr", "", element("th", "", key), element("td", "", value)));
  return name ? element("section", "", element("h3", "", name), body) : body;
}

/** What is known of an item, or else the notes on the whole model. @param {Picture} picture @param {number | undefined} index */
export function detailsOf(picture, index) {
  if (index === undefined) {
    const heading = picture.notes.length ? [element("h3", "", "Notes on the whole model")] : [];
    const rest = picture.notes.length - ROWS_AT_A_TIME;
    const more = rest > 0 ? [element("p", "quiet", `and ${rest} more, which convert's report lists`)] : [];
    const notes = picture.notes.slice(0, ROWS_AT_A_TIME).map(noteView);
    return [element("p", "quiet", "Pick a part to see its properties."), ...heading, ...notes, ...more];
  }
  const item = picture.items[index];
  const facts = {
    Class: item.class,
    Mark: item.mark,
    Section: item.section,
    In: item.parent === undefined ? undefined : titleOf(picture.items[item.parent]),
    GUID: item.guid,
    Instance: item.instance === undefined ? undefined : `#${item.instance}`,
  };
  const rows = Object.entries(facts).flatMap(([key, value]) => (value ? [/** @type {[string, string]} */ ([key, value])] : []));
  const tables = [{ name: "", rows }, ...(item.tables ?? []).map((table) => picture.tables[table])];
  return [element("h2", "", titleOf(item)), ...(item.notes ?? []).map(noteView), ...tables.map(tableView)];
}
