// The triangles that have a permanent page on this site.
"use strict";

const GRID_PAGES = new Map(
  GRID.triangles.map(([family, parameters, address, name]) => {
    const triangle = new Triangle(family, parameters.map(Rational.parse));
    return [triangle.key, { triangle, address, name }];
  }),
);

/** From the top of the site: the permanent page if there is one, otherwise the explorer. @param {Triangle} triangle */
const addressOf = (triangle) => GRID_PAGES.get(triangle.key)?.address ?? `explore.html${fragmentOf(triangle.state)}`;
