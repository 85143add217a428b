// Talking to the server and to the user. Only markup that the server's templates made is ever set as HTML.

export const $ = (selector, within = document) => within.querySelector(selector);
export const $$ = (selector, within = document) => [...within.querySelectorAll(selector)];
export const settings = JSON.parse($("#settings").textContent);
export const words = settings.words;
export const language = document.documentElement.lang;

export function on(type, selector, handle) {
  document.addEventListener(type, async (event) => {
    const element = event.target.closest?.(selector);
    try {
      if (element) await handle(element, event);
    } catch (error) {
      complain(error);
    }
  });
}

export const quoted = (key) => `"${CSS.escape(key)}"`;
export const create = (tag, properties = {}) => Object.assign(document.createElement(tag), properties);
export const filled = (pattern, name, value) => pattern.replace(`{${name}}`, () => value);

/** Events: "lost" when the server stops answering, and "back" when it answers again. */
export const server = new EventTarget();
let isLost = false;

async function post(address, body, signal) {
  let response, answer;
  try {
    response = await fetch(address, { method: "POST", body, signal });
    answer = await response.json();
  } catch (error) {
    if (signal?.aborted) throw error;
    isLost = true;
    server.dispatchEvent(new Event("lost"));
    throw Object.assign(new Error(words.no_server), { isLost });
  }
  if (isLost) {
    isLost = false;
    if ($("#notice p").textContent === words.no_server) notify("", "");
    server.dispatchEvent(new Event("back"));
  }
  if (!response.ok) throw Object.assign(new Error(answer.error), { html: answer.html, read: answer.read });
  return answer;
}

export const ask = (job, question, signal) => post(job, JSON.stringify({ language, ...question }), signal);

/** The files' ids, by name. */
export async function upload(...files) {
  const address = (name) => `upload?${new URLSearchParams({ name, lang: language })}`;
  return Object.fromEntries(await Promise.all(files.map(async (file) => [file.name, (await post(address(file.name), file)).id])));
}

/** Each call gives a signal and aborts the one before, so that an older answer never replaces a newer one. */
export function turns() {
  let controller;
  return () => {
    controller?.abort();
    controller = new AbortController();
    return controller.signal;
  };
}

const LONGEST_CLICK = 600; // ms
let click = Promise.resolve();

document.addEventListener("pointerdown", () => {
  click = new Promise((resolve) => {
    document.addEventListener("pointerup", () => setTimeout(resolve), { once: true, capture: true });
    setTimeout(resolve, LONGEST_CLICK);
  });
}, { capture: true });

/** What moves the layout waits for this, or the click that has begun would end on something else. */
export const afterTheClick = () => click;

export function notify(tone, title, lines = []) {
  const notice = $("#notice");
  notice.hidden = !title && !lines.length;
  notice.className = `notice ${tone}`;
  $("b", notice).textContent = title;
  $("p", notice).textContent = lines.join("\n");
}

export function showError(holder, error) {
  if (error.html) holder.innerHTML = error.html;
  else holder.textContent = error.message;
  holder.hidden = false;
}

export function complain(error) {
  if (error.name !== "AbortError") notify("bad", "", [error.message]);
}

/** Resolves to the value of the button that closed it, or to "". */
export function showDialog(dialog) {
  dialog.returnValue = "";
  dialog.showModal();
  return new Promise((resolve) => dialog.addEventListener("close", () => resolve(dialog.returnValue), { once: true }));
}

on("click", "dialog [data-close]", (button) => button.closest("dialog").close(""));

/** Resolves to the key of the chosen answer, or to "". */
export function choose(question, answers) {
  const dialog = $("#question"), buttons = Object.entries({ "": words.cancel, ...answers });
  $("p", dialog).textContent = question;
  $(".buttons", dialog).replaceChildren(...buttons.map(([value, textContent]) => create("button", { value, textContent })));
  return showDialog(dialog);
}

export function pickFiles(accept, multiple = false) {
  const input = create("input", { type: "file", accept, multiple });
  input.click();
  return new Promise((resolve) => input.addEventListener("change", () => resolve([...input.files])));
}

export async function busy(element, work) {
  element.setAttribute("aria-busy", "true");
  try {
    return await work();
  } finally {
    element.removeAttribute("aria-busy");
  }
}

const PAGE_WIDTH = 700; // of a dossier with its margins, in pixels

function fit(frame) {
  const page = frame.contentDocument;
  if (!page?.body || !frame.clientWidth) return;
  page.documentElement.style.overflow = "hidden";
  Object.assign(page.body.style, { zoom: Math.min(frame.clientWidth / PAGE_WIDTH, 1.4), marginBlock: "18pt" });
  frame.style.height = `${Math.ceil(page.documentElement.getBoundingClientRect().height)}px`;
}

const resized = new ResizeObserver((entries) => requestAnimationFrame(() => entries.forEach(({ target }) => fit(target))));

/** The new frame loads unseen and then takes the old one's place, so that the reader keeps their position. */
export async function showFrame(holder, src, title, signal) {
  const frame = create("iframe", { src, title, className: "loading" });
  frame.sandbox = "allow-same-origin";
  holder.append(frame);
  await new Promise((resolve) => {
    frame.addEventListener("load", resolve);
    signal.addEventListener("abort", resolve);
  });
  await frame.contentDocument?.fonts.ready;
  if (signal.aborted) frame.remove();
  signal.throwIfAborted();
  fit(frame);
  frame.className = "";
  for (const old of [...holder.children].filter((child) => child !== frame)) {
    resized.unobserve(old);
    old.remove();
  }
  resized.observe(frame);
}
