import type { Highs } from 'highs';

let wasmUrl: string | undefined;
let loading: Promise<Highs> | undefined;

/** Says where the wasm file is, for a bundle that has moved it. */
export function locateWasm(url: string): void {
  wasmUrl = url;
}

/** HiGHS, loaded on first need and then shared. A load that fails is tried afresh the next time. */
export function loadHighs(): Promise<Highs> {
  const url = wasmUrl;
  loading ??= import('highs')
    .then((module) => module.default(url === undefined ? {} : { locateFile: () => url }))
    .catch((error: unknown) => {
      loading = undefined;
      throw error;
    });
  return loading;
}

/** After a crash the wasm's memory cannot be trusted, so the next search loads its own. */
export function forgetHighs(): void {
  loading = undefined;
}
