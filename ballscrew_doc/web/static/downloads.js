// The downloads, and the options that they share with the dossier on the page.

import { $, ask, busy, create, notify, on, pickFiles, upload, words } from "./common.js";
import { draft, events, refresh, sent, settle } from "./draft.js";
import { calculate } from "./freshness.js";

let previous = {}; // the id of an earlier dossier, by its name

const options = (files = previous) => ({ detail: $("#detail").value, previous: Object.keys(files)[0] ?? "" });
export const withOptions = (job, question, signal) => calculate(job, { ...options(), ...question }, { signal, files: previous });

function showOptions() {
  const { detail, previous: name } = options();
  $("#previous").textContent = name || words.choose_previous;
  $("#no-previous").hidden = !name;
  $("#options .count").textContent = [detail, name].filter(Boolean).length || "";
}

function choosePrevious(files) {
  previous = files;
  showOptions();
  return refresh();
}

async function download(button) {
  await settle();
  if (draft.pending.length) return;
  const answer = await withOptions("download", { suffix: button.dataset.download });
  create("a", { href: answer.file, download: answer.name }).click();
  if (answer.warnings.length) notify("doubt", "", answer.warnings);
}

on("click", "[data-download]", (button) => button.ariaBusy || busy(button, () => download(button)));
on("change", "#detail", () => choosePrevious(previous));
on("click", "#no-previous", () => choosePrevious({}));
on("click", "#previous", async (button) => {
  const [file] = await pickFiles(".pdf");
  await busy(button, async () => {
    const files = await upload(file);
    await ask("dossier", { ...sent(files), ...options(files) }); // a file that is no dossier is refused here
    await choosePrevious(files);
  });
});
on("click", "body", (body, { target }) => target.isConnected && !target.closest("#options") && ($("#options").open = false));
on("keydown", "#options", (details, { key }) => key === "Escape" && (details.open = false));
events.addEventListener("opened", () => {
  previous = {};
  $("#detail").value = "";
  showOptions();
});
