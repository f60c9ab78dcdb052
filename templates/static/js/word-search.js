// Searches that are not for terms: A-numbers, parameters and words.
"use strict";

/** @typedef {{title: string, link: string, kind?: string, text: string}} Result */
/** @typedef {{status: string, results: Result[], oeisQuery?: string}} Answer */

const MOST_RESULTS = 50;
/** @type {Record<string, number>} */
const KIND_WEIGHTS = { "Named triangle": 8, Guide: 2, Formula: 2, Page: 1, Triangle: 0 };

/** @param {string} query @returns {Answer | undefined} */
function searchANumber(query) {
  const [, digits] = /^(?:(?:https?:\/\/)?oeis\.org\/|oeis:? *)?a ?(\d{1,6})$/i.exec(query) ?? [];
  if (!digits) return undefined;
  const id = `A${digits.padStart(6, "0")}`;
  const results = (SEARCH_INDEX.oeis[id] ?? []).map(([title, link, relation]) => ({
    title,
    link,
    text: `${id}${relation}.`,
  }));
  return results.length
    ? { status: `${counted(results.length, "cross-reference")}.`, results }
    : { status: `No relation to ${id} is known to us.`, results, oeisQuery: id };
}

/** "ward 2 1 3", "ν=2 s=1 t=0", "nu2-s1-t0" or "gkp 0 1 0 0 0 1". @param {string} query @returns {Answer | undefined} */
function searchParameters(query) {
  const value = String.raw`[-−]?(?:\d+/\d+|\d*\.?\d+)`;
  const text = query
    .slice(0, 300)
    .toLowerCase()
    .replace(/ν/g, "nu")
    .replace(/(?<=\d)over(?=\d)/g, "/")
    .replace(/(?<=\d)-(?=[st])/g, " ");
  const [, named, rest] = /^(?:(eulerian|ward|gkp)(?: numbers)?)?[\s,:/(]*(.*?)[\s)/]*$/s.exec(text) ?? [];
  const keyed = [...rest.matchAll(new RegExp(`(nu|s|t) *=? *(${value})`, "g"))];
  const bare = named && new RegExp(`^${value}([\\s,;]+${value})*$`).test(rest) ? rest.split(/[\s,;]+/) : [];
  const onlyKeys = keyed.length && !keyed.reduce((left, [pair]) => left.replace(pair, ""), rest).replace(/[\s,;]/g, "");
  if (!bare.length && !onlyKeys) return undefined;
  const families = /** @type {Family[]} */ (named ? [named] : ["eulerian", "ward"]);
  const keys = PARAMETER_KEYS[families[0]];
  if (bare.length > keys.length || (named === "gkp" && bare.length < keys.length))
    throw new InputProblem(`Give ${keys.length} parameters after “${named}”.`);
  const written = keys.map((key, i) => bare[i] ?? keyed.find((pair) => pair[1] === key)?.[2]);
  const wanted = written.map((each) => (each === undefined ? undefined : Rational.parse(each)));
  const given = wanted.flatMap((each) => each ?? []);
  const triangles =
    given.length === keys.length
      ? families.map((family) => new Triangle(family, given))
      : [...GRID_PAGES.values()]
          .map(({ triangle }) => triangle)
          .filter(
            ({ family, parameters }) =>
              families.includes(family) && wanted.every((each, i) => each?.equals(parameters[i]) ?? true),
          );
  const results = triangles.slice(0, MOST_RESULTS).map((triangle) => ({
    ...titled(triangle),
    link: addressOf(triangle),
    text: `${triangle
      .firstRows(3)
      .map((row) => row.scaled.map((_, k) => row.at(k)).join(", "))
      .join("; ")}; …`,
  }));
  return {
    status: results.length
      ? foundStatus(triangles.length, "triangle")
      : "No triangle on this site has those values. Give all of ν, s and t to compute one.",
    results,
  };
}

/** @param {Triangle} triangle */
function titled(triangle) {
  const name = GRID_PAGES.get(triangle.key)?.name;
  return {
    title: triangle.label,
    kind: name === undefined ? "in the explorer" : name.startsWith("(") ? undefined : name,
  };
}

/** @param {number} count @param {string} noun */
const foundStatus = (count, noun) =>
  `${counted(count, noun)}${count > MOST_RESULTS ? `; the first ${MOST_RESULTS} are shown` : ""}.`;

/** Lower case and without accents or punctuation, with a space before each word. @param {string} text */
const folded = (text) =>
  ` ${text
    .normalize("NFD")
    .replace(/\p{M}/gu, "")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, " ")
    .trim()}`;

/** Every word must begin a word of the passage. @param {string} query @returns {Answer} */
function searchWords(query) {
  const phrase = folded(query.slice(0, 300));
  const words = phrase
    .split(" ")
    .filter(Boolean)
    .map((word) => ` ${word.length > 4 ? word.replace(/s$/, "") : word}`);
  const scored = SEARCH_INDEX.pages.flatMap(([kind, title, link, text]) => {
    const [inTitle, inText] = [folded(title), folded(text)];
    if (!words.length || !words.every((word) => inTitle.includes(word) || inText.includes(word))) return [];
    const titleScore =
      20 * Number(inTitle.includes(phrase)) + 5 * words.filter((word) => inTitle.includes(word)).length;
    const score = titleScore + 4 * Number(inText.includes(phrase)) + KIND_WEIGHTS[kind] - title.length / 100;
    return [{ score, title, link, kind: kind.replace("Named t", "T"), text: excerpt(text, words[0].trim()) }];
  });
  const results = scored.sort((a, b) => b.score - a.score).slice(0, MOST_RESULTS);
  return { status: results.length ? foundStatus(scored.length, "result") : "No page has those words.", results };
}

/** @param {string} text @param {string} word */
function excerpt(text, word) {
  const at = text.toLowerCase().indexOf(word);
  const start = at > 90 ? text.indexOf(" ", at - 70) + 1 : 0;
  const end = text.indexOf(" ", start + 180);
  return `${start ? "… " : ""}${end < 0 ? text.slice(start) : `${text.slice(start, end)} …`}`;
}
