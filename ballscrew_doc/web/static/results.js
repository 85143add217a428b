// The verdict and the dossier. From the first keystroke until the new answer, both are marked as not current.

import { offerChecks } from "./cases.js";
import { $, $$, afterTheClick, complain, create, on, showDialog, showFrame, turns, words } from "./common.js";
import { withOptions } from "./downloads.js";
import { change, events } from "./draft.js";
import { showDefaults, showProblems } from "./form.js";
import { calculate } from "./freshness.js";
import { offer } from "./studies.js";
import { markProblems } from "./text.js";

const nextTurn = turns();

function outdate() {
  $("#verdict").dataset.state = $("#dossier").dataset.state = "outdated";
  for (const button of $$("#verdict [data-changes], [data-error] [data-changes]")) button.inert = true;
  return nextTurn();
}

function fail(error) {
  if (error.name === "AbortError") return;
  $("#outdated").hidden = false;
  complain(error);
}

async function showVerdict(signal) {
  const answer = await calculate("verdict", {}, { signal }), verdict = $("#verdict");
  await afterTheClick();
  signal.throwIfAborted();
  const wasOpen = $("#not-asked")?.open;
  verdict.innerHTML = answer.html;
  if (wasOpen) $("#not-asked")?.setAttribute("open", "");
  verdict.dataset.state = answer.standing;
  const headline = $(".banner", verdict).textContent;
  if ($("#announcement").textContent !== headline) $("#announcement").textContent = headline;
  const { marks = [] } = answer;
  showProblems(marks);
  markProblems(marks.filter(({ line }) => line));
  offerChecks(answer.checks);
  showDefaults(answer.assumed ?? {});
  if (answer.choices) offer(answer.choices);
  const refused = answer.standing === "refused";
  $("#outdated").hidden = !refused;
  for (const button of $$("[data-download]")) button.disabled = refused;
  return !refused;
}

async function showFixes(signal) {
  if (!$("#verdict .fixes")) return;
  const answer = await calculate("verdict", { mends: true }, { signal }), parsed = create("template");
  signal.throwIfAborted();
  parsed.innerHTML = answer.html;
  $("#verdict .fixes").replaceWith($(".fixes", parsed.content) ?? "");
}

async function showDossier(signal) {
  const answer = await withOptions("dossier", {}, signal);
  signal.throwIfAborted();
  await showFrame($("#dossier"), answer.frame, words.dossier, signal);
  $("#dossier").dataset.state = "current";
}

events.addEventListener("opened", () => {
  $("#verdict").replaceChildren(create("p", { className: "hint", textContent: words.working }));
  $("#dossier").replaceChildren();
});
events.addEventListener("touched", outdate);
events.addEventListener("stuck", () => ($("#outdated").hidden = false));
events.addEventListener("settled", async () => {
  const signal = outdate();
  try {
    if (await showVerdict(signal)) await Promise.all([showFixes(signal), showDossier(signal)]);
  } catch (error) {
    fail(error);
  }
});

on("click", "[data-accept-warning]", async (button) => {
  const dialog = $("#accepting"), warning = button.closest("[data-warning]"), reason = $("input", dialog);
  $("p", dialog).replaceChildren($(".words", warning).cloneNode(true));
  for (const link of $$(".link", dialog)) link.replaceWith(link.textContent);
  reason.value = "";
  if (await showDialog(dialog)) await change([["accept", warning.dataset.warning, reason.value]]);
});
