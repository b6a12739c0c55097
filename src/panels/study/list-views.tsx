import { type ReactNode, useMemo, useState } from 'react';
import { findDisjointCycles } from '../../core/debug/evidence.ts';
import { longCycles } from '../../core/debug/long-cycles.ts';
import { isProvedMinimum, type Layout, spellCycle } from '../../core/layout.ts';
import { enclose, segmentOf } from '../../core/model/geometry.ts';
import { minimalCycles } from '../../core/precedence/cycles.ts';
import { counted, listed } from '../../core/words.ts';
import { useApp } from '../../editor/context.ts';
import { hierarchyOf } from '../../editor/picture/structure.ts';
import type { LayoutResult } from '../../editor/selection.ts';
import { setHover } from '../../editor/store.ts';
import { lighting, regionsOf, sharedGraphOf } from '../../editor/study/spots.ts';
import type { Spot } from '../../editor/study/state.ts';
import { reveal } from '../../editor/view.ts';
import { RowList } from '../controls/row-list.tsx';
import { isLit, useLit } from './use-lit.ts';

const MOST_LONG_CYCLES = 200;

interface Entry {
  text: string;
  detail: string;
  spot: Spot;
  indent?: number;
}

/** Rows that light what they stand for, and are lit by it. Choosing one brings it into view. */
function SpotList({
  label,
  empty,
  layout,
  entries,
}: {
  label: string;
  empty: string;
  layout: Layout;
  entries: Entry[];
}): ReactNode {
  const { editor } = useApp();
  const lit = useLit();
  const [chosen, setChosen] = useState(-1);
  const light = (row: number | null): void =>
    setHover(
      editor,
      row === null
        ? null
        : { kind: 'spot', spot: entries[row].spot, text: `${entries[row].text}: ${entries[row].detail}.` },
    );
  return (
    <RowList
      label={label}
      empty={empty}
      count={entries.length}
      lit={lit.size ? entries.findIndex(({ spot }) => isLit(lit, regionsOf(spot))) : -1}
      current={-1}
      isSelected={(row) => row === chosen}
      describe={(row) => `${entries[row].text}, ${entries[row].detail}`}
      render={(row) => (
        <>
          <span className="row-text" style={{ paddingLeft: Math.min(entries[row].indent ?? 0, 20) * 14 }}>
            {entries[row].text}
          </span>
          <span className="row-detail">{entries[row].detail}</span>
        </>
      )}
      onPoint={light}
      onChoose={(row) => {
        const { spot } = entries[row];
        setChosen(row);
        reveal(editor, enclose(spot.boxes ?? regionsOf(spot).map((region) => segmentOf(layout.regions[region]))));
        light(row);
      }}
    />
  );
}

export function HierarchyTree({ floorplan, layout }: LayoutResult): ReactNode {
  const entries = useMemo(() => {
    const rectangles = hierarchyOf(layout);
    const blockIn = new Map(layout.roomOfBlock.map((room, block) => [room, floorplan.blocks[block].name]));
    const rows: Entry[] = [];
    const pending = rectangles.length ? [rectangles.length - 1] : [];
    for (let index = pending.pop(); index !== undefined; index = pending.pop()) {
      const { box, level, regions, children } = rectangles[index];
      const ids = listed(regions.map((region) => layout.regions[region].id));
      const isWheel = regions.some((region) => layout.regions[region].axis !== layout.regions[regions[0]].axis);
      const text = children.length
        ? `${isWheel ? 'Interlocking' : 'Cut by'} ${ids}`
        : (blockIn.get(index) ?? 'Empty room');
      rows.push({
        text,
        detail: `level ${level}${children.length ? `, ${children.length} parts` : ''}`,
        spot: { boxes: [box], regions },
        indent: level,
      });
      for (const child of children.toReversed()) pending.push(child);
    }
    return rows;
  }, [floorplan, layout]);
  return (
    <>
      <p className="note">
        Each rectangle is parted into its maximal rectangles, by parallel cuts or by one strong component.
      </p>
      <SpotList label="Hierarchy" empty="There are no blocks yet." layout={layout} entries={entries} />
    </>
  );
}

function Evidence({ layout }: { layout: Layout }): ReactNode {
  const { editor } = useApp();
  const count = layout.switchboxes.length;
  const cycles = useMemo(() => findDisjointCycles(sharedGraphOf(layout), layout.switchboxes), [layout]);
  if (!cycles.length) return <p>There is no cycle, so no switchbox is needed.</p>;
  const [these, need] =
    cycles.length > 1
      ? [`${cycles.length} cycles share no region`, 'each needs a switchbox of its own']
      : ['There is a cycle', 'a switchbox is needed'];
  const rest = isProvedMinimum(layout)
    ? `That ${count} are needed has no such short proof here; the search ruled out every smaller set.`
    : `This result has ${count}.`;
  return (
    <div className="finding">
      <p>
        <strong>{these}</strong>, so {need}.{' '}
        {cycles.length === count ? `That proves ${count} to be the minimum for these walls.` : rest}
      </p>
      <button
        type="button"
        className="button labelled"
        {...lighting(editor, { cycles }, `${these}.`)}
        onClick={() => setHover(editor, { kind: 'spot', spot: { cycles }, text: `${these}.` })}
      >
        Show {cycles.length > 1 ? 'them' : 'it'}
      </button>
    </div>
  );
}

export function CycleLists({ layout }: { layout: Layout }): ReactNode {
  const { minimal, long, complete } = useMemo(() => {
    const graph = sharedGraphOf(layout);
    const switchboxes = new Set(layout.switchboxes);
    const entryOf = (cycle: number[]): Entry => ({
      text: spellCycle(layout, cycle),
      detail: `broken at ${listed(
        cycle.filter((region) => switchboxes.has(region)).map((region) => layout.regions[region].id),
        3,
      )}`,
      spot: { cycles: [cycle] },
    });
    const found = longCycles(graph, MOST_LONG_CYCLES);
    return { minimal: minimalCycles(graph).map(entryOf), long: found.cycles.map(entryOf), complete: found.complete };
  }, [layout]);
  return (
    <>
      <Evidence layout={layout} />
      <h3>{counted(minimal.length, 'minimal cycle')}</h3>
      <SpotList label="Minimal cycles" empty="None." layout={layout} entries={minimal} />
      <h3>
        {complete
          ? counted(long.length, 'long cycle')
          : `The ${long.length} shortest long cycles; the list stops at ${MOST_LONG_CYCLES}`}
      </h3>
      <SpotList label="Long cycles" empty="None." layout={layout} entries={long} />
    </>
  );
}
