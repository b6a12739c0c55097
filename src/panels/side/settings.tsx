import type { ReactNode } from 'react';
import { CHANNEL_STYLES, METHODS } from '../../core/model/floorplan.ts';
import { useApp, useEditorState } from '../../editor/context.ts';
import { changeSettings, METHOD_NAMES, STYLE_NAMES } from '../../editor/settings.ts';
import { parseQuota } from '../../editor/typed-values.ts';
import { Choice } from '../controls/choice.tsx';
import { CommandCheckbox } from '../controls/commands.tsx';
import { Field } from '../controls/field.tsx';

/** How the floorplan is analysed. */
export function AnalysisSettings(): ReactNode {
  const { editor } = useApp();
  const { method, quota, channels } = useEditorState(({ floorplan }) => floorplan.settings);
  return (
    <div className="fields stacked settings">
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
      <div className="settings-row">
        <CommandCheckbox id="searchWalls" />
        <div title="The most crossings that one junction may leave in a switchbox">
          <Field
            numeric
            label="Quota K"
            caption="K"
            placeholder="no limit"
            disabled={channels !== 'straight'}
            value={String(quota ?? '')}
            parse={parseQuota}
            onCommit={(value) => changeSettings(editor, { quota: value })}
          />
        </div>
      </div>
    </div>
  );
}
