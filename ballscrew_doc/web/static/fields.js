// One field: what it shows, and what it sends while it is typed in.

import { $, $$, create, on, quoted } from "./common.js";
import { PAUSE, change, draft, events, newStep, settle } from "./draft.js";

// An empty field is mostly on its way to another value, so its line stays in the file for a moment.
const EMPTY_PAUSE = 1500; // ms
/** What the server last said of the text: values, rows, and the keys whose source is a catalogue's row. */
export const form = { values: {}, rows: {}, copied: [] };
/** Of each field that is being typed in: its step for Undo, and its source. Such a field is never overwritten. */
const visits = new Map();
/** The source that was last sent for each key. Until the server answers, this is newer than `form`. */
const sentSources = new Map();

export const control = (key) => $(`[data-key=${quoted(key)}]`);
const sourceBox = (field) => $(`[data-source=${quoted(field.dataset.key)}]`);

const KINDS = {
  line: {
    read: (field) => field.value,
    write(field, value) {
      // An option that does not exist is shown as the file has it, beside its error.
      $("[data-foreign]", field)?.remove();
      if (field.options && ![...field.options].some((option) => option.value === value)) {
        field.appendChild(new Option(value, value)).dataset.foreign = "";
      }
      if (field.value !== value) field.value = value;
    },
  },
  pictures: {
    read: (field) => $(":checked", field)?.value ?? "",
    write: (field, value) => $$("[type=radio]", field).forEach((radio) => (radio.checked = radio.value === value)),
  },
  parts: {
    read(field) {
      const parts = $$("[data-part]", field).map((part) => part.value.trim());
      return parts.some(Boolean) ? parts.join("; ") : "";
    },
    write: (field, value) => $$("[data-part]", field).forEach((part, at) => KINDS.line.write(part, value.split("; ")[at] ?? "")),
  },
  ticks: {
    read: (field) => $$(":checked", field).map((box) => box.value).join("\n"),
    write(field, value) {
      const ticked = value.split("\n").filter(Boolean);
      offerTicks(field, ticked);
      for (const box of $$("input", field)) box.checked = ticked.includes(box.value);
      $(".count", field).textContent = ticked.length || "";
    },
  },
};
const kindOf = (field) => KINDS[field.dataset.kind ?? "line"];
export const valueOf = (field) => kindOf(field).read(field);

/** A design's own checks are not known beforehand. */
export function offerTicks(field, ids) {
  for (const value of ids.filter((id) => !$(`[value=${quoted(id)}]`, field))) {
    $(".ticks", field).appendChild(create("label")).append(create("input", { type: "checkbox", value }), ` ${value}`);
  }
}

export function fill(field) {
  if (visits.has(field)) return;
  const [value, source] = form.values[field.dataset.key] ?? ["", ""], box = sourceBox(field);
  kindOf(field).write(field, value);
  if (box && box !== document.activeElement) Object.assign(box, { value: source, hidden: !source });
  const cite = $(`[data-cite=${quoted(field.dataset.key)}]`);
  if (cite) cite.hidden = !value || !box.hidden;
}

function visit(field) {
  const { key } = field.dataset, source = sentSources.get(key) ?? form.values[key]?.[1] ?? "";
  if (!visits.has(field)) visits.set(field, { step: newStep(), source });
  return visits.get(field);
}

function send(field, pause) {
  const { step, source } = visit(field), value = valueOf(field);
  sentSources.set(field.dataset.key, source);
  return change([[field.dataset.key, value, source]], { step, pause: pause && !value.trim() ? EMPTY_PAUSE : pause });
}

/** A catalogue's row vouches for its own value alone. A source that the user gave stays. */
function sendValue(field, pause) {
  const { key } = field.dataset, box = sourceBox(field);
  if (!visits.has(field) && !sentSources.has(key) && form.copied.includes(key)) {
    visit(field).source = "";
    if (box) box.value = "";
  }
  return send(field, pause);
}

/** What was typed is sent already. Sending it again would outdate the very button that the user is about to click. */
export function leave(field) {
  if (!visits.delete(field)) return;
  if (draft.pending.length) return settle();
  fill(field);
}

export const leaveAll = () => [...visits.keys()].forEach(leave);
export const drop = (field) => visits.delete(field);
const fieldOf = (box) => control(box.dataset.source);

on("input", "[data-source]", (box) => {
  visit(fieldOf(box)).source = box.value;
  return send(fieldOf(box), PAUSE);
});
on("focusout", "[data-source]", (box) => leave(fieldOf(box)));
on("input", "[data-key]", (field, { target }) => {
  if (target.matches("[data-source]")) return;
  if (!target.matches("select, [type=radio], [type=checkbox]")) return sendValue(field, PAUSE);
  const sent = sendValue(field, 0);
  visits.delete(field);
  return sent;
});
on("focusout", "[data-key]", (field, event) => field.contains(event.relatedTarget) || leave(field));
on("paste", "[data-part]", (part, event) => {
  const cells = event.clipboardData.getData("text/plain").trim().split(/\t|\r?\n|; */), field = part.closest("[data-key]");
  const parts = $$("[data-part]", field), first = Math.min(parts.indexOf(part), parts.length - cells.length);
  if (cells.length < 2 || first < 0) return;
  event.preventDefault();
  cells.forEach((cell, at) => (parts[first + at].value = cell));
  return sendValue(field, 0);
});
on("submit", "#fields", (fields, event) => event.preventDefault());

function editSource(field) {
  const box = sourceBox(field);
  if (!box || !valueOf(field).trim()) return;
  leave(field);
  Object.assign(box, { hidden: false }).focus();
  $(`[data-cite=${quoted(field.dataset.key)}]`)?.setAttribute("hidden", "");
}

on("click", "[data-cite]", (button) => editSource(control(button.dataset.cite)));
on("keydown", "[data-key]", (field, event) => {
  if (event.key === "Enter" && event.target.matches("input")) leave(field);
  if (event.key === "F2" && event.shiftKey) editSource(field);
});
for (const type of ["opened", "undone"]) events.addEventListener(type, () => visits.clear());
for (const type of ["opened", "undone", "settled"]) events.addEventListener(type, () => sentSources.clear());
