/** `{ name: text or bytes }` as the files that a reader takes. */
export const filesOf = (contents) =>
  Object.entries(contents).map(([name, content]) => ({
    name,
    bytes: typeof content === 'string' ? new TextEncoder().encode(content) : content,
  }));

/** A small Bookshelf design with a turned block, a soft block, an L-shaped block, pin offsets and a pad. */
export const BOOKSHELF = {
  'chip.blocks': `UCSC blocks 1.0
# a comment
NumSoftRectangularBlocks : 1
NumHardRectilinearBlocks : 2
NumTerminals : 1

alu hardrectilinear 4 (0, 0) (0, 20) (40, 20) (40, 0)
ell hardrectilinear 6 (10, 10) (10, 40) (20, 40) (20, 20) (40, 20) (40, 10)
ram softrectangular 600 3 0.5
VDD@1 terminal
`,
  'chip.nets': `UCLA nets 1.0
NumNets : 2
NumPins : 5
NetDegree : 3 clk
alu B : %50.0 %25.0
# a comment inside a net
ell I
VDD@1 O
NetDegree : 2
ram B : 15 -2.5
alu B : %0.0 %0.0
`,
  'chip.pl': `UCLA pl 1.0
alu 0 0 : E
ell 30 0 : N /FIXED
ram 0 50 DIMS = (30, 20)
VDD@1 -10 5.5
`,
};

/** Changes a text in one random way: a piece is cut out, doubled, or replaced by something awkward. */
export function mutate(random, text) {
  const start = random.integer(0, text.length);
  const end = Math.min(text.length, start + random.pick([0, 1, 1, 3, 20]));
  const pieces = [
    '',
    '',
    text.slice(start, end).repeat(2),
    '0',
    '-',
    '1e999',
    '1e-30',
    '99999999999999',
    'null',
    '"',
    '\n',
    ' ',
    '%',
    '[',
    '__proto__',
  ];
  return text.slice(0, start) + random.pick(pieces) + text.slice(end);
}
