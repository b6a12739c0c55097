import { cpus } from 'node:os';
import { benchGangadharan, benchYanHsiao } from './papers.ts';
import { benchGeneratedWalls, benchOutsideCases } from './walls.ts';

const folder = process.env.PINWHEEL_CASES;
console.log(`Node ${process.versions.node} on ${cpus().length} cores of ${cpus()[0]?.model}`);
if (folder) benchOutsideCases(folder);
else console.log('The outside cases are skipped, since PINWHEEL_CASES is not set.');
benchGeneratedWalls();
benchYanHsiao();
benchGangadharan();
