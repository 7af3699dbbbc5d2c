// Arrows through the list, Escape, and undo.

import { unsent } from "./morph.js";
import { page, refresh } from "./server.js";

const press = (id) => document.getElementById(id)?.click();

addEventListener("keydown", (event) => {
  const { target, key } = event;
  const isTyping = unsent.has(target);
  if (key === "Escape") {
    if (isTyping) {
      unsent.delete(target);
      refresh();
    } else press("close");
  } else if ((event.ctrlKey || event.metaKey) && !event.altKey && !isTyping) {
    // By the key's place, which is the same in a Cyrillic layout.
    const letter = /^[a-z]$/i.test(key) ? key.toUpperCase() : event.code.replace("Key", "");
    if (letter !== "Z" && letter !== "Y") return;
    event.preventDefault();
    press(letter === "Y" || event.shiftKey ? "redo" : "undo");
  } else if (target.matches?.(".row") && (key === "ArrowDown" || key === "ArrowUp")) {
    event.preventDefault();
    const rows = [...page.querySelectorAll(".row, #more")];
    rows[rows.indexOf(target) + (key === "ArrowDown" ? 1 : -1)]?.focus();
  } else if (key === "ArrowDown" && target.matches?.("body, main, #search, .filters a")) {
    const row = page.querySelector(".row[aria-current]") ?? page.querySelector(".row");
    if (!row?.offsetParent) return;
    event.preventDefault();
    row.focus();
  }
});
