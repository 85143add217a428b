// The design that is open. Its text is the one truth: the form sends changes, and the server gives back the new text.
// Events: "opened"; "touched" at each keystroke; "settled" once the text has caught up; "undone"; "stored".

import { afterTheClick, ask, complain, notify, server, words } from "./common.js";
import { forgetDraft, hold, keep, keepSteps } from "./kept.js";

export const PAUSE = 250; // ms without typing
const MOST_STEPS = 100, MOST_KEPT = 1e6; // characters

export const events = new EventTarget();
/** id, name, text, files; original, savedText and home of the file on disk; and the changes that the text still lacks. */
export const draft = {};
// A step is what one Undo takes back: all that is typed into a field in one visit, or what one button does.
let steps = { undo: [], redo: [], last: null };
let timer, queue = Promise.resolve(), version = 0, settledVersion = 0, sentCount = 0;

const tell = (type, detail) => events.dispatchEvent(new CustomEvent(type, { detail }));
const state = () => ({ text: draft.text, files: draft.files });
export const newStep = () => crypto.randomUUID();
export const isOpen = () => "text" in draft;
export const isSaved = () => draft.home === draft.name && !hasWork();
export const hasWork = (one = draft) => "text" in one && (one.text !== one.savedText || one.pending.length > 0 || hasNewFiles(one));
export const canUndo = () => steps.undo.length > 0 || draft.pending.length > 0;
const hasNewFiles = ({ files, savedFiles = files }) => Object.entries(files).some(([name, id]) => savedFiles[name] !== id);

export function sent(moreFiles = {}) {
  const { name, text, original, files } = draft;
  return { draft: { name, text, original, files: { ...files, ...moreFiles } } };
}

export function store() {
  try {
    keep(draft, hasWork());
  } catch {
    if (hasWork()) notify("doubt", words.not_kept);
  }
  tell("stored");
}

export function open(opened, earlierSteps) {
  if (isOpen()) forgetDraft(draft);
  const files = opened.files ?? {};
  Object.assign(draft, { savedText: opened.text, savedFiles: files, files, pending: [] }, opened, { id: crypto.randomUUID() });
  hold(draft.id);
  sentCount = 0;
  setSteps(earlierSteps ?? { undo: [], redo: [], last: null });
  tell("opened");
  return refresh();
}

function setSteps(now) {
  steps = now;
  const count = Math.floor(MOST_KEPT / (draft.text.length + 1));
  keepSteps({ undo: count ? steps.undo.slice(-count) : [], redo: [], last: null });
}

function remember(step) {
  if (step !== steps.last) setSteps({ undo: [...steps.undo.slice(1 - MOST_STEPS), state()], redo: [], last: step });
}

/** Each change is a key, a value and a source. Those of a field replace each other while it is typed in. */
export function change(changes, { step = newStep(), pause = 0, files = {} } = {}) {
  const last = draft.pending.length > sentCount && draft.pending.at(-1);
  if (last?.[3] === step && last[0] === changes[0]?.[0]) draft.pending.pop();
  draft.pending.push(...changes.map(([key, value = "", source = ""]) => [key, value, source, step]));
  if (Object.keys(files).length) remember(step);
  draft.files = { ...draft.files, ...files };
  return refresh(pause);
}

/** Changes from the form that still wait are made in the new text. */
export function setText(text, step) {
  remember(step);
  draft.text = text;
  return refresh(PAUSE);
}

async function goBack(from, to) {
  await settle();
  if (draft.pending.length) {
    const step = draft.pending.at(-1)[3];
    draft.pending = draft.pending.filter((one) => one[3] !== step);
  } else if (steps[from].length) {
    const earlier = steps[from].at(-1);
    setSteps({ [from]: steps[from].slice(0, -1), [to]: [...steps[to], state()], last: null });
    Object.assign(draft, earlier);
  }
  tell("undone");
  return refresh();
}

export const undo = () => goBack("undo", "redo");
export const redo = () => steps.redo.length && !draft.pending.length && goBack("redo", "undo");

/** All results are outdated from now on, and are made anew after the pause. */
export function refresh(pause = 0) {
  version += 1;
  store();
  tell("touched");
  clearTimeout(timer);
  if (!pause) return settle();
  timer = setTimeout(settle, pause);
}

/** Edits go one after the other, since each starts from the text that the last one gave. */
export function settle() {
  return (queue = queue.then(async () => {
    while (settledVersion !== version && (await catchUp()));
  }));
}

/** Sends the changes of one step. False, if the server cannot help now. */
async function catchUp() {
  const started = version, { pending, text, name } = draft, step = pending[0]?.[3];
  const later = pending.findIndex((one) => one[3] !== step);
  sentCount = later < 0 ? pending.length : later;
  const changes = pending.slice(0, sentCount).map((one) => one.slice(0, 3));
  let answer;
  try {
    answer = await ask("edit", { draft: { name, text }, changes });
  } catch (error) {
    complain(error);
    if (error.isLost || !changes.length) {
      sentCount = 0;
      tell("stuck");
      return false;
    }
  }
  await afterTheClick();
  sentCount = 0;
  if (draft.pending !== pending || draft.text !== text) return true; // another text was typed or opened meanwhile
  if (answer?.waiting) notify("doubt", "", [words.waiting]);
  else pending.splice(0, changes.length);
  if (answer && answer.text !== text) {
    remember(step);
    draft.text = answer.text;
  }
  store();
  if (answer && started === version && (answer.waiting || !pending.length)) {
    settledVersion = version;
    tell("settled", answer.form);
  }
  return true;
}

server.addEventListener("back", () => isOpen() && refresh());
