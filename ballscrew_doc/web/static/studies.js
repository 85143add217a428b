// solve, select and sweep. An outcome belongs to the text that it was found for.

import { $, $$, ask, on, pickFiles, showFrame, turns, upload, words } from "./common.js";
import { draft, events, sent, settle } from "./draft.js";

const studies = new Map($$(".study").map((form) => [form, { nextTurn: turns(), text: null }]));
let choices = { given: {}, results: {} }, catalogues = {};

function refill(select, groups) {
  const chosen = select.value;
  select.replaceChildren(...groups.map(([label, entries]) => {
    const group = Object.assign(document.createElement("optgroup"), { label });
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
}

function markStale() {
  for (const [form, { text }] of studies) {
    const stale = text !== null && (text !== draft.text || draft.pending.length > 0);
    $("[data-stale]", form).hidden = !stale;
    $(".outcome", form).dataset.state = stale ? "outdated" : "current";
    for (const button of $$(".outcome button", form)) button.disabled = stale;
  }
}

function clear(form) {
  studies.get(form).text = null;
  $(".outcome", form).replaceChildren();
  $(".error", form).hidden = true;
  showRunning(form, false);
  markStale();
  return studies.get(form).nextTurn();
}

function showRunning(form, running) {
  $("[data-cancel]", form).hidden = !running;
  $(".primary", form).setAttribute("aria-busy", running);
}

async function run(form) {
  const signal = clear(form), outcome = $(".outcome", form);
  showRunning(form, true);
  try {
    await settle();
    const question = Object.fromEntries(new FormData(form)), { text } = draft;
    const { example, uploaded } = form.elements.name?.selectedOptions[0].dataset ?? {};
    const files = uploaded === undefined ? {} : { [question.name]: catalogues[question.name] };
    const answer = await ask(form.id, { ...sent(files), ...question, example: example !== undefined }, signal);
    signal.throwIfAborted();
    if (answer.frame) await showFrame(outcome, answer.frame, words.sweep, signal);
    else outcome.innerHTML = answer.html;
    studies.get(form).text = text;
    markStale();
    outcome.scrollIntoView({ block: "nearest" });
  } catch (error) {
    if (!signal.aborted) Object.assign($(".error", form), { hidden: false, textContent: error.message });
  }
  if (!signal.aborted) showRunning(form, false);
}

export async function giveCatalogue(file) {
  catalogues = { ...catalogues, ...(await upload(file)) };
  $("#select select").appendChild(new Option(file.name, file.name, false, true)).dataset.uploaded = "";
  await run($("#select"));
}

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
events.addEventListener("opened", () => {
  for (const select of $$("#solve select, #sweep select")) select.replaceChildren();
  [...studies.keys()].forEach(clear);
});
