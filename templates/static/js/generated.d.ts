// The data that the build writes to static/grid.js and static/search-index.js.

declare const GRID: {
  maxN: number;
  triangles: [family: Family, parameters: string[], address: string, name: string][];
};

declare const SEARCH_INDEX: {
  pages: [kind: string, title: string, link: string, text: string][];
  oeis: Record<string, [name: string, link: string, relation: string][] | undefined>;
};
