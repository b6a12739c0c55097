import { describe, expect, test } from 'vitest';
import { wheel } from '../../testing/placements.ts';
import { TestEditor } from '../../testing/test-editor.ts';

const ROW = [
  [0, 0, 100, 100],
  [130, 0, 230, 100],
  [400, 200, 500, 300],
];

describe('selecting', () => {
  test('a click selects, Shift toggles, and a click on nothing clears', () => {
    const editor = new TestEditor(ROW);
    expect(editor.click(50, 50).click(180, 50, { shift: true }).state.selection.blocks).toEqual(['b0', 'b1']);
    expect(editor.click(50, 50, { shift: true }).state.selection.blocks).toEqual(['b1']);
    expect(editor.click(700, 700).state.selection.blocks).toEqual([]);
    expect(editor.undoSteps).toBe(0);
  });

  test('a marquee takes what is inside it, or with Alt what it touches', () => {
    const editor = new TestEditor(ROW, { pads: [{ name: 'P', x: -30, y: 50 }] });
    expect(editor.drag(-50, -50, 150, 150).state.selection).toEqual({ blocks: ['b0'], pads: ['P'] });
    expect(editor.drag(-50, -50, 150, 150, { alt: true }).state.selection.blocks).toEqual(['b0', 'b1']);
    expect(editor.drag(600, 400, 390, 190, { shift: true }).state.selection.blocks).toEqual(['b0', 'b1', 'b2']);
  });

  test('a block that lies inside another can be picked', () => {
    expect(
      new TestEditor([
        [40, 40, 80, 80],
        [0, 0, 200, 200],
      ]).click(60, 60).state.selection.blocks,
    ).toEqual(['b0']);
  });
});

describe('moving', () => {
  test('several blocks move together in one undo step, and locked ones stay', () => {
    const editor = new TestEditor(ROW).select('b2').run('lock', 'selectAll').drag(50, 50, 53, -248);
    expect(editor.boxes).toEqual([[0, -300, 100, -200], [130, -300, 230, -200], ROW[2]]);
    expect(editor.run('undo').boxes).toEqual(ROW);
  });

  test('Shift keeps to one axis', () => {
    expect(new TestEditor(ROW).select('b2').drag(450, 250, 650, 290, { shift: true }).boxes[2]).toEqual([
      600, 200, 700, 300,
    ]);
  });

  test('Alt moves a copy with the nets inside it, and letting go of Alt moves the original again', () => {
    const nets = [
      { name: 'in', pins: [{ block: 'b0' }, { block: 'b1' }] },
      { name: 'out', pins: [{ block: 'b0' }, { block: 'b2' }] },
    ];
    const editor = new TestEditor(ROW, { nets }).select('b0', 'b1').down(50, 50).move(50, 550, { alt: true });
    expect(editor.boxes).toEqual([...ROW, [0, 500, 100, 600], [130, 500, 230, 600]]);
    expect(editor.state.floorplan.nets.slice(2)).toEqual([
      { name: 'in_2', pins: [{ block: 'b0_2' }, { block: 'b1_2' }] },
    ]);
    expect(editor.move(50, 550).up().boxes).toEqual([[0, 500, 100, 600], [130, 500, 230, 600], ROW[2]]);
    expect(editor.state.selection.blocks).toEqual(['b0', 'b1']);
  });

  test('a drag that ends where it began is no undo step', () => {
    expect(new TestEditor(ROW).down(50, 50).move(50, 400).move(50, 50).up().undoSteps).toBe(0);
  });
});

