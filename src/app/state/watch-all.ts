type Subscribe = (onChange: () => void) => () => void;

/** One subscription to several stores. */
export function watchAll(stores: readonly { subscribe: Subscribe }[]): Subscribe {
  return (onChange) => {
    const subscriptions = stores.map((store) => store.subscribe(onChange));
    return () => {
      for (const unsubscribe of subscriptions) unsubscribe();
    };
  };
}
