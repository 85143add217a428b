// Opening and saving, and the frame of the page.

import { $, $$, ask, busy, choose, complain, create, filled, language, notify, on, pickFiles, settings, turns, upload, words } from "./common.js";
import * as design from "./draft.js";
import { leaveAll } from "./fields.js";
import { noteSaved } from "./freshness.js";
import { forget, isHeld, leftDrafts, ownDraft } from "./kept.js";
import "./results.js";
import { giveFile } from "./rows.js";
import { giveCatalogue } from "./studies.js";
import { showTab } from "./tabs.js";

const { draft, events } = design;
const nextOpening = turns(), NOTICE = "notice after a change of language";

async function showStart(shown) {
  $("#start").hidden = !shown;
  $("#back").hidden = !design.isOpen();
  for (const part of $$("#work, [data-with-design]")) part.hidden = shown;
  const left = shown ? await leftDrafts() : [];
  $("#kept").hidden = !left.length;
  $("#kept .cards").replaceChildren(...left.map(({ slot, draft: { name, time } }) => {
    const button = create("button", { type: "button", value: slot });
    button.append(create("b", { textContent: name }), time ? new Date(time).toLocaleString(language) : "");
    return button;
  }));
}

/** It moves to a new slot, so that a tab whose server is gone cannot write over it. */
async function restore({ draft: earlier, slot, steps }) {
  const isCopy = await isHeld(slot);
  showStart(false);
  showTab(isSheet(earlier.text) ? "text" : "form");
  const settled = design.open(earlier, steps);
  if (!isCopy) forget(slot);
  await settled;
}

const isSheet = (text) => /^\[(given|\[step)|^parts\b|^```/m.test(text) && !/^\[+(screw|nut|duty)/m.test(text);

async function mayDiscard() {
  return !design.hasWork() || (await choose(words.discard_question, { discard: words.discard })) !== "";
}

async function open(job, question, { files = {}, followLanguage = true, earlier } = {}) {
  const signal = nextOpening(), answer = await ask(job, { ...question, draft: { files } }, signal);
  signal.throwIfAborted();
  delete files[question.name];
  const { tone = "", title = "", lines = [] } = answer.notice ?? {};
  notify(tone, title, lines);
  showStart(false);
  showTab(isSheet(answer.draft.text) || !answer.form.readable ? "text" : "form");
  const steps = earlier?.draft.text === answer.draft.text ? earlier.steps : null;
  const settled = design.open({ ...answer.draft, files: { ...files, ...answer.files } }, steps);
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
    return notify("", "", chosen.map((file) => filled(words.attached, "name", file.name)));
  }
  if (!(await mayDiscard())) return;
  const audited = /\.pdf$/i.test(main.name);
  if (audited) notify("working", words.auditing);
  await open(audited ? "audit" : "open", { kind: "upload", name: main.name }, { files: await upload(...chosen) });
}

function listInFolder(name) {
  if ($$("#designs button").some((button) => button.value === name)) return;
  const button = create("button", { value: name, textContent: name });
  $("#designs .cards").appendChild(button).dataset.open = "folder";
  $("#designs").hidden = false;
}

async function save() {
  leaveAll();
  await design.settle();
  if (draft.pending.length) return;
  if (!/\.(toml|md)$/i.test(draft.name)) draft.name += ".toml";
  const { name, text, files, original } = draft;
  const answer = await ask("save", { ...design.sent(), home: draft.home });
  if (original !== draft.original) return; // another design was opened meanwhile
  if (!answer.conflict) {
    const later = Object.entries(draft.files).filter(([written]) => files[written] !== draft.files[written]);
    Object.assign(draft, { original: answer.original, savedText: text, savedFiles: {}, home: name, files: Object.fromEntries(later) });
    noteSaved(files);
    notify("", "");
    listInFolder(name);
    return design.store();
  }
  const answers = { disk: words.load_disk, free: filled(words.save_as, "name", answer.free) };
  const chosen = await choose(answer.conflict, answers);
  if (chosen === "disk") await open("open", { kind: "folder", name }, { followLanguage: false });
  if (chosen !== "free") return;
  draft.name = answer.free;
  await save();
}

let saving = Promise.resolve();
const saveInTurn = () => (saving = saving.then(() => busy($("#save"), save)).catch(complain));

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
on("click", "#kept button", async (button) => {
  const left = (await leftDrafts()).find(({ slot }) => slot === button.value);
  if (left && (await mayDiscard())) await restore(left);
});
on("click", "[data-changes]", (button) => {
  const changes = JSON.parse(button.dataset.changes), holder = button.closest("#results, .field, .fold, form");
  leaveAll();
  (holder.matches("#results") ? holder : $("summary, .primary, input, textarea", holder)).focus({ preventScroll: true });
  return design.change(changes);
});
on("input", "#name", (input) => {
  draft.name = input.value;
  design.store();
});
on("keydown", "body", (body, event) => {
  const key = event.key?.toLowerCase(), hasOwnUndo = event.target.matches("#name, .study input, dialog *");
  const actions = { s: saveInTurn, ...(hasOwnUndo ? {} : { z: event.shiftKey ? design.redo : design.undo, y: design.redo }) };
  if (!(event.ctrlKey || event.metaKey) || event.altKey || !Object.hasOwn(actions, key) || $("#work").hidden) return;
  event.preventDefault();
  return actions[key]();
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
  const files = [...event.dataTransfer.files], part = event.target.closest("td:has([data-attach]), .field, .fold, #select");
  const button = part && !/\.(toml|md|pdf)$/i.test(files[0].name) && ($("[data-import]", part) ?? $("[data-attach], #catalogue-file", part));
  if (!button) return openFiles(files);
  return part.id === "select" ? giveCatalogue(files[0]) : giveFile(button, files[0]);
});

/** Unsaved work comes back as it was. Anything else is read anew, as the file may have changed. */
async function begin() {
  const own = ownDraft(), notice = JSON.parse(sessionStorage.getItem(NOTICE));
  const followLanguage = !new URLSearchParams(location.search).has("lang"), left = own ? [] : await leftDrafts();
  sessionStorage.removeItem(NOTICE);
  if (own && (!own.draft.home || design.hasWork(own.draft))) {
    await restore(own);
  } else if (left.length) {
    notify("", words.restored, left.length > 1 ? [words.more_kept] : []);
    await restore(left[0]);
  } else if (own || settings.design) {
    const name = own?.draft.home ?? settings.design;
    await open("open", { kind: "named", name }, { files: own?.draft.files, followLanguage, earlier: own });
  } else {
    await showStart(true);
  }
  if (notice) notify(...notice);
}

begin().catch((error) => {
  showStart(true);
  complain(error);
});
