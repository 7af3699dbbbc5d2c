// One request at a time, in the order of asking. Every answer is the whole page.

import { morph, unsent } from "./morph.js";

const POLL_MS = 300;
const NOTICED_MS = 2000;
export const page = document.getElementById("page");
let queue = Promise.resolve();
let waiting = 0;
let changes = 0;
let poll;
let refusedAt = -NOTICED_MS;
let refused = [];
// Counts the times that this tab proved stale: what was asked before that must not slip through.
let lapses = 0;

export const isSaving = () => changes > 0;

export function go(address, { history = "push", then, quiet = false } = {}) {
  const askedAt = quiet ? -Infinity : performance.now();
  return inTurn(() => load(address ?? page.dataset.here, {}, { history, then, askedAt }));
}

export const refresh = () => go(null, { history: "replace", quiet: true });

// `controls` are those whose values it carries. They keep them if it is refused.
export function send(data, controls = [], then) {
  const asked = lapses;
  const askedAt = performance.now();
  const screen = page.dataset.here;
  const typed = controls.map((control) => control.value);
  document.body.dataset.saving = ++changes;
  return inTurn(async () => {
    data.set("revision", asked === lapses ? page.dataset.revision : "");
    const answered = ({ ok, status }) => {
      // A stale tab shows the value that is kept. The refusal quotes what was typed.
      const givesWay = ok || (status === 409 && controls.length === 1 && controls[0].tagName === "INPUT");
      if (givesWay) controls.forEach((one, at) => one.value === typed[at] && unsent.delete(one));
      if (!ok) refused = controls;
      else if (controls.some((one) => refused.includes(one))) [refused, refusedAt] = [[], -Infinity];
    };
    // A row may have been opened since. Another building must not get the change.
    const address = screen.split("?")[0] === page.dataset.here.split("?")[0] ? page.dataset.here : screen;
    await load(address, { method: "POST", body: data }, { history: "replace", then, askedAt, answered });
    if (--changes === 0) delete document.body.dataset.saving;
  });
}

export function complain(text) {
  document.getElementById("refusal")?.remove();
  const notice = Object.assign(document.createElement("p"), { id: "refusal", className: "notice error" });
  notice.setAttribute("role", "alert");
  notice.textContent = text;
  document.getElementById("notices").prepend(notice);
}

function inTurn(task) {
  clearTimeout(poll);
  waiting += 1;
  document.body.setAttribute("aria-busy", "true");
  queue = queue.then(task).catch(reportError).then(() => {
    if (--waiting > 0) return;
    document.body.removeAttribute("aria-busy");
    watchWork();
  });
  return queue;
}

export function watchWork() {
  if (page.querySelector("[data-working]") && !page.hasAttribute("data-unreachable")) {
    poll = setTimeout(refresh, POLL_MS);
  }
}

async function load(address, options, { history, then, askedAt, answered }) {
  let answer, fresh;
  try {
    answer = await fetch(address, options);
    fresh = new DOMParser().parseFromString(await answer.text(), "text/html");
  } catch {
    // The server has stopped. That is said below.
  }
  const next = fresh?.getElementById("page");
  if (!next) {
    page.toggleAttribute("data-unreachable", true);
    complain(page.dataset.offline);
    return;
  }
  if (answer.status === 409) lapses += 1;
  answered?.(answer);
  // A refusal outlasts whatever the user asked for before there was time to read it.
  const isUnread = askedAt < refusedAt + NOTICED_MS && !page.hasAttribute("data-unreachable");
  const refusal = isUnread && page.querySelector("#refusal");
  if (!answer.ok) refusedAt = performance.now();
  if (refusal && !next.querySelector("#refusal")) next.querySelector("#notices").prepend(refusal.cloneNode(true));
  show(fresh, next, history, then);
}

function show(fresh, next, history, then) {
  const focused = document.activeElement?.id;
  const target = new URL(next.dataset.here, location.href);
  const isElsewhere = target.pathname !== location.pathname;
  if (isElsewhere) {
    page.querySelector("main").remove();
    scrollTo(0, 0);
  }
  morph(page, next);
  unsent.forEach((control) => control.isConnected || unsent.delete(control));
  unsent.forEach((control) => control.dataset.do && control.classList.add("unsent"));
  document.title = fresh.title;
  document.documentElement.lang = fresh.documentElement.lang;
  const isNew = history !== "none" && (history === "push" || isElsewhere) && target.href !== location.href;
  window.history[isNew ? "pushState" : "replaceState"](null, "", target);
  const wanted = document.getElementById(then) ?? (document.activeElement === document.body && document.getElementById(focused));
  if (wanted) focus(wanted);
  const verdict = page.querySelector("[data-announce]")?.textContent.replace(/[●○?]/g, "").trim() ?? "";
  const announcer = document.getElementById("announcer");
  if (announcer.textContent !== verdict) announcer.textContent = verdict;
}

function focus(element) {
  const control = element.matches("a, button, input, select, textarea, [tabindex]")
    ? element
    : element.querySelector("input, select, textarea");
  control?.focus({ preventScroll: element.tagName === "MAIN" });
  if (element.id === "panel-title") page.querySelector(".row[aria-current]")?.scrollIntoView({ block: "nearest" });
}
