/** @import { Boat, Fee, Freighter } from './harbour.js' */
import { berths, readTide } from './harbour.js';

export async function advice() {
  switch (await readTide()) {
    case 'ebb':
      return 'leave now';
    case 'flood':
      return 'come in';
  }
}

/** @param {string} berth @param {number} draught */
export const fits = (berth, draught) => berths.get(berth).depth > draught;

/** @param {Boat | Freighter} vessel */
export const load = (vessel) => vessel.cargo?.length ?? 0;

/**
 * @type {Fee}
 * @param {string} metres
 */
export function mooringFee(metres) {
  return 12 * Number(metres);
}
