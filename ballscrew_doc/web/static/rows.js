// The tables of phases and moves, and the files that are given to them or to a field.

import { askForColumns } from "./columns.js";
import { $, $$, afterTheClick, ask, busy, choose, notify, on, pickFiles, settings, upload, words } from "./common.js";
import { change, sent, settle } from "./draft.js";
import { drop, leaveAll } from "./fields.js";

const CELL = "input, textarea";

/** One empty row stands below the others, and typing in it adds it. */
export function layOutRows(table, count) {
  const body = $("tbody", table), path = table.dataset.rows, wanted = Math.min(count + 1, settings.mostRows);
  // The row that the user has just moved to stays, or the next key would be lost.
  while (body.rows.length > wanted && !$(":focus", body.lastElementChild)) body.lastElementChild.remove();
  while (body.rows.length > wanted) body.rows[body.rows.length - 2].remove();
  while (body.rows.length < wanted) body.append($("template", table).content.cloneNode(true));
  [...body.rows].forEach((row, index) => {
    const number = index + 1, remove = $(".remove", row);
    row.cells[0].textContent = index < count ? number : "+";
    remove.hidden = index >= count;
    remove.setAttribute("aria-label", `${words.remove}: ${words.row} ${number}`);
    for (const input of $$(CELL, row)) {
      const key = `${path}[${number}].${input.parentElement.dataset.column}`, file = $("[data-attach]", input.parentElement);
      input.dataset.key = key;
      input.setAttribute("aria-label", `${input.dataset.title}, ${words.row} ${number}`);
      if (file) file.dataset.attach = key;
    }
  });
  table.dataset.count = count;
  $("[data-more]", table).hidden = count <= settings.mostRows;
}

export function layOutColumns(table) {
  const all = $("[data-all-columns]", table.parentElement).checked;
  const cellsOf = (column) => $$(`[data-column="${column}"]`, table);
  const inUse = (column) => cellsOf(column).some((cell) => $(CELL, cell)?.value || $(":focus, [aria-invalid]", cell));
  const isWorkedIn = Boolean($(":focus", table)); // then no column goes, as Tab would land elsewhere
  for (const head of $$("th[data-column]", table)) {
    const { column, first } = head.dataset, stays = isWorkedIn && !head.hidden && "laidOut" in table.dataset;
    const shown = all || stays || inUse(column) || (first !== undefined && !first.split(" ").some(inUse));
    for (const cell of cellsOf(column)) cell.hidden = !shown;
  }
  table.dataset.laidOut = "";
}

function removeRow(row) {
  const table = row.closest("[data-rows]"), key = `${table.dataset.rows}[${row.sectionRowIndex + 1}]`;
  if ($(".remove", row).hidden || row.dataset.going) return;
  row.dataset.going = "yes";
  $$(CELL, row).forEach(drop);
  if ($(":focus", row)) $(CELL, row.nextElementSibling ?? row.previousElementSibling).focus();
  row.remove();
  layOutRows(table, table.dataset.count - 1);
  layOutColumns(table);
  return change([[key]]);
}

on("input", "[data-rows] tbody tr", (row, { target }) => {
  const table = row.closest("[data-rows]");
  if (!target.value.trim() || !$(".remove", row).hidden) return;
  layOutRows(table, Number(table.dataset.count) + 1);
  layOutColumns(table);
});
on("focusout", "[data-rows] tbody tr", async (row, event) => {
  const isBlank = () => row.isConnected && $$(CELL, row).every((cell) => !cell.value.trim());
  if (row.contains(event.relatedTarget) || !isBlank()) return;
  await afterTheClick();
  if (isBlank() && !row.contains(document.activeElement)) await removeRow(row);
});
// The second click of a double click lands on the row that has moved up.
on("click", ".rows .remove", (button, event) => event.detail > 1 || removeRow(button.closest("tr")));
on("keydown", "[data-rows] tbody tr", (row, event) => {
  if (!event.altKey || event.key !== "Delete") return;
  event.preventDefault();
  return removeRow(row);
});
on("change", "[data-all-columns]", (box) => layOutColumns($("[data-rows]", box.closest(".fold"))));

/** The server may first ask for a unit or a decimal mark. */
async function takeOver(job, question, files = {}) {
  await settle();
  const answer = await ask(job, { ...sent(files), ...question });
  if (answer.ask) {
    const chosen = await choose(answer.ask.question, answer.ask.options);
    return chosen && takeOver(job, { ...question, answers: { ...question.answers, [answer.ask.name]: chosen } }, files);
  }
  notify("doubt", "", answer.warnings);
  await change(answer.changes, { files: answer.files });
  for (const table of $$("[data-rows]")) delete table.dataset.laidOut;
  $$("[data-rows]").forEach(layOutColumns);
}

on("paste", "[data-rows] input", (input, event) => {
  const text = event.clipboardData.getData("text/plain"), row = input.closest("tr"), table = row.closest("[data-rows]");
  if (!/[\t\n]/.test(text.replace(/\r?\n$/, ""))) return;
  event.preventDefault();
  leaveAll();
  const cells = $$("[data-column]:not([hidden])", row);
  const columns = cells.slice(cells.indexOf(input.parentElement)).map((cell) => cell.dataset.column);
  return busy(table, () => takeOver("paste", { rows: table.dataset.rows, columns, first: row.sectionRowIndex + 1, text }));
});

/** If the table cannot be read, the user says which column is which, until it can. */
async function importRows(rows, name, files, mapped = []) {
  try {
    await takeOver("paste", { rows, name, columns: [], mapped }, files);
  } catch (error) {
    const chosen = await askForColumns(rows, name, { files, mapped, error });
    if (chosen) await importRows(rows, name, files, chosen);
  }
}

/** `button` is the one of the table or field that the file is for. */
export function giveFile(button, file) {
  const { import: rows, attach: key } = button.dataset;
  return busy(button, async () => {
    const files = await upload(file);
    await (rows ? importRows(rows, file.name, files) : takeOver("attach", { key, name: file.name }, files));
  });
}

on("click", "[data-import], [data-attach]", async (button) => giveFile(button, ...(await pickFiles(button.dataset.accept))));
