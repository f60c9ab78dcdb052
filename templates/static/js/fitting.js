// Solves for the parameters of a triangle from its first rows. This follows numbers/fitting.py.
"use strict";

/** The coefficient of each unknown, then the right-hand side. @typedef {Rational[]} Equation */
/** @typedef {Map<number, Equation>} Basis */

const TERMS_TO_SOLVE_WITH = 45;
const SPARE_IF_REARRANGED = 4;

/** @param {Rational[]} terms @param {Family} family */
function* fits(terms, family) {
  for (const reading of ROW_READINGS.filter(({ reverse }) => family !== "gkp" || !reverse)) {
    for (const start of reading.dropFirst || reading.dropLast ? [0] : [0, 1]) {
      for (const sign of family === "gkp" ? SIGNS.slice(0, 2) : SIGNS) {
        const fit = fitted(terms, family, reading, start, sign);
        if (fit) yield fit;
      }
    }
  }
}

/** @param {Rational[]} terms @param {Family} family @param {Reading} reading @param {number} start @param {Sign} sign */
function fitted(terms, family, reading, start, sign) {
  const known = new Map([["0,0", exact(1)]]);
  /** @type {Equation[]} */
  const equations = [];
  /** @type {Basis} */
  const basis = new Map();
  const needed = [];
  let length = terms.length;
  const positions = reading.positions(start, Math.min(terms.length, TERMS_TO_SOLVE_WITH));
  for (const [i, [n, k]] of positions.entries()) {
    const entry = terms[i].times(signAt(sign, [n, k]));
    if (n === 0 && !entry.equals(1)) return undefined;
    known.set(`${n},${k}`, entry);
    const above = k < n ? known.get(`${n - 1},${k}`) : exact(0);
    const left = k ? known.get(`${n - 1},${k - 1}`) : exact(0);
    if (n === 0 || !above || !left) continue;
    const [equation, rank] = [equationFor(family, n, k, entry, above, left), basis.size];
    if (!include(basis, equation)) {
      length = i;
      break;
    }
    if (basis.size > rank) needed.push(equations.length);
    equations.push(equation);
  }
  const plain = reading === ROW_READINGS[0] && start === 0 && sign === PLUS;
  const confirmed =
    equations.length - basis.size >= (plain ? 1 : SPARE_IF_REARRANGED) &&
    needed.every((i) => rankOf(equations.filter((_, j) => j !== i)) === basis.size);
  if (!basis.size || !(confirmed || plain)) return undefined;
  const spareTerms = length - basis.size - Number(positions[0][0] === 0);
  return { match: { triangle: solution(family, basis), reading, start, length, sign, spareTerms }, confirmed };
}

/** @param {Family} family @param {number} n @param {number} k @param {Rational} entry @param {Rational} above @param {Rational} left */
function equationFor(family, n, k, entry, above, left) {
  if (family === "gkp") return [above, left, above.times(n), left.times(n), above.times(k), left.times(k), entry];
  const rest = entry.minus(above.times(k)).minus(left.times(family === "ward" ? k - 1 : 1 - k));
  return [family === "ward" ? above.plus(left) : above, left, left.times(n - 1), rest];
}

/** @param {Family} family @param {Basis} basis */
function solution(family, basis) {
  const unknowns = family === "gkp" ? [2, 4, 0, 3, 5, 1] : [2, 0, 1];
  return new Triangle(
    family,
    unknowns.map((unknown) => basis.get(unknown)?.at(-1) ?? exact(0)),
  );
}

/** False if the equation contradicts those before it. @param {Basis} basis @param {Equation} original */
function include(basis, original) {
  const equation = [...basis].reduce((result, [pivot, row]) => eliminated(result, row, pivot), original);
  const pivot = equation.findIndex((value) => !value.equals(0));
  if (pivot < 0 || pivot === equation.length - 1) return pivot < 0;
  const scaled = equation.map((value) => value.over(equation[pivot]));
  for (const [other, row] of basis) basis.set(other, eliminated(row, scaled, pivot));
  basis.set(pivot, scaled);
  return true;
}

/** @param {Equation} equation @param {Equation} row @param {number} pivot */
const eliminated = (equation, row, pivot) => equation.map((value, i) => value.minus(equation[pivot].times(row[i])));

/** @param {Equation[]} equations */
function rankOf(equations) {
  /** @type {Basis} */
  const basis = new Map();
  for (const equation of equations) include(basis, equation);
  return basis.size;
}
