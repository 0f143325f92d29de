const keyOf = (slot: string): string => `fri-calculator:${slot}`;

/** False where storage is blocked or full. Without a text, it empties the slot. */
export function store(slot: string, text: string | undefined): boolean {
  try {
    if (text === undefined) localStorage.removeItem(keyOf(slot));
    else localStorage.setItem(keyOf(slot), text);
    return true;
  } catch {
    return false;
  }
}

export function stored(slot: string): string | undefined {
  try {
    return localStorage.getItem(keyOf(slot)) ?? undefined;
  } catch {
    return undefined;
  }
}

/** Whether any slot's name starts so. */
export function hasStored(start: string): boolean {
  try {
    return Object.keys(localStorage).some((key) => key.startsWith(keyOf(start)));
  } catch {
    return false;
  }
}
