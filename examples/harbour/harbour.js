/** @typedef {'ebb' | 'flood' | 'slack'} Tide */
/** @typedef {{ name: string, crew: number }} Boat */
/** @typedef {{ name: string, crew: number, cargo: string[] }} Freighter */
/** @callback Fee @param {number} metres @returns {number} */

export const berths = new Map();

/** @returns {Promise<Tide>} */
export async function readTide() {
  return 'slack';
}
