// The fields and the tables of rows.

import { $, $$, ask, busy, notify, on, pickFiles, settings, upload, words } from "./common.js";
import { change, draft, events, sent, settle } from "./draft.js";

// An empty field is mostly on its way to another value, so its line and its source stay in the file for a moment.
const EMPTY_PAUSE = 1500; // ms
let values = {}, assumed = {}, justOpened = false, emptied;

const quoted = (key) => `"${CSS.escape(key)}"`;
const control = (key) => $(`[data-key=${quoted(key)}]`);
const sourceOf = (key) => $(`[data-source=${quoted(key)}]`);
const valueOf = (field) => (field.matches("fieldset") ? $(":checked", field)?.value ?? "" : field.value);
const within = (key, table) => key === table || key.startsWith(`${table}.`) || key.startsWith(`${table}[`);

export function showTab(name) {
  for (const tab of $$("[role=tab]")) {
    const chosen = tab.id === `tab-${name}`;
    tab.setAttribute("aria-selected", chosen);
    tab.tabIndex = chosen ? 0 : -1;
    $(`#${tab.getAttribute("aria-controls")}`).hidden = !chosen;
  }
}

/** One empty row stands below the others, and typing in it adds it. */
function layOutRows(table, count) {
  const body = $("tbody", table), path = table.dataset.rows, wanted = Math.min(count + 1, settings.mostRows);
  while (body.rows.length > wanted) body.lastElementChild.remove();
  while (body.rows.length < wanted) body.append($("template", table).content.cloneNode(true));
  [...body.rows].forEach((row, index) => {
    const number = index + 1, remove = $(".remove", row);
    row.cells[0].textContent = index < count ? number : "+";
    remove.hidden = index >= count;
    remove.value = `${path}[${number}]`;
    remove.setAttribute("aria-label", `${words.remove}: ${words.row} ${number}`);
    for (const input of $$("input", row)) {
      input.dataset.key = `${path}[${number}].${input.parentElement.dataset.column}`;
      input.setAttribute("aria-label", `${input.dataset.title}, ${words.row} ${number}`);
    }
  });
  table.dataset.count = count;
  $("[data-more]", table).hidden = count <= settings.mostRows;
}

function layOutColumns(table) {
  const all = $("[data-all-columns]", table.parentElement).checked;
  const cellsOf = (column) => $$(`[data-column="${column}"]`, table);
  const inUse = (column) => cellsOf(column).some((cell) => $("input", cell)?.value || $(":focus, [aria-invalid]", cell));
  for (const { dataset: { column, first } } of $$("th[data-column]", table)) {
    const shown = all || inUse(column) || (first !== undefined && !first.split(" ").some(inUse));
    for (const cell of cellsOf(column)) cell.hidden = !shown;
  }
}

function fill(field) {
  const key = field.dataset.key, [value, source] = values[key] ?? ["", ""], cited = sourceOf(key);
  if (field.matches("fieldset")) {
    for (const radio of $$("[type=radio]", field)) radio.checked = radio.value === value;
  } else if (!("typing" in field.dataset)) {
    // An option that does not exist is shown as the file has it, beside its error.
    $("[data-foreign]", field)?.remove();
    if (field.options && ![...field.options].some((option) => option.value === value)) {
      field.appendChild(new Option(value, value)).dataset.foreign = "";
    }
    if (field.value !== value) field.value = value;
  }
  if (cited && cited !== document.activeElement) Object.assign(cited, { value: source, hidden: !source });
  const cite = $(`[data-cite=${quoted(key)}]`);
  if (cite) cite.hidden = !value || !cited.hidden;
}

events.addEventListener("opened", () => (justOpened = true));

events.addEventListener("settled", ({ detail: form }) => {
  const before = values;
  values = form.values;
  $("#unreadable").hidden = form.readable || form.markdown;
  $("#markdown").hidden = !form.markdown;
  $("#fields").inert = !form.readable;
  if ($("#text").value !== draft.text) $("#text").value = draft.text;
  for (const table of $$("[data-rows]")) layOutRows(table, form.rows[table.dataset.rows] ?? 0);
  $$("[data-key]").forEach(fill);
  $$("[data-rows]").forEach(layOutColumns);
  showDefaults(justOpened ? {} : assumed);
  const ways = $$("[data-fold=duty] .fold"), none = !Object.keys(values).some((key) => within(key, "duty"));
  for (const fold of $$(".fold")) {
    const keys = $$("[data-key]", fold).map((field) => field.dataset.key), given = keys.filter((key) => key in values);
    const count = form.rows[fold.dataset.fold] ?? given.length;
    $(".count", fold).textContent = count || "";
    $("[data-clear]", fold)?.toggleAttribute("hidden", !count);
    if (justOpened) fold.open = ways.includes(fold) && (count > 0 || (none && fold === ways[0]));
    else if (ways.includes(fold) && given.some((key) => !(key in before))) fold.open = true;
  }
  justOpened = false;
});

