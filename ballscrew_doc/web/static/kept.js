// Unsaved work in the browser's storage. Each design has a slot of its own, and its tab holds a lock on that slot.

import { settings } from "./common.js";

const PLACE = `ballscrew-doc ${settings.place}`;
let unlock;

const slotOf = (id) => `${PLACE} ${id}`;
// The path holds the server's token, so a tab that has lost its server keeps nobody from its work.
const lockOf = (slot) => `${location.pathname} ${slot}`;

function read(storage, slot) {
  try {
    return JSON.parse(window[storage].getItem(slot));
  } catch {
    return null;
  }
}

export function forget(slot) {
  try {
    localStorage.removeItem(slot);
  } catch {
    // Without storage there is nothing to forget.
  }
}

export const forgetDraft = (draft) => forget(slotOf(draft.id));

export function hold(id) {
  unlock?.();
  const released = new Promise((resolve) => (unlock = resolve));
  navigator.locks.request(lockOf(slotOf(id)), () => released);
}

/** This tab's own copy survives a reload. Throws if the browser has no room. */
export function keep(draft, hasWork) {
  if (hasWork) localStorage.setItem(slotOf(draft.id), JSON.stringify({ ...draft, time: Date.now() }));
  else forgetDraft(draft);
  sessionStorage.setItem(PLACE, JSON.stringify(draft));
}

export function keepSteps(steps) {
  try {
    sessionStorage.setItem(`${PLACE} steps`, JSON.stringify(steps));
  } catch {
    // The design itself matters more, and Undo still works until a reload.
  }
}

/** What this tab had open before a reload. */
export function ownDraft() {
  const draft = read("sessionStorage", PLACE);
  return draft && { draft, slot: slotOf(draft.id), steps: read("sessionStorage", `${PLACE} steps`) };
}

/** The unsaved work that no tab has open, the latest first. */
export async function leftDrafts() {
  try {
    const held = (await navigator.locks.query()).held.map((lock) => lock.name);
    const slots = Object.keys(localStorage).filter((slot) => slot.startsWith(PLACE) && !held.includes(lockOf(slot)));
    const found = slots.map((slot) => ({ slot, draft: read("localStorage", slot) })).filter(({ draft }) => draft);
    return found.sort((one, other) => (other.draft.time ?? 0) - (one.draft.time ?? 0));
  } catch {
    return [];
  }
}

/** A copied tab starts with the storage of its original, whose slot it must leave alone. */
export async function isHeld(slot) {
  return (await navigator.locks.query()).held.some((lock) => lock.name === lockOf(slot));
}