describe('snapping', () => {
  const OFF_GRID = [
    [3, 0, 104, 100],
    [127, 0, 231, 100],
    [400, 200, 500, 300],
  ];

  test('an edge snaps to another and shows a guide', () => {
    const editor = new TestEditor(OFF_GRID).down(450, 250).move(179, 250);
    expect(editor.boxes[2]).toEqual([127, 200, 227, 300]);
    expect(editor.state.feedback.guides).toEqual([{ axis: 0, at: 127, from: 0, to: 300 }]);
    expect(editor.state.feedback.dimensions).toMatchObject([{ line: { from: 100, to: 200 } }]);
  });

  test('a gap snaps to the width of the one beside it, and both are marked', () => {
    const editor = new TestEditor(OFF_GRID).down(450, 250).move(307, 52);
    expect(editor.boxes[2]).toEqual([254, 0, 354, 100]);
    expect(editor.state.feedback.dimensions.map(({ line, equal }) => [line.from, line.to, equal])).toEqual([
      [231, 254, true],
      [104, 127, true],
    ]);
  });

  test('a block snaps to the middle between two others', () => {
    const editor = new TestEditor([
      [0, 0, 101, 100],
      [305, 0, 400, 100],
      [400, 200, 500, 300],
    ]).drag(450, 250, 206, 50);
    expect(editor.boxes[2]).toEqual([153, 0, 253, 100]);
  });

  test('the grid holds elsewhere, and Ctrl suspends it all', () => {
    expect(new TestEditor(OFF_GRID).drag(450, 250, 653, 457).boxes[2]).toEqual([600, 410, 700, 510]);
    expect(new TestEditor(OFF_GRID).drag(450, 250, 179, 257, { free: true }).boxes[2]).toEqual([129, 207, 229, 307]);
  });
});

describe('resizing', () => {
  test.each([
    ['an edge moves alone', [100, 50, 163, 90], {}, [0, 0, 160, 100]],
    ['a corner moves two edges', [0, 0, -40, -20], {}, [-40, -20, 100, 100]],
    ['Shift keeps the proportions', [100, 100, 200, 120], { shift: true }, [0, 0, 200, 200]],
    ['Alt keeps the middle', [100, 50, 120, 50], { alt: true }, [-20, 0, 120, 100]],
    ['a block cannot be turned inside out', [100, 50, -300, 50], {}, [0, 0, 10, 100]],
  ])('%s', (_, path, keys, expected) => {
    expect(new TestEditor([ROW[0]]).select('b0').drag(...path, keys).boxes).toEqual([expected]);
  });

  test('several blocks stretch together, keep touching, and take their pins along', () => {
    const editor = new TestEditor([
      [0, 0, 70, 100],
      [70, 0, 210, 100],
    ])
      .select('b1')
      .run('add.pin', 'selectAll');
    editor.drag(210, 20, 310, 20);
    expect(editor.boxes).toEqual([
      [0, 0, 103, 100],
      [103, 0, 310, 100],
    ]);
    expect(editor.state.floorplan.blocks[1].pins).toMatchObject([{ x: 207, y: 50 }]);
  });
});

describe('dragging a channel', () => {
  test('resizes the blocks on both sides and keeps its width', () => {
    const editor = new TestEditor(wheel(20)).drag(100, 250, 130, 270);
    expect(editor.boxes.slice(2)).toEqual([
      [140, 210, 290, 290],
      [10, 110, 120, 290],
      [140, 110, 190, 190],
    ]);
    expect(editor.undoSteps).toBe(1);
  });

  test('stops before a block vanishes, or at a locked one', () => {
    expect(new TestEditor(wheel(20)).drag(100, 250, 400, 250).boxes[4]).toEqual([180, 110, 190, 190]);
    const editor = new TestEditor(wheel(20)).select('b4').run('lock', 'deselect').drag(100, 250, 400, 250);
    expect(editor.boxes.slice(3)).toEqual([[10, 110, 100, 290], wheel(20)[4]]);
  });

  test('works where blocks touch', () => {
    expect(
      new TestEditor([
        [0, 0, 100, 100],
        [100, 0, 200, 100],
      ]).drag(101, 50, 141, 50).boxes,
    ).toEqual([
      [0, 0, 140, 100],
      [140, 0, 200, 100],
    ]);
  });
});
