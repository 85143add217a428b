// The tab Text. Its editor is large, so it is loaded when the tab is first shown.

import { $, on } from "./common.js";
import { draft, events, isOpen, newStep, setText } from "./draft.js";
import { showTab } from "./tabs.js";

let loading, editor, problems = [], step;

const isMarkdown = () => /\.md$/i.test(draft.name);

function typed(text, goesOn) {
  step = goesOn && step ? step : newStep();
  setText(text, step);
}

function load() {
  return (loading ??= import("./editor.js").then(({ Editor }) => {
    editor = new Editor($("#text"), typed);
    follow();
    editor.mark(problems);
  }));
}

function follow() {
  if (!isOpen()) return;
  $("#statements").hidden = !isMarkdown();
  $("#text-hint").hidden = isMarkdown();
  editor?.show(draft.text, isMarkdown());
}

/** Each has a line and a message. */
export function markProblems(now) {
  problems = now;
  editor?.mark(problems);
}

export async function goToLine(line) {
  showTab("text");
  await load();
  editor.select(line);
}

$("#panel-text").addEventListener("shown", load);
events.addEventListener("stored", follow);
events.addEventListener("opened", () => markProblems([]));
on("focusout", "#text", () => (step = null));
on("click", "#statements button", async (button) => {
  await load();
  editor.insertStatement(button.value);
});
