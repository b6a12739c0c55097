import { type ReactNode, useEffect, useState } from 'react';
import { useEditorState } from '../../editor/context.ts';
import { OVERLAYS, type Overlay, SPACE_OVERLAYS, STRUCTURE_OVERLAYS } from '../../editor/store.ts';
import { CommandCheckbox } from '../controls/commands.tsx';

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
  congestion: (
    <g>
      <path className="swatch-cool" d="M1 4h9v6H1z" />
      <path className="swatch-hot" d="M10 4h9v6h-9z" />
    </g>
  ),
  widths: (
    <g>
      <path className="swatch-needed" d="M1 1h18v12H1z" />
      <path className="swatch-actual" d="M1 4.5h18M1 9.5h18" />
    </g>
  ),
  channelGraph: <path className="swatch-component" d="M1 7h18M7 1v6M13 7v6" />,
  components: <path className="swatch-component" d="M1 4h12M13 1v9M19 10H7M7 13V4" />,
  componentGraph: (
    <path
      className="swatch-arrow"
      d="M1 7a2.5 2.5 0 1 0 5 0a2.5 2.5 0 1 0-5 0M6 7h7M10.5 4.5L13 7l-2.5 2.5M13 7a3 3 0 1 0 6 0a3 3 0 1 0-6 0"
    />
  ),
  hierarchy: <path className="swatch-component" d="M1 1h18v12H1zM4 4h5v6H4zM11.5 4H16v6h-4.5z" />,
};

function OverlaySwitch({ overlay }: { overlay: Overlay }): ReactNode {
  const channels = useEditorState(({ floorplan }) => floorplan.settings.channels);
  const bends = overlay === 'switchboxes' && channels !== 'straight';
  return (
    <CommandCheckbox id={`toggle.${overlay}`} label={bends ? 'Bent channels' : undefined}>
      <svg aria-hidden width="20" height="14">
        {bends ? <path className="swatch-bent" d="M1 1h6v7h12v5H1z" /> : SWATCHES[overlay]}
      </svg>
    </CommandCheckbox>
  );
}

/** Overlays that most drawings do without. The group opens when one is switched on by other means. */
function OverlayGroup({ title, overlays }: { title: string; overlays: readonly Overlay[] }): ReactNode {
  const showsAny = useEditorState(({ preferences }) => overlays.some((overlay) => preferences[overlay]));
  const [open, setOpen] = useState(false);
  useEffect(() => {
    if (showsAny) setOpen(true);
  }, [showsAny]);
  return (
    <details open={open} onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>{title}</summary>
      {overlays.map((overlay) => (
        <OverlaySwitch key={overlay} overlay={overlay} />
      ))}
    </details>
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
      <OverlayGroup title="Routing space" overlays={SPACE_OVERLAYS} />
      <OverlayGroup title="Structure of the graph" overlays={STRUCTURE_OVERLAYS} />
    </fieldset>
  );
}
