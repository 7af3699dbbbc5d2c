// What clicks, entries and dropped files ask of the server.

import { unsent } from "./morph.js";
import { complain, go, page, send } from "./server.js";

const SEARCH_MS = 250;
let searching;
// What was refused is sent again on Enter or after more typing, and not on merely leaving it.
const sent = new WeakSet();
// A closed list changes at each arrow or letter, so by keyboard it waits for Enter or for leaving.
let byKeyboard = false;

function request(control, data = new FormData()) {
  data.set("do", control.dataset.do);
  data.set("row", control.closest("[data-row]")?.dataset.row ?? "");
  return data;
}

function commit(control) {
  if (control.matches("[data-go]")) {
    unsent.delete(control);
    if (control.value) go(control.value, { history: "replace", then: control.dataset.then });
  } else if (control.type === "file") {
    upload(control, [...control.files]);
    control.value = "";
  } else if (control.dataset.do !== "include" || control.value) {
    const data = request(control);
    data.set("name", control.name);
    data.set("value", control.type === "checkbox" && !control.checked ? "" : control.value);
    // A tick or a choice is soon made again, and must never show what is not saved.
    if (control.matches("select, [type=checkbox]")) unsent.delete(control);
    sent.add(control);
    send(data, [control], control.dataset.then);
  }
}

function upload(control, files) {
  if (files.reduce((sum, file) => sum + file.size, 0) > page.dataset.megabytes * 2 ** 20) {
    complain(page.dataset.tooLarge);
  } else if (files.length) {
    const data = request(control);
    files.forEach((file) => data.append("files", file));
    send(data);
  }
}

const savesItself = (control) => control.matches(":is(input, textarea, select):is([data-do], [data-go])");

page.addEventListener("keydown", () => (byKeyboard = true));
page.addEventListener("pointerdown", () => (byKeyboard = false));

page.addEventListener("input", ({ target }) => {
  if (target.type !== "file") unsent.add(target);
  sent.delete(target);
  if (target.id !== "search") return;
  clearTimeout(searching);
  searching = setTimeout(async () => {
    const address = new URL(page.dataset.here, location.href);
    const words = target.value;
    address.searchParams.set("q", words);
    await go(address, { history: "replace" });
    if (target.value === words) unsent.delete(target);
  }, SEARCH_MS);
});

page.addEventListener("change", ({ target }) => {
  const isBrowsing = byKeyboard && target === document.activeElement;
  const isPicked = target.matches("select, [type=date]") ? !isBrowsing : target.matches("[type=checkbox], [type=file]");
  if (savesItself(target) && isPicked) commit(target);
});

page.addEventListener("focusout", ({ target }) => {
  if (savesItself(target) && unsent.has(target) && !sent.has(target)) commit(target);
});

page.addEventListener("keyup", ({ target, key }) => {
  if (key === "Enter" && target.tagName === "SELECT" && savesItself(target) && unsent.has(target)) commit(target);
});

page.addEventListener("keydown", (event) => {
  const { target } = event;
  if (event.key !== "Enter" || event.shiftKey || event.isComposing || !savesItself(target)) return;
  if (!unsent.has(target) && target.tagName !== "TEXTAREA") return;
  event.preventDefault();
  if (unsent.has(target)) commit(target);
});

page.addEventListener("submit", (event) => {
  event.preventDefault();
  const form = event.target;
  send(request(form, new FormData(form)), [...form.elements], form.dataset.then);
});

page.addEventListener("click", (event) => {
  event.target.closest("[data-dismiss]")?.parentElement.remove();
  const button = event.target.closest("button[data-do]");
  // The second half of a double click would strike whatever has taken the button's place.
  const isMeant = event.detail < 2 || button?.matches("#undo, #redo");
  if (button && isMeant && button.getAttribute("aria-disabled") !== "true") commit(button);
  const link = event.target.closest("a[href]");
  if (!link || event.ctrlKey || event.metaKey || event.shiftKey || link.matches("[data-file], [target]")) return;
  const address = link.getAttribute("href");
  const element = address.match(/^#element-(\d+)$/);
  if (address.startsWith("#") && !element) return;
  event.preventDefault();
  const then = element || link.matches("[data-opens]") ? "panel-title" : link.dataset.then;
  go(element ? `${link.closest("[data-elements]").dataset.elements}?number=${element[1]}` : address, { then });
});

// A file that is dropped anywhere goes to the screen's one place for files, and never replaces the page.
for (const name of ["dragover", "dragleave", "drop"]) {
  addEventListener(name, (event) => {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    const input = page.querySelector("[data-drop]");
    input?.parentElement.classList.toggle("over", name === "dragover");
    if (input && name === "drop") upload(input, [...event.dataTransfer.files]);
  });
}
