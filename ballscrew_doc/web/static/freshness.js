// A result belongs to the text and to each file that it was calculated from. Files can change on disk at any time.

import { ask, complain, filled, notify, words } from "./common.js";
import { draft, events, isOpen, refresh, sent } from "./draft.js";

const INTERVAL = 2000; // ms between two looks at the disk
let stamps = {}; // the hash of each file in the folder, as it was last seen

function notice(read = {}, own) {
  const onDisk = Object.entries(read).filter(([name]) => !(name in own));
  const changed = onDisk.filter(([name, stamp]) => name in stamps && stamps[name] !== stamp).map(([name]) => name);
  stamps = { ...stamps, ...Object.fromEntries(onDisk) };
  if (!changed.length) return;
  notify("", "", changed.map((name) => filled(words.read_again, "name", name)));
  refresh();
}

/** Asks about the design as it is now. The answer's `isCurrent()` tells later whether it still holds. */
export async function calculate(job, question = {}, { signal, files = {} } = {}) {
  const { id, text, files: own } = draft;
  const ofTheDesign = (read = {}) => Object.fromEntries(Object.entries(read).filter(([name]) => !(name in files)));
  try {
    const answer = await ask(job, { ...sent(files), ...question }, signal), read = ofTheDesign(answer.read);
    signal?.throwIfAborted();
    if (id === draft.id) notice(read, own);
    const isSame = ([name, stamp]) => (draft.files[name] ?? stamps[name]) === stamp;
    return { ...answer, isCurrent: () => text === draft.text && !draft.pending.length && Object.entries(read).every(isSame) };
  } catch (error) {
    if (id === draft.id) notice(ofTheDesign(error.read), own);
    throw error;
  }
}

/** Save has just written these. */
export const noteSaved = (files) => (stamps = { ...stamps, ...files });

let isLooking = false;

/** It also finds out when the server is gone, and when it is back. */
async function look() {
  if (!isOpen() || document.hidden || isLooking) return;
  const { id, files } = draft;
  isLooking = true;
  try {
    const { read } = await ask("stamps", { names: Object.keys(stamps).filter((name) => !(name in files)) });
    if (id === draft.id && files === draft.files) notice(read, files);
  } catch (error) {
    complain(error);
  }
  isLooking = false;
}

setInterval(look, INTERVAL);
window.addEventListener("focus", look);
events.addEventListener("opened", () => (stamps = {}));
