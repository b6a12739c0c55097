import { transferHandlers } from 'comlink';
import type { Layout, Wiring } from '../core/layout.ts';
import { type Changes, changesBetween, withChanges } from './changes.ts';
import { type Packed, packLayout, packWiring, unpackLayout, unpackWiring } from './packing.ts';

/** Stands in for an argument, of which only the changes are sent. */
class Brief {
  readonly changes: Changes;

  constructor(changes: Changes) {
    this.changes = changes;
  }
}

export type Briefer = <T extends object>(value: T) => T;

/** For one worker: each floorplan that is passed through the result is sent as its changes from the one before. */
export function createBriefer(): Briefer {
  let sent = {};
  return <T extends object>(value: T): T => {
    const changes = changesBetween(sent, value as Record<string, unknown>);
    sent = value;
    return new Brief(changes) as T;
  };
}

function sendPacked<T, Rest>(
  key: keyof T & string,
  pack: (value: T) => Packed<Rest>,
  unpack: (packed: Packed<Rest>) => T,
): void {
  transferHandlers.set(key, {
    canHandle: (value): value is T => typeof value === 'object' && value !== null && key in value,
    serialize(value: T) {
      const packed = pack(value);
      return [packed, [packed.numbers.buffer]];
    },
    deserialize: unpack,
  });
}

/** Both ends call this. Layouts and wirings are then packed on their way, and known by a field that nothing else has. */
export function setUpTransport(): void {
  let received = {};
  sendPacked<Layout, ReturnType<typeof packLayout>['rest']>('roomOfBlock', packLayout, unpackLayout);
  sendPacked<Wiring, ReturnType<typeof packWiring>['rest']>('densities', packWiring, unpackWiring);
  transferHandlers.set('brief', {
    canHandle: (value): value is Brief => value instanceof Brief,
    serialize: ({ changes }: Brief) => [changes, []],
    deserialize: (changes: Changes) => (received = withChanges(received, changes)),
  });
}
