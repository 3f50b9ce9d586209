export interface Chance {
  below(limit: number): number;
  /** One of the items, the earlier ones more often, as citations go to few papers. */
  skewed<T>(items: T[]): T;
}

/** The same run of chance every time, from the Park-Miller generator. */
export function createChance(): Chance {
  let state = 20_211;
  const next = (): number => {
    state = (state * 48_271) % 2_147_483_647;
    return state / 2_147_483_647;
  };
  return {
    below: (limit) => Math.floor(next() * limit),
    skewed: (items) => items[Math.floor(next() ** 1.6 * items.length)] as (typeof items)[number],
  };
}
