import { Dices, Download, FilePlus2, FolderOpen } from 'lucide-react';
import { emptyFloorplan } from '../../core/model/floorplan.ts';

import { saveFile } from '../files.ts';
import { startDrawing } from '../history.ts';
import type { Command } from './command.ts';

export const FILE_COMMANDS: Command[] = [
  { id: 'new', label: 'New', icon: FilePlus2, run: (editor) => startDrawing(editor, 'New', emptyFloorplan()) },
  { id: 'open', label: 'Open', icon: FolderOpen, keys: ['Mod+O'], run: (editor) => editor.host.chooseFiles() },
  { id: 'save', label: 'Save', icon: Download, keys: ['Mod+S'], run: saveFile },
  {
    id: 'dialog.generate',
    label: 'Generate a random floorplan',
    icon: Dices,
    run: (editor) => editor.setState({ dialog: 'generate' }),
  },
];
