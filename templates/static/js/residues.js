// A picture of the triangle modulo m.
"use strict";

// Patterns need more rows than a table does.
const FEWEST_PICTURE_ROWS = 127;
const RESIDUE_PIXELS = 4;

/** Undefined if a parameter's denominator has no inverse. @param {Triangle} triangle @param {number} lastRow @param {number} modulus */
function residueRows(triangle, lastRow, modulus) {
  const m = BigInt(modulus);
  const six = triangle.six.flatMap(({ top, bottom }) =>
    run(0, modulus)
      .filter((r) => (BigInt(r) * bottom - top) % m === 0n)
      .slice(0, 1),
  );
  if (six.length < 6) return undefined;
  const [alpha, beta, gamma, alpha2, beta2, gamma2] = six;
  const rows = [[1]];
  for (const n of run(1, lastRow)) {
    const above = rows[n - 1];
    rows.push(
      run(0, n + 1).map(
        (k) =>
          ((alpha * n + beta * k + gamma) * (above[k] ?? 0) + (alpha2 * n + beta2 * k + gamma2) * (above[k - 1] ?? 0)) %
          modulus,
      ),
    );
  }
  return rows;
}

/** @param {Triangle} triangle @param {number} tableRows @param {number} modulus */
function drawResidues(triangle, tableRows, modulus) {
  const lastRow = Math.max(tableRows, FEWEST_PICTURE_ROWS);
  const rows = residueRows(triangle, lastRow, modulus);
  const canvas = typedElement("residues-picture", HTMLCanvasElement);
  canvas.hidden = !rows;
  canvas.width = canvas.height = (lastRow + 1) * RESIDUE_PIXELS;
  byId("residues-title").textContent = `Modulo ${modulus}`;
  byId("residues-key").textContent = rows
    ? `Rows 0 to ${lastRow}. Multiples of ${modulus} are faint${modulus > 2 ? "; the larger the remainder, the stronger the colour" : ""}.`
    : `A parameter’s denominator shares a factor with ${modulus}, so the entries have no remainders. Choose another modulus.`;
  const context = canvas.getContext("2d");
  if (!rows || !context) return;
  context.fillStyle = getComputedStyle(canvas).getPropertyValue("--accent");
  for (const [n, row] of rows.entries()) {
    for (const [k, residue] of row.entries()) {
      context.globalAlpha = residue ? 0.3 + (0.7 * residue) / (modulus - 1) : 0.06;
      context.fillRect((k + (lastRow - n) / 2) * RESIDUE_PIXELS, n * RESIDUE_PIXELS, RESIDUE_PIXELS, RESIDUE_PIXELS);
    }
  }
}
