// The sheet as a column of strips. Those in view are drawn at once and the others a few in each frame,
// so a long sheet answers an edit as soon as a short one. A strip that is not yet redrawn is not shown.

import { afterPaint, element } from "./dom.js";

const SLICE_MS = 12;
/** Enough strips to fill the margin above a row that is scrolled to. */
const LEAD_IN = 8;

export class Strips {
  #page;
  #column;
  #nodes = new Map();
  /** Of the present sheet: the strips still to be drawn, the HTML that has come, and what to add to each. */
  #sheet = { waiting: new Set(), html: {}, decorate: () => {}, arrived: Promise.resolve() };
  /** True while a strip's content is being replaced, which takes the focus from a box in it. */
  drawing = false;
  /** The keys last seen in the window, which can be read without making the browser lay out the page. */
  lastInView = [];

  constructor(page) {
    this.#page = page;
    this.#column = page.body.appendChild(element("main"));
    for (const event of ["scroll", "resize"]) page.defaultView.addEventListener(event, () => this.#drawInView());
  }

  /** The keys of the strips in the window, from the top. */
  #inView() {
    const keys = [];
    for (const [key, node] of this.#nodes) {
      const { top, bottom } = node.getBoundingClientRect();
      if (top >= this.#page.defaultView.innerHeight) break;
      if (bottom > 0) keys.push(key);
    }
    return (this.lastInView = keys);
  }

  /** The first element in the window that has an id. */
  topRow() {
    return this.#inView().map((key) => this.#nodes.get(key).querySelector("[id]")).find(Boolean);
  }

  /** `html` has some of the strips by key, and `rest` fetches them all. Resolves when all are drawn. */
  async show({ keys, html, rest, decorate, fromTop }) {
    const sheet = { waiting: new Set(keys), html, decorate };
    sheet.arrived = this.#fetchRest(sheet, rest);
    if (fromTop) this.#page.defaultView.scrollTo(0, 0);
    this.#keepingPlace(() => {
      this.#sheet = sheet;
      this.#arrange(keys);
      this.lastInView.forEach((key) => this.#draw(key));
    });
    this.#drawInView();
    await Promise.all([sheet.arrived, afterPaint().then(() => sheet === this.#sheet && sheet.waiting.forEach((key) => this.#hide(key)))]);
    this.#drawInView();
    for (await afterPaint(); sheet === this.#sheet && sheet.waiting.size; await afterPaint()) this.#drawSlice();
  }

  /** A sheet that a newer one has replaced needs no more strips, and has no failure to report. */
  async #fetchRest(sheet, rest) {
    // Asked for any sooner, the rest would compete for the processor with the first frame.
    await afterPaint();
    try {
      if (sheet === this.#sheet) Object.assign(sheet.html, await rest());
    } catch (failure) {
      if (sheet === this.#sheet) throw failure;
    }
  }

  /** The element with this id, on the present sheet and ready to be scrolled to. */
  async find(id) {
    let sheet;
    while (sheet !== this.#sheet) await (sheet = this.#sheet).arrived;
    this.#keepingPlace(() => sheet.waiting.forEach((key) => this.#draw(key)));
    const target = this.#page.getElementById(id);
    this.#column.querySelectorAll(".near").forEach((strip) => strip.classList.remove("near"));
    let strip = target?.closest(".live-strip");
    for (let count = 0; strip && count <= LEAD_IN; count++, strip = strip.previousElementSibling) strip.classList.add("near");
    return target;
  }

  /** Holds the top strip in view where it is, though strips above it come, go and change in height. */
  #keepingPlace(change) {
    const places = this.#inView().map((key) => this.#nodes.get(key)).map((node) => [node, node.getBoundingClientRect().top]);
    const atStart = this.#page.defaultView.scrollY === 0;
    change();
    // A style may put other parts before the sheet, and a reader at the start should see them.
    if (atStart) return;
    const [node, top] = places.find(([kept]) => kept.isConnected) ?? [];
    const moved = node ? node.getBoundingClientRect().top - top : 0;
    // Even a scroll of nothing would cut short the user's own.
    if (Math.abs(moved) >= 1) this.#page.defaultView.scrollBy(0, moved);
  }

  /** A strip that stays keeps its node, and so its height until it is drawn again. */
  #arrange(keys) {
    const old = this.#nodes;
    this.#nodes = new Map(keys.map((key) => [key, old.get(key) ?? element("div", { class: "live-strip" })]));
    old.forEach((node, key) => this.#nodes.has(key) || node.remove());
    let next = this.#column.firstElementChild;
    for (const node of this.#nodes.values()) {
      if (node === next) next = next.nextElementSibling;
      else this.#column.insertBefore(node, next);
    }
  }

  /** Strips that grow shorter bring others into view, so this goes on until none is left. */
  #drawInView() {
    const { waiting, html } = this.#sheet;
    const due = this.#inView().filter((key) => waiting.has(key));
    if (!due.some((key) => key in html)) return due.forEach((key) => this.#hide(key));
    this.#keepingPlace(() => due.forEach((key) => this.#draw(key)));
    this.#drawInView();
  }

  #hide(key) {
    this.#nodes.get(key).classList.add("waiting");
  }

  /** Works outwards from the window. */
  #drawSlice() {
    const keys = [...this.#nodes.keys()];
    const view = this.#inView();
    const middle = keys.indexOf(view[view.length >> 1]);
    const end = performance.now() + SLICE_MS;
    this.#keepingPlace(() => {
      for (let away = 0; away <= keys.length && performance.now() < end; away++) {
        this.#draw(keys[middle + away]);
        this.#draw(keys[middle - away]);
      }
    });
  }

  #draw(key) {
    const { waiting, html, decorate } = this.#sheet;
    if (!(key in html) || !waiting.delete(key)) return;
    const node = this.#nodes.get(key);
    const focused = this.#page.hasFocus() && node.contains(this.#page.activeElement) && this.#page.activeElement;
    const id = focused && focused.closest("[id]")?.id;
    this.drawing = true;
    // The templates have escaped the user's text.
    if (node.source !== html[key]) node.innerHTML = node.source = html[key];
    decorate(node);
    this.drawing = false;
    node.classList.remove("waiting");
    if (id) refocus(node.querySelector(`#${CSS.escape(id)}`), focused);
  }
}

function refocus(again, old) {
  if (!again) return;
  if (!again.matches("input")) again.tabIndex = -1;
  again.focus({ preventScroll: true });
  if (again.matches("input") && old.value !== old.defaultValue) again.value = old.value;
}
