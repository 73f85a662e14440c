import { type Tile, tileUrl } from '../../state/tile-source.ts';

/** About 100 MB of pixels. The browser's own cache has the rest. */
const MOST_HELD = 400;

interface Entry {
  image: HTMLImageElement;
  state: 'loading' | 'loaded' | 'missing';
}

const keyOf = ({ z, x, y }: Tile): string => `${z}/${x}/${y}`;

/** The tiles of one provider. They load as images, which any server allows. */
export class TileSet {
  private readonly address: string;
  private readonly onMissing: () => void;
  /** In the order in which they were last wanted. */
  private readonly entries = new Map<string, Entry>();
  private readonly listeners = new Set<() => void>();

  constructor(address: string, onMissing: () => void) {
    this.address = address;
    this.onMissing = onMissing;
  }

  /** Tells of each tile that arrives, or fails to. */
  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  imageOf(tile: Tile): HTMLImageElement | undefined {
    const entry = this.entries.get(keyOf(tile));
    return entry?.state === 'loaded' ? entry.image : undefined;
  }

  isMissing(tile: Tile): boolean {
    return this.entries.get(keyOf(tile))?.state === 'missing';
  }

  /** Asks for those that it lacks, and calls off all other requests. */
  want(tiles: readonly Tile[]): void {
    const wanted = new Set(tiles.map(keyOf));
    for (const [key, { state }] of this.entries) {
      const isSpare = state === 'loading' || this.entries.size > MOST_HELD;
      if (isSpare && !wanted.has(key)) this.drop(key);
    }
    for (const tile of tiles) {
      const key = keyOf(tile);
      const entry = this.entries.get(key) ?? this.load(tile);
      this.entries.delete(key);
      this.entries.set(key, entry);
    }
  }

  forgetMissing(): void {
    for (const [key, { state }] of this.entries) if (state === 'missing') this.drop(key);
  }

  private drop(key: string): void {
    this.entries.get(key)?.image.removeAttribute('src');
    this.entries.delete(key);
  }

  private load(tile: Tile): Entry {
    const entry: Entry = { image: new Image(), state: 'loading' };
    const settle = (state: Entry['state']) => (): void => {
      if (this.entries.get(keyOf(tile)) !== entry) return;
      entry.state = state;
      if (state === 'missing') this.onMissing();
      for (const listener of this.listeners) listener();
    };
    // OpenStreetMap asks which site is calling. No provider needs the page's whole address.
    entry.image.referrerPolicy = 'origin';
    entry.image.onload = settle('loaded');
    entry.image.onerror = settle('missing');
    entry.image.src = tileUrl(this.address, tile);
    return entry;
  }
}
