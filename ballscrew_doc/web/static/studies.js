// solve, select and sweep. An outcome belongs to its question, and to the design and the files that it was found for.

import { askForColumns } from "./columns.js";
import { $, $$, create, on, pickFiles, showError, turns, upload, words } from "./common.js";
import { events, settle } from "./draft.js";
import { calculate } from "./freshness.js";

const studies = new Map($$(".study").map((form) => [form, { nextTurn: turns(), isCurrent: null }]));
const catalogues = new WeakMap(); // of each option: the id of its upload, and its mapped columns
let choices = { given: {}, results: {} };

function refill(select, groups) {
  const chosen = select.value;
  select.replaceChildren(...groups.map(([label, entries]) => {
    const group = create("optgroup", { label });
    group.append(...Object.entries(entries).map(([value, [text]]) => new Option(text, value)));
    return group;
  }));
  if (groups.some(([, entries]) => chosen in entries)) select.value = chosen;
  return select.value !== chosen;
}

function suggestRange() {
  const { key, low, high } = $("#sweep").elements;
  [, low.value, high.value] = choices.given[key.value] ?? ["", "", ""];
}

function suggestTarget() {
  const { result, target } = $("#solve").elements;
  target.placeholder = choices.results[result.value]?.[1] ?? "";
}

export function offer(offered) {
  choices = offered;
  const fields = [[words.given, choices.given], [words.others, choices.others]];
  refill($("#solve [name=key]"), fields);
  refill($("#solve [name=result]"), [[words.results, choices.results]]);
  if (refill($("#sweep [name=key]"), fields)) suggestRange();
  suggestTarget();
  markStale();
}

function questionOf(form) {
  const question = Object.fromEntries(new FormData(form)), option = form.elements.name?.selectedOptions[0];
  const { files = {}, mapped = [] } = catalogues.get(option) ?? {};
  return { question: { ...question, mapped, example: option?.dataset.example !== undefined }, files };
}

function markStale() {
  $("#catalogue-columns").disabled = questionOf($("#select")).question.example;
  for (const [form, { isCurrent }] of studies) {
    const stale = isCurrent !== null && !isCurrent();
    $("[data-stale]", form).hidden = !stale;
    $(".outcome", form).dataset.state = stale ? "outdated" : "current";
    for (const button of $$(".outcome button", form)) button.disabled = stale;
  }
}

const clearError = (form) => ($(".error", form).hidden = true);

function clear(form) {
  studies.get(form).isCurrent = null;
  $(".outcome", form).replaceChildren();
  clearError(form);
  showRunning(form, false);
  markStale();
  return studies.get(form).nextTurn();
}

function showRunning(form, running) {
  $("[data-cancel]", form).hidden = !running;
  $(".primary", form).setAttribute("aria-busy", running);
}

function askAtTheField(form, { name, options }) {
  const answers = create("span", { className: "answers" });
  answers.append(...options.map((value) => create("button", { type: "button", value, textContent: value })));
  answers.dataset.fills = name;
  showError($(".error", form), { message: `${words.which_reading} ` });
  $(".error", form).append(answers);
}

async function run(form) {
  const signal = clear(form), outcome = $(".outcome", form);
  showRunning(form, true);
  try {
    await settle();
    const asked = questionOf(form), answer = await calculate(form.id, asked.question, { signal, files: asked.files });
    if (answer.ask) askAtTheField(form, answer.ask);
    else {
      outcome.innerHTML = answer.html;
      $("[data-whole]", outcome)?.setAttribute("href", answer.frame);
      studies.get(form).isCurrent = () => answer.isCurrent() && JSON.stringify(asked) === JSON.stringify(questionOf(form));
      markStale();
      outcome.scrollIntoView({ block: "nearest" });
    }
  } catch (error) {
    if (!signal.aborted) showError($(".error", form), error);
  }
  if (!signal.aborted) showRunning(form, false);
}

export async function giveCatalogue(file) {
  const files = await upload(file), select = $("#select select");
  for (const old of [...select.options].filter((option) => catalogues.get(option)?.files?.[file.name])) old.remove();
  catalogues.set(select.appendChild(new Option(file.name, file.name, false, true)), { files });
  await run($("#select"));
}

on("click", "#catalogue-columns", async () => {
  const option = $("#select select").selectedOptions[0], known = catalogues.get(option) ?? {};
  const mapped = await askForColumns("catalogue", option.value, known);
  if (!mapped) return;
  catalogues.set(option, { ...known, mapped });
  await run($("#select"));
});
on("click", "[data-fills] button", ({ form, value, parentElement }) => {
  Object.assign(form.elements[parentElement.dataset.fills], { value }).focus();
  return run(form);
});
on("input", ".study", (form) => {
  clearError(form);
  markStale();
});
on("submit", ".study", (form, event) => {
  event.preventDefault();
  return run(form);
});
on("click", "[data-cancel]", (button) => {
  clear(button.form);
  $(".primary", button.form).focus();
});
on("click", "#catalogue-file", async (button) => giveCatalogue(...(await pickFiles(button.dataset.accept))));
on("change", "#sweep [name=key]", suggestRange);
on("change", "#solve [name=result]", suggestTarget);
events.addEventListener("stored", markStale);
events.addEventListener("touched", () => [...studies.keys()].forEach(clearError));
events.addEventListener("opened", () => {
  for (const select of $$("#solve select, #sweep select")) select.replaceChildren();
  [...studies.keys()].forEach(clear);
});
