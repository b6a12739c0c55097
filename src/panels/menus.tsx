import { ChevronRight, History, Menu as MenuIcon } from 'lucide-react';
import { ContextMenu, DropdownMenu } from 'radix-ui';
import { type ReactNode, useEffect, useState } from 'react';
import { counted } from '../core/words.ts';
import { ALIGN_COMMANDS } from '../editor/commands/arrange-commands.ts';
import { useApp, useEditorState } from '../editor/context.ts';
import { returnToCanvas } from '../editor/focus.ts';
import { type DrawingEntry, listDrawings } from '../editor/persistence/drawings.ts';
import { countItems, hasSelection } from '../editor/selection.ts';
import { CommandItem } from './controls/commands.tsx';

const MAIN_MENU = [
  ['explain', 'graphs', 'dialog.learn', 'dialog.worksheet', 'present'],
  ['dialog.find', 'dialog.commands', 'dialog.shortcuts'],
  ['toggle.snapToGrid', 'toggle.snapToBlocks', 'toggle.rulers', 'toggle.panel', 'theme'],
];
const SELECTION_MENU = [
  ['cut', 'copy', 'paste', 'duplicate'],
  ['rename', 'add.pin', 'add.net', 'swap', 'halve.0', 'halve.1', 'separate'],
  ['rotate.right', 'flip.horizontal', 'flip.vertical'],
  ['zoom.selection', 'lock', 'delete'],
];
const CANVAS_MENU = [
  ['paste', 'selectAll'],
  ['add.block', 'add.randomNets', 'separate'],
  ['zoom.fit', 'toggle.snapToGrid', 'toggle.snapToBlocks', 'toggle.rulers'],
];

function Groups({
  groups,
  menu: Menu,
}: {
  groups: string[][];
  menu: typeof ContextMenu | typeof DropdownMenu;
}): ReactNode {
  return groups.map((ids) => (
    <Menu.Group key={ids[0]} className="menu-group">
      {ids.map((id) => (
        <CommandItem key={id} id={id} menu={Menu} whenEnabled />
      ))}
    </Menu.Group>
  ));
}

function EarlierDrawings(): ReactNode {
  const { autosave } = useApp();
  const [entries, setEntries] = useState<DrawingEntry[]>([]);
  useEffect(() => {
    listDrawings().then(setEntries, () => setEntries([]));
  }, []);
  const earlier = entries.filter(({ id, blocks }) => blocks > 0 && id !== autosave.currentId());
  const when = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });
  return (
    <DropdownMenu.Sub>
      <DropdownMenu.SubTrigger className="item" disabled={!earlier.length}>
        <History aria-hidden className="item-icon" size={15} strokeWidth={1.75} />
        Earlier drawings
        <ChevronRight aria-hidden className="item-end" size={15} />
      </DropdownMenu.SubTrigger>
      <DropdownMenu.SubContent className="menu" sideOffset={6} collisionPadding={8}>
        {earlier.map(({ id, name, blocks, savedAt }) => (
          <DropdownMenu.Item key={id} className="item" onSelect={() => void autosave.reopen(id)}>
            <span className="row-name">{name}</span>
            <span className="item-end">
              {counted(blocks, 'block')}, {when.format(savedAt)}
            </span>
          </DropdownMenu.Item>
        ))}
      </DropdownMenu.SubContent>
    </DropdownMenu.Sub>
  );
}

export function MainMenu(): ReactNode {
  return (
    <DropdownMenu.Root modal={false}>
      <DropdownMenu.Trigger className="button" aria-label="Menu">
        <MenuIcon aria-hidden size={17} strokeWidth={1.75} />
      </DropdownMenu.Trigger>
      <DropdownMenu.Content
        className="menu"
        align="start"
        sideOffset={10}
        collisionPadding={8}
        onCloseAutoFocus={returnToCanvas}
      >
        <DropdownMenu.Group className="menu-group">
          {['new', 'open', 'save', 'dialog.generate'].map((id) => (
            <CommandItem key={id} id={id} menu={DropdownMenu} />
          ))}
          <EarlierDrawings />
        </DropdownMenu.Group>
        <Groups groups={MAIN_MENU} menu={DropdownMenu} />
      </DropdownMenu.Content>
    </DropdownMenu.Root>
  );
}

function CanvasMenuItems(): ReactNode {
  const selection = useEditorState((state) => state.selection);
  return (
    <>
      {countItems(selection) > 1 && (
        <ContextMenu.Group className="menu-group">
          <ContextMenu.Sub>
            <ContextMenu.SubTrigger className="item">
              <span className="item-icon" />
              Align and distribute
              <ChevronRight aria-hidden className="item-end" size={15} />
            </ContextMenu.SubTrigger>
            <ContextMenu.SubContent className="menu" sideOffset={6} collisionPadding={8}>
              <Groups groups={[ALIGN_COMMANDS.map(({ id }) => id)]} menu={ContextMenu} />
            </ContextMenu.SubContent>
          </ContextMenu.Sub>
        </ContextMenu.Group>
      )}
      <Groups groups={hasSelection(selection) ? SELECTION_MENU : CANVAS_MENU} menu={ContextMenu} />
    </>
  );
}

/** The menu that a right click, a long press or the menu key opens on the canvas. */
export function CanvasMenu({ children }: { children: ReactNode }): ReactNode {
  const { editor, interaction } = useApp();
  // A long press is still a press to the tool. What it selected stays, for the menu to act on.
  const endPress = (): void => {
    const { selection, floorplan, present } = editor.getState();
    interaction.cancel();
    if (floorplan === present.floorplan) editor.setState({ selection });
  };
  return (
    <ContextMenu.Root modal={false} onOpenChange={(open) => (open ? endPress() : editor.setState({ menuAt: null }))}>
      <ContextMenu.Trigger asChild>
        <div className="canvas-frame">{children}</div>
      </ContextMenu.Trigger>
      <ContextMenu.Content
        className="menu"
        aria-label="Canvas menu"
        onFocusOutside={(event) => event.preventDefault()}
        collisionPadding={8}
        onCloseAutoFocus={returnToCanvas}
      >
        <CanvasMenuItems />
      </ContextMenu.Content>
    </ContextMenu.Root>
  );
}
