// The dialog in which the user says which column of a table is which.

import { $, $$, ask, notify, on, showDialog, showError, words } from "./common.js";
import { change, sent, settle } from "./draft.js";
import { control } from "./fields.js";

const dialog = $("#columns");

/** Resolves to the columns that differ from what their headers say, or to nothing. `error` is why it is asked. */
export async function askForColumns(of, name, { files = {}, mapped = [], error } = {}) {
  await settle();
  const answer = await ask("columns", { ...sent(files), of, name, mapped }).catch((other) => Promise.reject(error ?? other));
  $("form", dialog).innerHTML = answer.html;
  if (error) showError($(".error", dialog), { message: error.message });
  if (!(await showDialog(dialog))) return;
  const units = $$("input", dialog).map((input) => input.value.trim());
  return $$("select", dialog).flatMap(({ value, dataset: { id, usual, scale } }, at) => {
    const column = { name: value, column: JSON.parse(id), unit: units[at], scale: Number(scale) };
    return value && (value !== usual || column.unit || column.scale !== 1) ? [column] : [];
  });
}

on("change", "#columns select", (chosen) => {
  if ("repeatable" in chosen.selectedOptions[0].dataset) return;
  for (const other of $$("select", dialog)) if (other !== chosen && other.value === chosen.value) other.value = "";
});

on("click", "[data-columns]", async ({ dataset: { columns: of } }) => {
  const name = control(of).value.trim();
  if (!name) return notify("doubt", "", [words.file_first]);
  const mapped = await askForColumns(of, name);
  if (mapped) await change((await ask("columns", { of, name, mapped, write: true })).changes);
});
