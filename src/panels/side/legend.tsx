import type { ReactNode } from 'react';
import { commandById } from '../../editor/commands/commands.ts';
import { OVERLAYS, type Overlay } from '../../editor/store.ts';
import { useCommand } from '../controls/commands.tsx';

const SWATCHES: Record<Overlay, ReactNode> = {
  channels: <rect className="swatch-channel" x="0.5" y="2.5" width="19" height="9" />,
  switchboxes: (
    <g className="swatch-switchbox">
      <rect x="0.5" y="2.5" width="19" height="9" />
      <path d="M.5 8l5.5-5.5M3 11.5l9-9M9 11.5l9-9M15 11.5l4.5-4.5" />
    </g>
  ),
  order: (
    <g className="swatch-order">
      <circle cx="10" cy="7" r="7" />
      <path d="M8 5l2.5-1.5v7" />
    </g>
  ),
  arrows: <path className="swatch-arrow" d="M1 12Q6 4 18 5M14 1.5l4.5 3.5-4.5 3" />,
  routes: <path className="swatch-route" d="M1 11h8V3h10" />,
  pins: <path className="swatch-pins" d="M2 1h4v12H2zM8 1h4v12H8zM14 1h4v12h-4z" />,
};

function OverlaySwitch({ overlay }: { overlay: Overlay }): ReactNode {
  const command = commandById(`toggle.${overlay}`);
  const { checked, run } = useCommand(command);
  return (
    <label className="check">
      <input type="checkbox" checked={checked} onChange={run} />
      <svg aria-hidden width="20" height="14">
        {SWATCHES[overlay]}
      </svg>
      {command.label}
    </label>
  );
}

/** What each overlay looks like, and its switch. */
export function Legend(): ReactNode {
  return (
    <fieldset className="legend">
      <legend className="sr-only">Overlays</legend>
      {OVERLAYS.map((overlay) => (
        <OverlaySwitch key={overlay} overlay={overlay} />
      ))}
    </fieldset>
  );
}
