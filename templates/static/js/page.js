// What every script needs from the page: elements, messages, the fragment, and saving a file.
"use strict";

/** Something that the reader gave cannot be used. The message is shown beside the field. */
class InputProblem extends Error {}

/**
 * @template {Element} T
 * @param {string} id
 * @param {new () => T} type
 * @returns {T}
 */
function typedElement(id, type) {
  const element = document.getElementById(id);
  if (!(element instanceof type)) throw new Error(`the page has no #${id}`);
  return element;
}

/** @param {string} id */
const byId = (id) => typedElement(id, HTMLElement);
/** @param {string} id */
const inputById = (id) => typedElement(id, HTMLInputElement);

/**
 * Strings become text, never markup.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string>} attributes
 * @param {...(Node | string)} children
 */
function make(tag, attributes, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children);
  return element;
}

/** @param {string} fieldId @param {string} text */
function showMessage(fieldId, text) {
  byId(`${fieldId}-message`).textContent = text;
  document.getElementById(fieldId)?.setAttribute("aria-invalid", String(text !== ""));
}

/**
 * What `read` returns; or undefined, with its complaint beside the field.
 * @template T
 * @param {string} fieldId
 * @param {() => T} read
 */
function readField(fieldId, read) {
  showMessage(fieldId, "");
  try {
    return read();
  } catch (error) {
    if (!(error instanceof InputProblem)) throw error;
    showMessage(fieldId, error.message);
    return undefined;
  }
}

/** @param {string} text @param {number} least @param {number} most */
function wholeNumber(text, least, most) {
  if (!/^\s*\d{1,9}\s*$/.test(text) || Number(text) < least || Number(text) > most) {
    throw new InputProblem(`Give a whole number from ${least} to ${most}.`);
  }
  return Number(text);
}

/** @param {string} formId @param {() => void} act */
function onSubmit(formId, act) {
  byId(formId).addEventListener("submit", (event) => {
    event.preventDefault();
    act();
  });
}

/** @typedef {Record<string, string | undefined>} State */

/** The keys in the fragment. An entry's anchor, #n5-k2, is short for n=5&k=2. @returns {State} */
function fragmentState() {
  const entry = /^#n(\d+)-k(\d+)$/.exec(location.hash);
  return entry ? { n: entry[1], k: entry[2] } : Object.fromEntries(new URLSearchParams(location.hash.slice(1)));
}

/** @param {State} state */
function fragmentOf(state) {
  const pairs = Object.entries(state).filter(([, value]) => value !== undefined);
  if (pairs.map(([key]) => key).join() === "n,k") return `#n${state.n}-k${state.k}`;
  const readable = (/** @type {string} */ text) => encodeURIComponent(text).replace(/%2C|%2F|%3A/g, decodeURIComponent);
  return `#${pairs.map(([key, value]) => `${key}=${readable(value ?? "")}`).join("&")}`;
}

/** Records a view for Back, without the jump that setting the hash would make. @param {State} state */
function remember(state) {
  const fragment = fragmentOf(state);
  if (fragment !== (location.hash || "#")) history.pushState(null, "", fragment);
}

/** @param {string} name @param {string[]} parts @param {string} type */
function saveFile(name, parts, type = "text/plain") {
  const link = make("a", { href: URL.createObjectURL(new Blob(parts, { type })), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** @param {number | bigint} count @param {string} noun */
const counted = (count, noun) => `${count} ${noun}${Number(count) === 1 ? "" : "s"}`;

/** @param {string} digits */
const shortened = (digits) => (digits.length <= 60 ? digits : `${digits.slice(0, 25)}…${digits.slice(-25)}`);

for (const element of document.querySelectorAll(".needs-script")) element.removeAttribute("hidden");
