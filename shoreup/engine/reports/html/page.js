"use strict";

const all = (selector, root = document) => [...root.querySelectorAll(selector)];
const skeletons = JSON.parse(document.getElementById("skeletons").textContent);
const firstRows = Number(document.body.dataset.firstRows);
const form = document.getElementById("filters");
const dialog = document.querySelector("dialog");
const collator = new Intl.Collator(document.documentElement.lang, { numeric: true });

function make(tag, properties, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

// Brings out what a large report holds back, and reverses packing.py.
function unpack(root) {
  for (const held of all("script.held", root)) held.outerHTML = held.textContent;
  for (const template of all("template.packed", root)) {
    const lines = template.content.textContent.split(";").map((line) => {
      const [skeleton, ...numbers] = line.split("|");
      return skeletons[skeleton].map((part, at) => part + (numbers[at] ?? "")).join("");
    });
    template.innerHTML = lines.join("\n");
    template.replaceWith(template.content);
  }
}

// Latin and Cyrillic letters that look alike are the same letter to whoever types an id.
function folded(text) {
  const [cyrillic, latin] = ["авсенікмортх", "abcehikmoptx"];
  return text.toLowerCase().replace(/[авсенікмортх]/g, (c) => latin[cyrillic.indexOf(c)]);
}

function words(node) {
  return node.nodeType === Node.TEXT_NODE ? node.data : [...node.childNodes].map(words).join(" ");
}

class Register {
  constructor(table) {
    this.table = table;
    this.rows = [...table.tBodies[0].rows];
    this.texts = new Map();
    this.limit = firstRows;
    this.more = make("button", { type: "button", textContent: dialog.dataset.more });
    this.more.onclick = () => {
      this.limit *= 3;
      this.show();
    };
    table.after(this.more);
    for (const head of table.tHead.rows[0].cells) {
      const button = make("button", { type: "button" }, head.textContent);
      button.onclick = () => this.sort(head);
      head.replaceChildren(button);
    }
  }

  text(row) {
    if (!this.texts.has(row)) this.texts.set(row, folded(words(row)));
    return this.texts.get(row);
  }

  filter(terms, chosen) {
    this.accepts = (row) =>
      chosen.every(([name, value]) => row.dataset[name].split(" ").includes(value)) &&
      terms.every((term) => this.text(row).includes(term));
    this.limit = firstRows;
    return this.show();
  }

  show() {
    let found = 0;
    for (const row of this.rows) {
      row.classList.toggle("shown", this.accepts(row) && ++found <= this.limit);
    }
    this.table.classList.add("filtered");
    this.more.hidden = found <= this.limit;
    return found;
  }

  // A row that is filtered out, or is past the first few, has to be shown to be reached.
  reveal(row) {
    if (!row.classList.contains("shown")) {
      form.reset();
      filterRegisters();
      this.limit = Math.max(this.limit, this.rows.indexOf(row) + 1);
      this.show();
    }
  }

  sort(head) {
    const cell = (row) => row.cells[head.cellIndex];
    const rank = (row) => cell(row).querySelector("[data-rank]")?.dataset.rank;
    const key = (row) => rank(row) ?? words(cell(row)).replace(/\u00a0/g, "");
    // Categories start from the worst.
    const first = rank(this.rows[0]) ? "descending" : "ascending";
    const flipped = { ascending: "descending", descending: "ascending" };
    const order = flipped[head.getAttribute("aria-sort")] ?? first;
    for (const other of head.parentElement.cells) other.removeAttribute("aria-sort");
    head.setAttribute("aria-sort", order);
    const keys = new Map(this.rows.map((row) => [row, key(row)]));
    const direction = order === "ascending" ? 1 : -1;
    this.rows.sort((a, b) => direction * collator.compare(keys.get(a), keys.get(b)));
    const body = this.table.tBodies[0];
    body.replaceChildren();
    for (const row of this.rows) body.append(row);
    this.show();
  }
}

const registers = all("table.register").map((table) => new Register(table));

function filterRegisters() {
  const terms = folded(form.elements.search.value).split(/\s+/).filter(Boolean);
  const chosen = all("select", form).filter((s) => s.value).map((s) => [s.name, s.value]);
  const found = registers.reduce((sum, register) => sum + register.filter(terms, chosen), 0);
  const output = form.querySelector("output");
  output.textContent = output.dataset.text.replace("#", found);
}

function copyOf(section) {
  const copy = section.cloneNode(true);
  copy.removeAttribute("id");
  copy.dataset.copyOf = section.id;
  copy.open = true;
  unpack(copy);
  return copy;
}

function showInDialog(title, ...parts) {
  dialog.querySelector("h2").textContent = title;
  dialog.querySelector(".content").replaceChildren(...parts);
  if (!dialog.open) dialog.showModal();
  dialog.scrollTop = 0;
}

function openElement(row) {
  const heads = row.closest("table").tHead.rows[0].cells;
  const summary = make("dl", {});
  for (const cell of [...row.cells].slice(1).filter((cell) => cell.textContent)) {
    const title = heads[cell.cellIndex].textContent;
    summary.append(make("dt", {}, title), make("dd", {}, ...cell.cloneNode(true).childNodes));
  }
  const sections = all("a", row).slice(1).map((link) => document.getElementById(link.hash.slice(1)));
  const title = [...row.cells[0].children].map((line) => line.textContent).join(" · ");
  showInDialog(title, summary, ...sections.filter(Boolean).map(copyOf));
}

function follow(link) {
  const anchor = link.getAttribute("href").slice(1);
  const copy = dialog.open && dialog.querySelector(`[data-copy-of="${anchor}"]`);
  const target = document.getElementById(anchor);
  if (copy) copy.scrollIntoView();
  else if (target?.matches("details")) showInDialog("", copyOf(target));
  else if (target?.matches("tr") && target.contains(link)) openElement(target);
  else {
    if (target?.matches("tr")) registers[0].reveal(target);
    return false;
  }
  return true;
}

document.addEventListener("click", ({ target }) => {
  if (target === dialog) dialog.close();
  if (target.matches("button.more")) {
    unpack(target.parentElement);
    target.remove();
  }
});
document.addEventListener("click", (event) => {
  const link = event.target.closest("a");
  if (link && follow(link)) event.preventDefault();
});
document.addEventListener("toggle", ({ target }) => target.open && unpack(target), true);

// Paper gets everything, whatever is filtered or folded on the screen.
let openedForPrint = [];
addEventListener("beforeprint", () => {
  unpack(document);
  for (const button of all("button.more")) button.remove();
  openedForPrint = all("details:not([open])");
  for (const section of openedForPrint) section.open = true;
});
addEventListener("afterprint", () => {
  for (const section of openedForPrint) section.open = false;
});

if (form) {
  form.addEventListener("input", filterRegisters);
  form.addEventListener("submit", (event) => event.preventDefault());
  form.hidden = false;
  filterRegisters();
}
