import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';
import { offline } from './scripts/offline-plugin.js';

const forNode = (input: string, outDir: string) => ({
  outDir,
  target: 'node20',
  copyPublicDir: false,
  rolldownOptions: { input },
});

// `vite build` makes the editor, and `vite build --ssr` makes the command line that serves it.
export default defineConfig(({ isSsrBuild, mode }) => ({
  base: './',
  plugins: [react(), offline()],
  // The command draws pictures with the editor's own code, and must not need its packages.
  ssr: isSsrBuild ? { noExternal: ['zustand'] } : {},
  worker: { format: 'es' },
  build: isSsrBuild
    ? mode === 'bench'
      ? forNode('src/bench/bench.ts', 'node_modules/.cache/bench')
      : forNode('src/cli/pinwheel.ts', 'dist/cli')
    : { outDir: 'dist/app', chunkSizeWarningLimit: 1000 },
  test: { include: ['src/**/*.test.ts'], testTimeout: 120_000, maxWorkers: '100%' },
}));
