const KEY = 'wedgeway:open-scene';

/** The saved scene that this tab had open, so that a reload returns to it whatever other tabs did. */
export function idOpenInTab(): string | null {
  try {
    return sessionStorage.getItem(KEY);
  } catch {
    return null;
  }
}

export function noteOpenInTab(id: string): void {
  try {
    sessionStorage.setItem(KEY, id);
  } catch {
    // A reload then opens the scene that was saved last.
  }
}
