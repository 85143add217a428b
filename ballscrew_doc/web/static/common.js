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

async function post(address, body, signal) {
  let response, answer;
  try {
    response = await fetch(address, { method: "POST", body, signal });
    answer = await response.json();
  } catch (error) {
    throw signal?.aborted ? error : new Error(words.no_server);
  }
  if (!response.ok) throw new Error(answer.error);
  return answer;
}

export const ask = (job, question, signal) => post(job, JSON.stringify({ language, ...question }), signal);

/** The files' ids, by name. */
export async function upload(...files) {
  const sent = files.map(async (file) => [file.name, (await post(`upload?name=${encodeURIComponent(file.name)}`, file)).id]);
  return Object.fromEntries(await Promise.all(sent));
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

export function notify(tone, title, lines = []) {
  const notice = $("#notice");
  notice.hidden = !title && !lines.length;
  notice.className = `notice ${tone}`;
  $("b", notice).textContent = title;
  $("p", notice).textContent = lines.join("\n");
}

export function complain(error) {
  if (error.name !== "AbortError") notify("bad", "", [error.message]);
}

/** Resolves to the key of the chosen button, or to "". */
export function choose(question, answers) {
  const dialog = $("#question");
  $("p", dialog).textContent = question;
  const buttons = Object.entries({ "": words.cancel, ...answers }).map(([value, textContent]) =>
    Object.assign(document.createElement("button"), { value, textContent }));
  $("div", dialog).replaceChildren(...buttons);
  dialog.returnValue = "";
  dialog.showModal();
  return new Promise((resolve) => dialog.addEventListener("close", () => resolve(dialog.returnValue), { once: true }));
}

export function pickFiles(accept, multiple = false) {
  const input = Object.assign(document.createElement("input"), { type: "file", accept, multiple });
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
  const frame = Object.assign(document.createElement("iframe"), { src, title, className: "loading" });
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
