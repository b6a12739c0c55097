import type { Dissection } from '../dissection/dissect.ts';
import type { Line } from '../model/geometry.ts';
import { laneEnds, lanesOf } from './lanes.ts';

/** Lines that wires may run on, and the pairs of them that meet. It is all that the router knows of a floorplan. */
export interface Network {
  lanes: Line[];
  meetings: [number, number][];
}

/** The regions and the ring. */
export function networkOf(dissection: Dissection): Network {
  if (dissection.channelGraph) return dissection.channelGraph;
  const lanes = lanesOf(dissection);
  const meetings: Network['meetings'] = [];
  for (const lane of lanes.keys()) for (const other of laneEnds(dissection, lane)) meetings.push([lane, other]);
  return { lanes, meetings };
}
