// Brings the page up to a newer copy of itself, keeping the focus, the scroll and unsent typing.

// Controls that the user has changed and that have not been sent yet.
export const unsent = new Set();

export function morph(old, fresh) {
  const isControl = old.matches("input, textarea, select");
  // What was typed has to be read first, as changing the markup may reset it.
  const source = unsent.has(old) ? old : fresh;
  const { value, checked } = source;
  copyAttributes(old, fresh);
  morphChildren(old, fresh);
  if (isControl && old.type !== "file") {
    if (old.value !== value) old.value = value;
    if (old.type === "checkbox") old.checked = checked;
  }
}

function copyAttributes(old, fresh) {
  // Whether a fold is open is the user's affair.
  const isOurs = (name) => !(name === "open" && old.tagName === "DETAILS");
  for (const name of old.getAttributeNames().filter(isOurs)) {
    if (!fresh.hasAttribute(name)) old.removeAttribute(name);
  }
  for (const { name, value } of fresh.attributes) {
    if (isOurs(name) && old.getAttribute(name) !== value) old.setAttribute(name, value);
  }
}

function morphChildren(old, fresh) {
  const wanted = [...fresh.childNodes];
  const free = [...old.childNodes];
  const matches = wanted.map((node) => {
    const at = free.findIndex((one) => one.nodeName === node.nodeName && idOf(one) === idOf(node));
    return at < 0 ? null : free.splice(at, 1)[0];
  });
  free.forEach((node) => node.remove());
  let place = old.firstChild;
  wanted.forEach((node, at) => {
    const kept = matches[at];
    if (kept?.nodeType === Node.ELEMENT_NODE) morph(kept, node);
    else if (kept && kept.nodeValue !== node.nodeValue) kept.nodeValue = node.nodeValue;
    // Moving the focused node would take the focus from it, so the others go round it.
    if (kept && (kept === place || kept.contains(document.activeElement))) place = kept.nextSibling;
    else old.insertBefore(kept ?? node, place);
  });
}

// Not `.id`, which in a form is its control of that name.
const idOf = (node) => node.getAttribute?.("id") ?? null;
