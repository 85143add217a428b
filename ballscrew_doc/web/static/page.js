// Opening, saving and downloading, and the frame of the page.

import { $, $$, ask, busy, choose, complain, language, notify, on, pickFiles, settings, turns, upload, words } from "./common.js";
import * as design from "./draft.js";
import { giveFile, showTab } from "./form.js";
import "./results.js";
import { giveCatalogue } from "./studies.js";

const { draft, events } = design;
const nextOpening = turns(), NOTICE = "notice after a change of language";

function showStart(shown) {
  $("#start").hidden = !shown;
  $("#back").hidden = !design.isOpen();
  for (const part of $$("#work, [data-with-design]")) part.hidden = shown;
}

async function mayDiscard() {
  return !design.hasWork() || (await choose(words.discard_question, { discard: words.discard })) !== "";
}

async function open(job, question, { files = {}, followLanguage = true } = {}) {
  const signal = nextOpening(), answer = await ask(job, { ...question, draft: { files } }, signal);
  signal.throwIfAborted();
  delete files[question.name];
  const { tone = "", title = "", lines = [] } = answer.notice ?? {};
  notify(tone, title, lines);
  showStart(false);
  const isSheet = Object.keys(answer.form.values).every((key) => key.startsWith("project.")) && /^\[(given|\[step)/m.test(answer.draft.text);
  showTab(isSheet || !answer.form.readable ? "text" : "form");
  const settled = design.open({ ...answer.draft, files: { ...files, ...answer.files } });
  const [stated] = answer.form.values["project.language"] ?? [];
  if (followLanguage && ["en", "de"].includes(stated) && stated !== language) {
    sessionStorage.setItem(NOTICE, JSON.stringify([tone, title, lines]));
    location.search = `?lang=${stated}`;
  }
  await settled;
}

/** Of several design files, the one that no other includes. */
async function mainOf(chosen) {
  const designs = chosen.filter((file) => /\.(toml|md)$/i.test(file.name));
  const texts = await Promise.all(designs.map((file) => file.slice(0, 1e5).text()));
  const main = designs.find((file, at) => !texts.some((text, other) => other !== at && text.includes(file.name)));
  return chosen.find((file) => /\.pdf$/i.test(file.name)) ?? main ?? designs[0];
}

/** A design or a dossier, with any tables that came along. */
async function openFiles(chosen) {
  const main = await mainOf(chosen);
  if (!main && $("#work").hidden) return notify("doubt", words.drop_what);
  if (!main) {
    await design.change([], { files: await upload(...chosen) });
    return notify("", "", chosen.map((file) => words.attached.replace("{name}", () => file.name)));
  }
  if (!(await mayDiscard())) return;
  const audited = /\.pdf$/i.test(main.name);
  if (audited) notify("working", words.auditing);
  await open(audited ? "audit" : "open", { kind: "upload", name: main.name }, { files: await upload(...chosen) });
}

function listInFolder(name) {
  if ($$("#designs button").some((button) => button.value === name)) return;
  const button = Object.assign(document.createElement("button"), { value: name, textContent: name });
  $("#designs .cards").appendChild(button).dataset.open = "folder";
  $("#designs").hidden = false;
}

async function save() {
  document.activeElement.dispatchEvent(new Event("focusout", { bubbles: true }));
  await design.settle();
  if (draft.pending.length) return;
  if (!/\.(toml|md)$/i.test(draft.name)) draft.name += ".toml";
  const { name, text, files, original } = draft;
  const answer = await ask("save", { ...design.sent(), home: draft.home });
  if (original !== draft.original) return; // another design was opened meanwhile
  if (!answer.conflict) {
    const later = Object.entries(draft.files).filter(([written]) => files[written] !== draft.files[written]);
    Object.assign(draft, { original: answer.original, savedText: text, home: name, files: Object.fromEntries(later) });
    notify("", "");
    listInFolder(name);
    return design.store();
  }
  const answers = { disk: words.load_disk, free: words.save_as.replace("{name}", () => answer.free) };
  const chosen = await choose(answer.conflict, answers);
  if (chosen === "disk") await open("open", { kind: "folder", name }, { followLanguage: false });
  if (chosen !== "free") return;
  draft.name = answer.free;
  await save();
}

let saving = Promise.resolve();
const saveInTurn = () => (saving = saving.then(() => busy($("#save"), save)).catch(complain));

async function download(button) {
  await design.settle();
  if (draft.pending.length) return;
  const answer = await ask("download", { ...design.sent(), suffix: button.dataset.download });
  Object.assign(document.createElement("a"), { href: answer.file, download: answer.name }).click();
  if (answer.warnings.length) notify("doubt", "", answer.warnings);
}

events.addEventListener("stored", () => {
  if ($("#name").value !== draft.name) $("#name").value = draft.name;
  const status = design.isSaved() ? words.saved : words.unsaved;
  if ($("#saved").textContent !== status) $("#saved").textContent = status;
  $("#saved").className = design.isSaved() ? "" : "unsaved";
  $("#undo").disabled = !design.canUndo();
  document.title = `${design.hasWork() ? "• " : ""}${draft.name} – ballscrew-doc`;
});

on("click", "[data-open]", async (button) => {
  if (!(await mayDiscard())) return;
  await busy(button, () => open("open", { kind: button.dataset.open, name: button.value }));
  $("[role=tab][aria-selected=true]").focus();
});
on("click", "#open-file", async () => openFiles(await pickFiles(".toml,.md,.pdf,.csv,.tsv,.xlsx,.png,.jpg,.jpeg,.svg", true)));
on("click", "#show-start", () => {
  showStart(true);
  $("#start .headline").focus();
});
on("click", "#back", () => showStart(false));
on("click", "#skip", () => $("#results").focus());
on("click", "#save", saveInTurn);
on("click", "#undo", design.undo);
on("click", "#notice button", () => notify("", ""));
on("click", "[data-download]", (button) => button.ariaBusy || busy(button, () => download(button)));
on("click", "[data-changes]", (button) => {
  (button.closest("#results") ?? $("summary, .primary", button.closest("details, form"))).focus({ preventScroll: true });
  return design.change(JSON.parse(button.dataset.changes));
});
on("input", "#name", (input) => {
  draft.name = input.value;
  design.store();
});
on("input", "#text", (text) => design.setText(text.value));
on("click", "[role=tab]", async (tab) => {
  await design.settle();
  showTab(tab.id.replace("tab-", ""));
});
on("keydown", "[role=tab]", (tab, { key }) => {
  const tabs = $$("[role=tab]"), at = tabs.indexOf(tab);
  const index = { ArrowLeft: at - 1, ArrowRight: (at + 1) % tabs.length, Home: 0, End: -1 }[key];
  if (index === undefined) return;
  tabs.at(index).focus();
  tabs.at(index).click();
});
on("keydown", "body", (body, event) => {
  if (!(event.ctrlKey || event.metaKey) || event.key.toLowerCase() !== "s" || $("#work").hidden) return;
  event.preventDefault();
  return saveInTurn();
});

const carriesFiles = (event) => event.dataTransfer.types.includes("Files");
on("dragover", "html", (page, event) => {
  if (!carriesFiles(event)) return;
  event.preventDefault();
  page.classList.add("dragging");
});
on("dragleave", "html", (page, event) => event.relatedTarget || page.classList.remove("dragging"));
on("drop", "html", (page, event) => {
  if (!carriesFiles(event)) return;
  event.preventDefault();
  page.classList.remove("dragging");
  const files = [...event.dataTransfer.files], part = event.target.closest(".field, .fold, #select");
  const button = part && !/\.(toml|md|pdf)$/i.test(files[0].name) && $("[data-import], [data-attach], #catalogue-file", part);
  if (!button) return openFiles(files);
  return part.id === "select" ? giveCatalogue(files[0]) : giveFile(button, files[0]);
});

/** Unsaved work comes back as it was. Anything else is read anew, as the file may have changed. */
async function begin() {
  const { earlier, own } = design.stored(), notice = JSON.parse(sessionStorage.getItem(NOTICE));
  const followLanguage = !new URLSearchParams(location.search).has("lang");
  sessionStorage.removeItem(NOTICE);
  showTab("form");
  if (earlier && (!earlier.home || earlier.text !== earlier.savedText || earlier.pending.length)) {
    showStart(false);
    if (!own) notify("", words.restored);
    await design.open(earlier);
  } else if (earlier || settings.design) {
    await open("open", { kind: "named", name: earlier?.home ?? settings.design }, { files: earlier?.files, followLanguage });
  } else {
    showStart(true);
  }
  if (notice) notify(...notice);
}

begin().catch((error) => {
  showStart(true);
  complain(error);
});
