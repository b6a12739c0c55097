import type { ReactNode } from 'react';
import { CHANNEL_STYLES, CONSTRUCTIONS, MAX_ALTERNATIVES, METHODS } from '../../core/model/floorplan.ts';
import { MAX_SEED } from '../../core/random.ts';
import { useApp, useEditorState } from '../../editor/context.ts';
import { CONSTRUCTION_NAMES, changeSettings, METHOD_NAMES, STYLE_NAMES } from '../../editor/settings.ts';
import { parseCount, parseQuota } from '../../editor/typed-values.ts';
import { Choice } from '../controls/choice.tsx';
import { CommandCheckbox } from '../controls/commands.tsx';
import { Field } from '../controls/field.tsx';

/** How the floorplan is analysed. */
export function AnalysisSettings(): ReactNode {
  const { editor } = useApp();
  const { method, quota, channels, construction } = useEditorState(({ floorplan }) => floorplan.settings);
  return (
    <div className="fields stacked settings">
      <Choice
        label="Walls"
        title="Cai's construction slices along the busiest lines, and splits each + by the wiring"
        value={construction}
        options={CONSTRUCTIONS}
        nameOf={(option) => CONSTRUCTION_NAMES[option]}
        onChange={(value) => changeSettings(editor, { construction: value })}
      />
      <Choice
        label="Method"
        title={METHOD_NAMES[method].about}
        value={method}
        options={METHODS}
        nameOf={(option) => METHOD_NAMES[option].name}
        onChange={(value) => changeSettings(editor, { method: value })}
      />
      <Choice
        label="Break cycles with"
        value={channels}
        options={CHANNEL_STYLES}
        nameOf={(option) => STYLE_NAMES[option].replace(' channels', '')}
        onChange={(value) => changeSettings(editor, { channels: value })}
      />
      <div title="The most crossings that one junction may leave in a switchbox">
        <Field
          numeric
          label="Quota K"
          placeholder="no limit"
          disabled={channels !== 'straight'}
          value={String(quota ?? '')}
          parse={parseQuota}
          onCommit={(value) => changeSettings(editor, { quota: value })}
        />
      </div>
      <CommandCheckbox id="searchWalls" />
    </div>
  );
}

export function RouterSettings(): ReactNode {
  const { editor } = useApp();
  const { alternatives, seed } = useEditorState(({ floorplan }) => floorplan.settings);
  return (
    <>
      <div className="fields stacked halves">
        <Field
          numeric
          label="Routes a net, M"
          value={String(alternatives)}
          parse={(text) => parseCount(text, [1, MAX_ALTERNATIVES])}
          onCommit={(value) => changeSettings(editor, { alternatives: value })}
        />
        <Field
          numeric
          label="Router’s seed"
          value={String(seed)}
          parse={(text) => parseCount(text, [0, MAX_SEED])}
          onCommit={(value) => changeSettings(editor, { seed: value })}
        />
      </div>
      <p className="note">
        Where channels overflow, nets change among their M shortest routes. With M = 1 each keeps its shortest.
      </p>
    </>
  );
}
