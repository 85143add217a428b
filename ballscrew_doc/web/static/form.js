// The form as a whole: it follows the text, and shows errors and defaults at their fields.

import { layOutCases } from "./cases.js";
import { $, $$, create, on, quoted } from "./common.js";
import { events } from "./draft.js";
import { control, fill, form } from "./fields.js";
import { layOutColumns, layOutRows } from "./rows.js";
import { showTab } from "./tabs.js";
import { goToLine } from "./text.js";

let assumed = {}, justOpened = false;

const within = (key, table) => key === table || key.startsWith(`${table}.`) || key.startsWith(`${table}[`);

function countFolds(before) {
  const ways = $$("[data-fold=duty] .fold"), none = !Object.keys(form.values).some((key) => within(key, "duty"));
  for (const fold of $$(".fold")) {
    const given = $$("[data-key]", fold).map((field) => field.dataset.key).filter((key) => key in form.values);
    const count = form.rows[fold.dataset.fold] ?? given.length;
    $(".count", fold).textContent = count || "";
    $("[data-clear]", fold)?.setAttribute("aria-disabled", !count);
    if (fold.closest(".case")) continue;
    if (justOpened) fold.open = ways.includes(fold) && (count > 0 || (none && fold === ways[0]));
    else if (ways.includes(fold) && given.some((key) => !(key in before))) fold.open = true;
  }
}

events.addEventListener("opened", () => (justOpened = true));
events.addEventListener("grown", () => showDefaults());
events.addEventListener("settled", ({ detail }) => {
  const before = form.values;
  Object.assign(form, detail);
  $("#unreadable").hidden = detail.readable;
  $("#fields").inert = !detail.readable;
  $("#tab-form").hidden = Boolean(detail.markdown);
  if (detail.markdown && !$("#panel-form").hidden) showTab("text");
  layOutCases();
  for (const table of $$("[data-rows]")) layOutRows(table, form.rows[table.dataset.rows] ?? 0);
  $$("[data-key]").forEach(fill);
  $$("[data-rows]").forEach(layOutColumns);
  showDefaults(justOpened ? {} : assumed);
  countFolds(before);
  justOpened = false;
});

/** The field of this key, or else the nearest part of the form that holds it. */
function nearest(key, find) {
  for (let path = key; path; path = path.slice(0, Math.max(path.lastIndexOf("."), path.lastIndexOf("["), 0))) {
    const found = find(path);
    if (found) return found;
  }
}

export function showProblems(problems) {
  for (const field of $$("#fields [aria-invalid]")) field.removeAttribute("aria-invalid");
  for (const error of $$("[data-error]")) Object.assign(error, { hidden: true, textContent: "" });
  for (const { key, html } of problems) {
    const field = control(key), error = nearest(key, (path) => $(`[data-error=${quoted(path)}]`));
    field?.setAttribute("aria-invalid", "true");
    if (!error) continue;
    const line = error.appendChild(create("p", { innerHTML: html })), label = field?.getAttribute("aria-label");
    if (error.dataset.error !== key && label) line.prepend(`${label}: `);
    for (const button of $$("button", line)) button.tabIndex = -1; // the keyboard finds them under the verdict
    error.hidden = false;
    // While the user types, a section that opens by itself would put its fields in the way of Tab.
    if (!$("#fields :focus")) error.closest("details")?.setAttribute("open", "");
  }
  $$("[data-rows]").forEach(layOutColumns);
}

/** Each field's unit and default. `assumed` has the defaults that follow from other inputs. */
export function showDefaults(now = assumed) {
  assumed = now;
  const [system] = form.values["project.units"] ?? [];
  for (const field of $$("[data-systems]")) {
    const systems = JSON.parse(field.dataset.systems), [units, usual] = systems[system] ?? systems.si;
    const column = field.closest("table")?.tHead.querySelector(`[data-column=${field.parentElement.dataset.column}]`);
    const inherited = form.values[field.dataset.key?.replace(/^load_case\[\d+\]\.(?!.*\[)/, "")]?.[0];
    if (units) $(".unit", column ?? field.closest(".field")).textContent = units;
    field.placeholder = (field.closest(".case") && inherited) || (assumed[field.dataset.key] ?? usual);
  }
}

on("click", "[data-go]", ({ dataset: { go: key, line } }) => {
  const fold = $(`[data-fold=${quoted(key.replace(/\[\d+\]$/, ""))}]`);
  const first = control(key.replace(/\.(?=\w+$)/, "[1].")), inRow = $(`[data-key^=${quoted(`${key}.`)}]`);
  const field = control(key) ?? first ?? inRow ?? (fold ? $("[data-key]", fold) : nearest(key, control));
  if (!field || $("#fields").inert) return goToLine(Number(line) || 1);
  showTab("form");
  field.closest("details")?.setAttribute("open", "");
  if (field.closest("td")) field.closest("td").hidden = false;
  ($(":checked:not([value=''], option)", field) ?? $("input", field) ?? field).focus({ preventScroll: true });
  $$("[data-rows]").forEach(layOutColumns);
  field.scrollIntoView({ block: "center" });
});
