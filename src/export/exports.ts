/** What a floorplan can be written as. The command line tells them apart by their endings, the longer first. */
export const EXPORTS = {
  svg: { name: 'SVG', about: 'The picture with its overlays, sharp at any size', endings: ['.svg'] },
  document: { name: 'Pinwheel document', about: 'Everything, as Save writes it', endings: ['.pinwheel.json', '.json'] },
  bookshelf: { name: 'Bookshelf', about: 'Three files: .blocks, .nets and .pl', endings: ['.blocks', '.nets', '.pl'] },
  lefdef: { name: 'DEF and LEF', about: 'Two files, with a macro for each block', endings: ['.def', '.lef'] },
  hotspot: { name: 'HotSpot', about: 'The blocks in metres, as a .flp', endings: ['.flp'] },
  blocks: { name: 'Blocks as CSV', about: 'Name, x, y, width and height', endings: ['.csv'] },
  order: { name: 'Routing order as CSV', about: 'Each region with its kind and place', endings: ['.order.csv'] },
  pins: { name: 'Junction pins as CSV', about: 'The slot of each net at each T-junction', endings: ['.pins.csv'] },
  dot: { name: 'Graph as DOT', about: 'The precedence graph, for Graphviz', endings: ['.dot', '.gv'] },
  pace: {
    name: 'Graph as PACE',
    about: 'The same, for feedback vertex set solvers',
    endings: ['.gr', '.pace', '.graph'],
  },
};

export type ExportId = keyof typeof EXPORTS;
