// Load cases. Each holds copies of the form's own fields, whose keys start with that of the case.

import { $, $$, create, filled, on, quoted, words } from "./common.js";
import { change, events } from "./draft.js";
import { control, form, offerTicks } from "./fields.js";
import { layOutColumns, layOutRows } from "./rows.js";

const NAMING = ["id", "for", "name", "list", "aria-describedby", ...["key", "source", "cite", "error", "rows", "fold", "attach", "import", "columns"].map((name) => `data-${name}`)];
const blank = $("#fields").cloneNode(true), listed = $("#cases .listed");
let checks = [];

function prefixed(copy, path) {
  const elements = [copy, ...$$("*", copy), ...$$("template", copy).flatMap((template) => $$("*", template.content))];
  for (const element of elements) {
    for (const name of NAMING.filter((name) => element.hasAttribute(name))) {
      element.setAttribute(name, element.getAttribute(name).split(" ").map((key) => (key ? `${path}.${key}` : path)).join(" "));
    }
  }
  return copy;
}

function addCase() {
  const path = `load_case[${listed.children.length + 1}]`;
  const section = prefixed($("#cases > template").content.firstElementChild.cloneNode(true), path);
  section.dataset.case = path;
  section.setAttribute("aria-label", filled(words.case, "number", listed.children.length + 1));
  return listed.appendChild(section);
}

/** `key` is that of a field, or of a list of rows. */
function replace(section, key) {
  const path = `${section.dataset.case}.${key}`, known = $(`[data-replaces=${quoted(path)}]`, section);
  if (known) return known;
  const rows = $(`[data-rows=${quoted(key)}]`, blank);
  const original = rows?.closest(".fold") ?? $(`[data-key=${quoted(key)}]`, blank).closest(".field");
  const copy = prefixed(original.cloneNode(true), section.dataset.case), holder = create("div");
  const remove = create("button", { type: "button", className: "remove", tabIndex: -1, textContent: "×" });
  remove.setAttribute("aria-label", `${words.remove}: ${$(`option[value=${quoted(key)}]`, section).text}`);
  holder.dataset.replaces = path;
  holder.append(copy, remove);
  $(".replaced", section).append(holder);
  if (rows) {
    copy.open = true;
    $("[data-clear]", copy).remove();
    layOutRows($("[data-rows]", copy), 0);
    layOutColumns($("[data-rows]", copy));
  }
  return holder;
}

export function layOutCases() {
  const count = form.rows.load_case ?? 0;
  if (listed.children.length > count) listed.replaceChildren();
  while (listed.children.length < count) addCase();
  for (const section of listed.children) {
    const isGiven = (path) => path in form.values || form.rows[path] > 0;
    for (const { value } of $$(".tools optgroup option", section)) if (isGiven(`${section.dataset.case}.${value}`)) replace(section, value);
  }
  offerChecks();
}

/** Only the checks that run for this design are offered. */
export function offerChecks(now = checks) {
  checks = now;
  for (const field of $$("[data-kind=ticks]", listed)) {
    offerTicks(field, checks);
    for (const box of $$("input", field)) box.parentElement.hidden = !box.checked && !checks.includes(box.value) && !box.matches(":focus");
  }
}

on("click", "#add-case", () => {
  const section = addCase(), name = control(`${section.dataset.case}.name`);
  const taken = $$("input", listed).map((input) => input.value);
  let number = listed.children.length;
  while (taken.includes(filled(words.case, "number", number))) number += 1;
  name.value = filled(words.case, "number", number);
  name.focus();
  name.select();
  return change([[name.dataset.key, name.value]]);
});
on("click", "[data-add-field]", (button) => {
  const section = button.closest(".case"), select = $(".tools > select", section);
  if (!select.value) return select.focus();
  const key = select.value, holder = replace(section, key);
  select.value = "";
  $("input, select, textarea", holder).focus();
  events.dispatchEvent(new Event("grown"));
  // A position is replaced as a whole, so the parts that are not typed must keep the design's values.
  const [inherited] = form.values[key] ?? [], parts = $$("[data-part]", holder);
  if (!inherited || !parts.length || parts.some((part) => part.value)) return;
  inherited.split("; ").forEach((value, at) => parts[at] && (parts[at].value = value));
  parts[0].select();
  return change([[holder.dataset.replaces, inherited]]);
});
on("click", "[data-replaces] > .remove", ({ parentElement: holder }, event) => {
  if (event.detail > 1) return;
  holder.remove();
  return change([[holder.dataset.replaces]]);
});
on("click", "[data-remove-case]", (button, event) => {
  if (event.detail > 1) return;
  const path = button.closest(".case").dataset.case;
  $("#add-case").focus();
  listed.replaceChildren(); // the later cases get other numbers
  return change([[path]]);
});
events.addEventListener("opened", () => listed.replaceChildren());
