// The design that is open. Its text is the one truth: the form sends changes, and the server gives back the new text.
// Events: "touched" at each keystroke, "settled" once the text has caught up, "stuck" if the server cannot be reached.

import { ask, complain, notify, settings, words } from "./common.js";

const PAUSE = 250; // ms without typing
const MOST_UNDOS = 100;
const STORED = `ballscrew-doc ${settings.place}`;

export const events = new EventTarget();
/** name, text, files; original, savedText and home of the file on disk; and the changes that the text still lacks. */
export const draft = {};
let undos = [], timer, queue = Promise.resolve(), version = 0, settledVersion = 0, sentCount = 0;

const tell = (type, detail) => events.dispatchEvent(new CustomEvent(type, { detail }));
export const isOpen = () => "text" in draft;
export const isSaved = () => draft.home === draft.name && !hasWork();
export const hasWork = () => isOpen() && (draft.text !== draft.savedText || draft.pending.length > 0);
export const canUndo = () => undos.length > 0;

export function sent(moreFiles = {}) {
  const { name, text, original, files } = draft;
  return { draft: { name, text, original, files: { ...files, ...moreFiles } } };
}

/** This tab's own copy survives a reload. Unsaved work is also kept for a tab that is opened later. */
export function store() {
  try {
    const shared = JSON.parse(localStorage.getItem(STORED));
    sessionStorage.setItem(STORED, JSON.stringify(draft));
    if (hasWork()) localStorage.setItem(STORED, JSON.stringify(draft));
    else if (shared?.id === draft.id) localStorage.removeItem(STORED);
  } catch {
    if (hasWork()) notify("doubt", words.not_kept);
  }
  tell("stored");
}

export function stored() {
  try {
    const own = sessionStorage.getItem(STORED);
    return { earlier: JSON.parse(own ?? localStorage.getItem(STORED)), own: Boolean(own) };
  } catch {
    return {};
  }
}

export function open(opened) {
  const id = draft.id ?? opened.id ?? crypto.randomUUID();
  Object.assign(draft, { savedText: opened.text, files: {}, pending: [] }, opened, { id });
  [undos, sentCount] = [[], 0];
  tell("opened");
  return touch(0);
}

/** Each change is a key, a value and a source. Those of a field replace each other while it is typed in. */
export function change(changes, { typing = false, files = {} } = {}) {
  const last = draft.pending.length > sentCount && draft.pending.at(-1);
  if (typing && last?.[0] === changes[0][0]) draft.pending.pop();
  draft.pending.push(...changes);
  draft.files = { ...draft.files, ...files };
  return touch(typing ? PAUSE : 0);
}

export function setText(text) {
  if (version === settledVersion) remember();
  Object.assign(draft, { text, pending: [] });
  sentCount = 0;
  return touch(PAUSE);
}

export async function undo() {
  await settle();
  if (undos.length) draft.text = undos.pop();
  return touch(0);
}

function remember() {
  undos = [...undos.slice(1 - MOST_UNDOS), draft.text];
}

function touch(pause) {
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

async function catchUp() {
  const started = version, { pending, text } = draft;
  sentCount = pending.length;
  let answer;
  try {
    answer = await ask("edit", { draft: { text }, changes: pending });
  } catch (error) {
    complain(error);
    if (error.message === words.no_server || !sentCount) {
      sentCount = 0;
      tell("stuck");
      return false;
    }
  }
  if (draft.pending !== pending) return true; // another text was typed or opened meanwhile
  pending.splice(0, sentCount);
  sentCount = 0;
  if (answer && answer.text !== text) {
    remember();
    draft.text = answer.text;
  }
  store();
  if (answer && started === version) {
    settledVersion = version;
    tell("settled", answer.form);
  }
  return true;
}
