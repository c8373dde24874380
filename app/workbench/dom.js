// Builds and updates the page. Children are added as nodes or as text, never as HTML, so a caller's text stays text.

/** @typedef {Node | string | false | null | undefined | Child[]} Child */

const present = (children) => children.flat(Infinity).filter(Boolean);

function fill(node, attributes, children) {
  node.listeners = {};
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) node[name] = node.listeners[name] = value;
    else if (value !== undefined && value !== false) node.setAttribute(name, value === true ? "" : value);
  }
  node.append(...present(children));
  return node;
}

/** @type {(tag: string, attributes?: object, ...children: Child[]) => HTMLElement} */
export const element = (tag, attributes = {}, ...children) => fill(document.createElement(tag), attributes, children);

/** @type {(tag: string, attributes?: object, ...children: Child[]) => SVGElement} */
export const shape = (tag, attributes = {}, ...children) =>
  fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

export const byId = (id) => document.getElementById(id);

export const button = (text, onclick, attributes = {}) => element("button", { type: "button", onclick, ...attributes }, text);

/** Tells a screen reader what only the drawing shows. */
export const announce = (text) => (byId("announcer").textContent = text);

/**
 * Gives a node new children, but keeps the nodes that are already there, and with them focus, caret and open groups.
 * @param {Element} parent
 * @param {...Child} children
 */
export function update(parent, ...children) {
  const wanted = present(children).map((child) => (child instanceof Node ? child : new Text(child)));
  const ids = new Set(wanted.map((node) => node.id));
  for (const node of [...parent.children]) if (node.id && !ids.has(node.id)) node.remove();
  wanted.forEach((node, index) => {
    const isTwin = (old) => old.nodeName === node.nodeName && old.id === node.id;
    const atPlace = () => parent.childNodes[index] ?? null;
    const twin = node.id ? [...parent.children].find(isTwin) : atPlace() && isTwin(atPlace()) && atPlace();
    if (!twin) return parent.insertBefore(node, atPlace());
    while (atPlace() !== twin) atPlace().remove();
    adopt(twin, node);
  });
  while (parent.childNodes.length > wanted.length) parent.lastChild.remove();
}

function adopt(old, node) {
  if (old instanceof Text) return old.data === node.data || (old.data = node.data);
  const { value, checked } = node;
  const isOwn = (name) => name !== "open";
  for (const name of old.getAttributeNames().filter(isOwn)) if (!node.hasAttribute(name)) old.removeAttribute(name);
  for (const name of node.getAttributeNames().filter(isOwn)) {
    if (old.getAttribute(name) !== node.getAttribute(name)) old.setAttribute(name, node.getAttribute(name));
  }
  for (const name of Object.keys({ ...old.listeners, ...node.listeners })) old[name] = node.listeners[name] ?? null;
  old.listeners = node.listeners;
  update(old, ...node.childNodes);
  if (old.type === "checkbox") old.checked = checked;
  else if (old.matches("select, input") && !old.isTyping) old.value = value;
}
