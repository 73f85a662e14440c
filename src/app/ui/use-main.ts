import { useEffect, useState } from 'react';

/** Where menus and tooltips go, so that a screen reader finds them in a landmark. The first render has none. */
export function useMain(): HTMLElement | null {
  const [main, setMain] = useState<HTMLElement | null>(null);
  useEffect(() => setMain(document.querySelector('main')), []);
  return main;
}
