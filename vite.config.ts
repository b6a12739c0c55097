import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';

// `vite build` makes the editor, and `vite build --ssr` makes the command line that serves it.
export default defineConfig(({ isSsrBuild }) => ({
  base: './',
  plugins: [react()],
  worker: { format: 'es' },
  build: isSsrBuild
    ? { outDir: 'dist/cli', target: 'node20', copyPublicDir: false, rolldownOptions: { input: 'src/cli/pinwheel.ts' } }
    : { outDir: 'dist/app', chunkSizeWarningLimit: 1000 },
  test: { include: ['src/**/*.test.ts'], testTimeout: 120_000 },
}));
