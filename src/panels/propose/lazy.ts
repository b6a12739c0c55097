import { lazy } from 'react';

export const SpacePane = lazy(async () => ({ default: (await import('./space-pane.tsx')).SpacePane }));
