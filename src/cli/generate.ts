import { type GeneratorOptions, randomFloorplan } from '../core/generate/random-floorplan.ts';
import { writeDocument } from '../formats/document/document.ts';
import { saveFile } from './files.ts';

export function generateCommand({ output, ...options }: GeneratorOptions & { output?: string }): void {
  const text = writeDocument(randomFloorplan(options));
  if (output === undefined) process.stdout.write(text);
  else saveFile(output, text);
}