/** The field of this key, or else the nearest part of the form that holds it. */
function nearest(key, find) {
  for (let path = key; path; path = path.replace(/(^|\.)[^.[]*$|\[[^[]*$/, "")) {
    const found = find(path);
    if (found) return found;
  }
}

export function showProblems(problems) {
  for (const field of $$("[aria-invalid]")) field.removeAttribute("aria-invalid");
  for (const error of $$("[data-error]")) Object.assign(error, { hidden: true, textContent: "" });
  for (const [key, message] of problems) {
    const field = control(key), error = nearest(key, (path) => $(`[data-error=${quoted(path)}]`));
    field?.setAttribute("aria-invalid", "true");
    if (!error) continue;
    const where = error.dataset.error === key ? "" : `${field?.getAttribute("aria-label") ?? key}: `;
    error.textContent += `${error.hidden ? "" : "\n"}${where}${message}`;
    error.hidden = false;
    error.closest("details")?.setAttribute("open", "");
  }
  $$("[data-rows]").forEach(layOutColumns);
}

/** Each field's unit and default. `assumed` has the defaults that follow from other inputs. */
export function showDefaults(now = assumed) {
  assumed = now;
  const [system] = values["project.units"] ?? [];
  for (const field of $$("[data-systems]")) {
    const systems = JSON.parse(field.dataset.systems), [units, usual] = systems[system] ?? systems.si;
    const column = field.closest("table")?.tHead.querySelector(`[data-column=${field.parentElement.dataset.column}]`);
    if (units) $(".unit", column ?? field.parentElement).textContent = units;
    field.placeholder = assumed[field.dataset.key] ?? usual;
  }
}

function goToText(key) {
  const lines = draft.text.split("\n"), [, table, row = 1, name = ""] = key.match(/^(\w*)(?:\[(\d+)\])?\.?(\w+)?/);
  const headers = lines.flatMap((line, index) => (line.match(/^\s*\[+(\w+)/)?.[1] === table ? [index] : []));
  const start = headers[row - 1] ?? 0, named = lines.findIndex((line, at) => at >= start && line.split("=")[0].trim() === name);
  const line = Number(key.match(/^line (\d+)$/)?.[1] ?? (name && named >= 0 ? named : start) + 1) - 1;
  const text = $("#text"), from = lines.slice(0, line).join("\n").length + (line > 0);
  showTab("text");
  text.focus();
  text.setSelectionRange(from, from + (lines[line]?.length ?? 0));
  text.scrollTop = (line / lines.length) * text.scrollHeight - text.clientHeight / 2;
}

on("click", "[data-go]", ({ dataset: { go: key } }) => {
  const fold = $(`[data-fold=${quoted(key.replace(/\[\d+\]$/, ""))}]`);
  const field = control(key) ?? control(key.replace(/\.(?=\w+$)/, "[1].")) ?? (fold ? $("[data-key]", fold) : nearest(key, control));
  if (!field || $("#fields").inert) return goToText(key);
  showTab("form");
  field.closest("details")?.setAttribute("open", "");
  const focused = field.matches("fieldset") ? $(":checked:not([value=''])", field) ?? $("input", field) : field;
  if (field.closest("td")) field.closest("td").hidden = false;
  focused.focus({ preventScroll: true });
  $$("[data-rows]").forEach(layOutColumns);
  field.scrollIntoView({ block: "center" });
});

function send(field, typing) {
  const key = field.dataset.key, table = field.closest("[data-rows]"), value = valueOf(field);
  clearTimeout(emptied);
  if (typing && !value.trim()) {
    emptied = setTimeout(commit, EMPTY_PAUSE, field);
    return;
  }
  if (table && value.trim() && $(".remove", field.closest("tr")).hidden) {
    layOutRows(table, Number(table.dataset.count) + 1);
    layOutColumns(table);
  }
  return change([[key, value, sourceOf(key)?.value ?? values[key]?.[1] ?? ""]], { typing });
}

on("input", "[data-source]", (input) => send(control(input.dataset.source), true));
on("input", "input[data-key], textarea[data-key]", (field) => {
  field.dataset.typing = "";
  return send(field, true);
});

/** What was typed is sent already. Sending it again would outdate the very button that the user is about to click. */
function commit(field) {
  if (!("typing" in field.dataset)) return;
  delete field.dataset.typing;
  if (!field.value.trim()) return send(field, false);
  if (!draft.pending.length) fill(field);
}

on("focusout", "[data-key]", commit);
on("keydown", "input[data-key]", (field, event) => event.key === "Enter" && commit(field));
on("change", "select[data-key], fieldset[data-key]", (field, event) => event.target.matches(".source") || send(field, false));
on("submit", "#fields", (form, event) => event.preventDefault());
on("change", "[data-all-columns]", (box) => layOutColumns($("[data-rows]", box.closest(".fold"))));

on("click", "[data-cite]", (button) => {
  Object.assign(sourceOf(button.dataset.cite), { hidden: false }).focus();
  button.hidden = true;
});

on("click", ".remove", (button) => {
  const table = button.closest("[data-rows]"), row = button.closest("tr"), key = button.value;
  $("input", row.nextElementSibling ?? row.previousElementSibling).focus();
  row.remove();
  layOutRows(table, table.dataset.count - 1);
  return change([[key]]);
});

async function takeOver(job, question, files = {}) {
  await settle();
  const answer = await ask(job, { ...sent(files), ...question });
  notify("doubt", "", answer.warnings);
  await change(answer.changes, { files: answer.files });
}

on("paste", "[data-rows] input", (input, event) => {
  const text = event.clipboardData.getData("text/plain"), row = input.closest("tr"), table = row.closest("[data-rows]");
  if (!/[\t\n]/.test(text.trim())) return;
  event.preventDefault();
  delete input.dataset.typing;
  const cells = $$("[data-column]:not([hidden])", row);
  const columns = cells.slice(cells.indexOf(input.parentElement)).map((cell) => cell.dataset.column);
  return busy(table, () => takeOver("paste", { rows: table.dataset.rows, columns, first: row.sectionRowIndex + 1, text }));
});

/** `button` is the one of the table or field that the file is for. */
export function giveFile(button, file) {
  const { import: rows, attach: key } = button.dataset, question = { rows, key, name: file.name, columns: [] };
  return busy(button, async () => takeOver(rows ? "paste" : "attach", question, await upload(file)));
}

on("click", "[data-import], [data-attach]", async (button) => giveFile(button, ...(await pickFiles(button.dataset.accept))));
