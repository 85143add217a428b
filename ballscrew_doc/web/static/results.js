// The verdict and the dossier. From the first keystroke until the new answer, both are marked as not current.

import { $, $$, ask, complain, showFrame, turns, words } from "./common.js";
import { events, sent } from "./draft.js";
import { showDefaults, showProblems } from "./form.js";
import { offer } from "./studies.js";

const nextTurn = turns();

function outdate() {
  $("#verdict").dataset.state = $("#dossier").dataset.state = "outdated";
  for (const button of $$("#verdict [data-changes]")) button.inert = true;
  return nextTurn();
}

function fail(error) {
  if (error.name === "AbortError") return;
  $("#outdated").hidden = false;
  complain(error);
}

async function showVerdict(signal) {
  const answer = await ask("verdict", sent(), signal), verdict = $("#verdict");
  signal.throwIfAborted();
  const wasOpen = $("#not-asked")?.open;
  verdict.innerHTML = answer.html;
  if (wasOpen) $("#not-asked")?.setAttribute("open", "");
  verdict.dataset.state = answer.standing;
  const headline = $(".banner", verdict).textContent;
  if ($("#announcement").textContent !== headline) $("#announcement").textContent = headline;
  showProblems(answer.problems);
  showDefaults(answer.assumed ?? {});
  if (answer.choices) offer(answer.choices);
  const refused = answer.standing === "refused";
  $("#outdated").hidden = !refused;
  for (const button of $$("[data-download]")) button.disabled = refused;
  return !refused;
}

async function showMends(signal) {
  if (!$("#verdict .mends")) return;
  const answer = await ask("verdict", { ...sent(), mends: true }, signal), parsed = document.createElement("template");
  signal.throwIfAborted();
  parsed.innerHTML = answer.html;
  $("#verdict .mends").replaceWith($(".mends", parsed.content) ?? "");
}

async function showDossier(signal) {
  const answer = await ask("dossier", sent(), signal);
  signal.throwIfAborted();
  await showFrame($("#dossier"), answer.frame, words.dossier, signal);
  $("#dossier").dataset.state = "current";
}

events.addEventListener("opened", () => {
  $("#verdict").replaceChildren(Object.assign(document.createElement("p"), { className: "hint", textContent: words.working }));
  $("#dossier").replaceChildren();
});
events.addEventListener("touched", outdate);
events.addEventListener("stuck", () => ($("#outdated").hidden = false));
events.addEventListener("settled", async () => {
  const signal = outdate();
  try {
    if (await showVerdict(signal)) await Promise.all([showMends(signal), showDossier(signal)]);
  } catch (error) {
    fail(error);
  }
});
